//! The rectangle in which a table's numbers stand.

use std::ops::Range;

use crate::formats::table::cells::{Content, is_number, is_spoilt_pair};
use crate::formats::table::rows::{Separator, TableRow};

pub(super) struct Body<'r, 's> {
    pub all: &'r [TableRow<'s>],
    /// From the first row with a number to the last.
    pub rows: Range<usize>,
    /// From the first column with a number, which may yet be one of names, to the end.
    pub columns: Range<usize>,
    /// The first column with anything in those rows.
    pub margin: usize,
    pub separator: Separator,
    pub content: Content,
}

/// Strategies may be named `1,5` and `2,5`. Those could be pairs, but not where no other cell is written so.
pub(super) fn are_decimal_names<'c>(
    mut names: impl Iterator<Item = &'c str>,
    mut others: impl Iterator<Item = &'c str>,
) -> bool {
    names.all(is_number) && !others.any(is_number)
}

impl<'r, 's> Body<'r, 's> {
    /// `None` if no cell has that content.
    pub fn find(all: &'r [TableRow<'s>], separator: Separator, content: Content) -> Option<Self> {
        let first_value = |row: &TableRow| row.cells_from(0).position(|cell| content.fits(cell));
        let mut last = all.iter().rposition(|row| first_value(row).is_some())?;
        let mut first = all.iter().position(|row| first_value(row).is_some() && row.len() > 1)?;
        if content == Content::Single {
            // A title or a remark may hold a number too, but is not as long as the table's rows and all numbers.
            let is_row = |row: &TableRow| {
                row.len() > 1
                    && row.cells_from(row.start() + 1).filter(|cell| content.fits(cell)).count() * 2
                        >= row.len() - row.start()
            };
            let is_row =
                |row: &TableRow| is_row(row) || (row.len() - row.start() == 2 && content.fits(row.cell(row.len() - 1)));
            last = all.iter().rposition(is_row)?;
            first = all.iter().position(|row| is_row(row) && row.len() + 1 >= all[last].len())?;
        }
        // A row of mistakes must not pass for the head or a title, nor for a remark below the table.
        let is_spoilt =
            |row: &&TableRow| row.len() >= all[last].len() && row.cells_from(row.start() + 1).any(is_spoilt_pair);
        first -= all[..first].iter().rev().take_while(is_spoilt).count();
        let spoilt_below = all[last + 1..].iter().take_while(is_spoilt).count();
        last += spoilt_below;
        first += usize::from(begins_with_head(all[..first].last(), &all[first..=last], content));
        let rows = &all[first..=last];
        let columns = rows.iter().filter_map(first_value).min()?..rows.iter().map(TableRow::len).max()?;
        let margin = rows.iter().map(TableRow::start).min()?;
        Some(Self { all, rows: first..last + 1, columns, margin, separator, content })
    }

    pub fn above(&self) -> &'r [TableRow<'s>] {
        &self.all[..self.rows.start]
    }
}

/// Whether the first of the rows with numbers names the strategies, though its cells could be numbers too.
fn begins_with_head(above: Option<&TableRow>, rows: &[TableRow], content: Content) -> bool {
    let [first, second, ..] = rows else { return false };
    let names = || first.cells_from(second.start() + 1);
    let has_room_above = above.is_some_and(|above| above.len() - above.start() >= names().count());
    let has_empty_corner =
        first.start() > second.start() && first.cells_from(first.start()).all(|cell| content.fits(cell));
    let others = rows[1..].iter().flat_map(|row| row.cells_from(second.start() + 1));
    match content {
        Content::Pair => !has_room_above && (has_empty_corner || are_decimal_names(names(), others)),
        Content::Single => {
            let is_short = first.len() + 1 == second.len() && first.indent() > second.indent();
            has_empty_corner || is_short || (!has_room_above && !content.fits(first.cell(first.start())))
        }
    }
}
