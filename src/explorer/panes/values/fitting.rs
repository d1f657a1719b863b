//! Fits the columns of the Values pane into its width.

use itertools::Itertools;

use super::columns::{Column, Listing};
use crate::explorer::theme::Theme;

/// The space before the first column, which holds the selection's pointer, and after the last.
const MARGINS: usize = 2;
const WIDEST_GAP: usize = 3;

/// One column with its cells for the rows in view.
pub(super) struct FilledColumn {
    pub column: Column,
    pub cells: Vec<String>,
    pub width: usize,
}

/// The columns that fit, from left to right.
pub(super) struct FittedTable {
    pub columns: Vec<FilledColumn>,
    /// One, or two if the headings are folded to save width.
    pub heading_rows: usize,
    pub gap: usize,
}

impl FittedTable {
    /// Returns the lines of a column's heading.
    pub fn heading(column: Column, heading_rows: usize) -> Vec<String> {
        let parts = column.heading();
        if heading_rows == 1 {
            vec![parts.join(" ").replace("- ", "").trim().to_owned()]
        } else {
            parts.map(String::from).into()
        }
    }

    /// Lays out these columns for these rows, however wide that makes the table.
    pub fn new(theme: Theme, listing: Listing, columns: &[Column], rows: &[usize], heading_rows: usize) -> Self {
        let fill = |&column: &Column| {
            let cells = rows.iter().map(|&row| listing.cell(column, row)).collect_vec();
            let width = Self::heading(column, heading_rows).iter().chain(&cells).map(|text| theme.width(text)).max();
            FilledColumn { column, cells, width: width.unwrap_or(0) }
        };
        // Headings of several words need two spaces to keep them apart.
        Self { columns: columns.iter().sorted().map(fill).collect(), heading_rows, gap: 3 - heading_rows }
    }

    pub fn width(&self) -> usize {
        self.columns.iter().map(|column| column.width + self.gap).sum::<usize>() - self.gap + MARGINS
    }

    /// Returns the fullest table that fits. First the headings are folded, then the moves' names and the least wanted
    /// columns are left out, and last the nodes' names are cut.
    ///
    /// `rows` gives the rows in view for a number of heading rows.
    pub fn fitting(theme: Theme, listing: Listing, room: usize, rows: impl Fn(usize) -> Vec<usize>) -> Self {
        let wanted = listing.columns();
        let bare = |&column: &Column| if column == Column::Alternatives { Column::BareAlternatives } else { column };
        let named = (3..=wanted.len()).rev().map(|count| wanted[..count].to_vec());
        let unnamed = (2..=wanted.len()).rev().map(|count| wanted[..count].iter().map(bare).collect_vec());
        // The moves' names are worth more than the columns that come after the alternatives.
        let selections = named.filter(|columns| columns.contains(&Column::Alternatives)).chain(unnamed);
        let mut tables = selections
            .cartesian_product([1, 2])
            .map(|(columns, heading_rows)| Self::new(theme, listing, &columns, &rows(heading_rows), heading_rows));
        let mut table = tables
            .find(|table| table.width() <= room)
            .unwrap_or_else(|| Self::new(theme, listing, &wanted[..2], &rows(2), 2));
        table.columns[0].width = table.columns[0].width.saturating_sub(table.width().saturating_sub(room)).max(4);
        table.gap = WIDEST_GAP.min(table.gap + room.saturating_sub(table.width()) / (table.columns.len() - 1));
        table
    }
}
