//! Lays out tables as plain text, with spaces between the columns. Widths are measured in terminal cells.

use crate::game::text::width;

/// Adds spaces on the right of the text, until it is `cells` terminal cells wide.
pub(crate) fn padded(text: &str, cells: usize) -> String {
    format!("{text}{}", " ".repeat(cells.saturating_sub(width(text))))
}

/// Formats rows as the lines of a left-aligned table.
///
/// Each column is as wide as its widest entry. The last entry of each row is not measured, because nothing comes after
/// it.
pub(crate) fn columns(rows: &[Vec<String>]) -> Vec<String> {
    aligned(rows, 0..0, 2)
}

/// Formats rows as the lines of a table, with `gap` spaces between the columns.
///
/// `numbers` is the range of columns that are aligned on the right. The other columns are aligned on the left.
pub(crate) fn aligned(rows: &[Vec<String>], numbers: std::ops::Range<usize>, gap: usize) -> Vec<String> {
    let mut layout = TableLayout::new(numbers, gap);
    for row in rows {
        layout.make_room_for(row);
    }
    rows.iter().map(|row| layout.line(row)).collect()
}

/// The column widths of a table. It gives the same layout as the function [`aligned`], but takes one row at a time. So
/// the caller does not have to keep a long table in memory.
pub(crate) struct TableLayout {
    widths: Vec<usize>,
    /// The range of columns that are aligned on the right.
    numbers: std::ops::Range<usize>,
    /// The number of spaces between two columns.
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
