//! Lays out tables as plain text, with spaces between the columns. Widths are measured in terminal cells.

use crate::game::text::width;

/// Returns the text with spaces added on the right, up to a width of `cells`.
pub(crate) fn padded(text: &str, cells: usize) -> String {
    format!("{text}{}", " ".repeat(cells.saturating_sub(width(text))))
}

/// Returns rows as the lines of a left-aligned table. Each column is as wide as its widest entry, but the last entry of
/// a row does not widen its column.
pub(crate) fn columns(rows: &[Vec<String>]) -> Vec<String> {
    aligned(rows, 0..0, 2)
}

/// Returns rows as the lines of a table. The columns in `numbers` are aligned on the right, and `gap` spaces separate
/// the columns. A row's last cell does not widen its column, unless it is aligned on the right.
pub(crate) fn aligned(rows: &[Vec<String>], numbers: std::ops::Range<usize>, gap: usize) -> Vec<String> {
    let mut layout = TableLayout::new(numbers, gap);
    for row in rows {
        layout.make_room_for(row);
    }
    rows.iter().map(|row| layout.line(row)).collect()
}

/// The column widths of a table, for the same layout as [`aligned`]. It takes one row at a time, so a long table does
/// not have to be held in memory.
pub(crate) struct TableLayout {
    widths: Vec<usize>,
    numbers: std::ops::Range<usize>,
    gap: usize,
}

impl TableLayout {
    pub fn new(numbers: std::ops::Range<usize>, gap: usize) -> Self {
        Self { widths: Vec::new(), numbers, gap }
    }

    /// Widens the columns until this row fits.
    pub fn make_room_for(&mut self, row: &[String]) {
        self.widths.resize(self.widths.len().max(row.len()), 0);
        for (column, cell) in row.iter().enumerate() {
            if column + 1 < row.len() || self.numbers.contains(&column) {
                self.widths[column] = self.widths[column].max(width(cell));
            }
        }
    }

    /// Returns a row as a line of the table. The row must have been passed to `make_room_for` before.
    pub fn line(&self, row: &[String]) -> String {
        let mut line = String::new();
        for (column, (cell, cells)) in row.iter().zip(&self.widths).enumerate() {
            let spare = cells.saturating_sub(width(cell));
            let before = if self.numbers.contains(&column) { spare } else { 0 };
            line.extend(std::iter::repeat_n(' ', before));
            line.push_str(cell);
            line.extend(std::iter::repeat_n(' ', spare - before + self.gap));
        }
        line.truncate(line.trim_end().len());
        line
    }
}
