//! Finds which columns of a file belong to a table, and matches each header cell to its column.
//!
//! The top left cell of a table, above the names of the rows, is called the corner. Some files leave out the corner.
//! The header is then too short, and must be shifted to the right.

use std::ops::Range;

use super::vocabulary::is_label;
use crate::formats::table::cells::{CellRef, ParsedCell, ParsedRow};
use crate::formats::table::grid::Separator;

/// The header and the rows of a table. At this point it is not yet known which columns hold names and which hold
/// numbers.
pub(super) struct TableRegion<'g> {
    pub header: Option<&'g ParsedRow<'g>>,
    pub rows: &'g [ParsedRow<'g>],
    /// The columns that the table occupies, including the columns of names.
    pub columns: Range<usize>,
    /// The number of cells that are missing at the left of the header. It is 0 unless the header leaves out the corner.
    pub header_offset: usize,
    /// The first cell of any extra text to the right of the table. An empty column separates such text from the table.
    pub beside: Option<CellRef<'g>>,
}

impl<'g> TableRegion<'g> {
    /// Finds the columns of the table that consists of `header` and `rows`. The slice `rows` must not be empty.
    pub fn new(
        header: Option<&'g ParsedRow<'g>>,
        rows: &'g [ParsedRow<'g>],
        first_value_column: usize,
        separator: Separator,
    ) -> Self {
        let all = || header.into_iter().chain(rows);
        let start = all().map(|row| row.start()).min().unwrap_or(0);
        let mut is_used = vec![false; all().map(|row| row.len()).max().unwrap_or(0)];
        all().flat_map(|row| row.entries_from(0)).for_each(|entry| is_used[entry.column] |= !entry.is_empty());
        let gap = (first_value_column..is_used.len()).find(|&column| !is_used[column]);
        let beside = gap.and_then(|gap| all().find_map(|row| row.entries_from(gap).find(|entry| !entry.is_empty())));

        // A comment such as "best" to the right of a row does not make the table wider.
        let is_data = |entry: &CellRef| {
            *entry.cell() != ParsedCell::Name && !entry.is_empty() && gap.is_none_or(|gap| entry.column < gap)
        };
        let data_end =
            rows.iter().filter_map(|row| row.entries_from(0).rfind(is_data)).map(|entry| entry.column + 1).max();
        let data_end = data_end.unwrap_or(start + 1);
        let header_end = header.map_or(0, |header| header.len().min(gap.unwrap_or(usize::MAX)));
        let shift = match header {
            Some(_) if separator.is_spaces() => rows[0].len().max(data_end).saturating_sub(header_end),
            // The R programming language writes tables without the corner, so their header is one cell shorter than
            // their rows. Shift such a header by one column, unless its first cell looks like the text of a corner,
            // such as `Plan`.
            Some(header) if header.written_len + 1 == rows[0].written_len && header.start() == start => {
                usize::from(header_end + 1 == data_end && !is_label(header.first().text()))
            }
            _ => 0,
        };
        Self { header, rows, columns: start..data_end.max(header_end + shift), header_offset: shift, beside }
    }

    /// Returns the header cell above a column. The cell may be empty.
    ///
    /// Returns `None` if there is no header, or if the header begins to the right of the column.
    pub fn heading(&self, column: usize) -> Option<CellRef<'g>> {
        Some(self.header?.at(column.checked_sub(self.header_offset)?))
    }

    /// Returns the header text above a column, or an empty string if there is none.
    pub fn heading_text(&self, column: usize) -> &'g str {
        self.heading(column).map_or("", CellRef::text)
    }

    pub fn column(&self, column: usize) -> impl Iterator<Item = CellRef<'g>> + Clone + use<'g> {
        self.rows.iter().map(move |row| row.at(column))
    }

    /// Returns whether a column has more names in it than numbers.
    pub fn is_text_column(&self, column: usize) -> bool {
        let names = self.column(column).filter(|entry| entry.is_name()).count();
        let others =
            self.column(column).filter(|entry| !matches!(entry.cell(), ParsedCell::Name | ParsedCell::Blank)).count();
        names > others
    }
}
