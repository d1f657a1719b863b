//! Fits the table of the Values pane into the pane's width, by wrapping headings and leaving out columns.
//!
//! Each row of the table is a node of a graph. One column, `Alternatives`, lists a number for each move of the node.
//! That column can be shown with or without the moves' names.

use itertools::Itertools;

use super::columns::{Column, UNKNOWN, ValuesSource};
use crate::explorer::theme::Theme;

/// The total width of the two margins. The left margin holds the marker of the selected row.
const MARGINS: usize = 2;
const WIDEST_GAP: usize = 3;

/// One column, with the text of its cells in the visible rows.
pub(super) struct FilledColumn {
    pub column: Column,
    /// A cell is `None` if its number is not known yet.
    pub cells: Vec<Option<String>>,
    pub width: usize,
}

/// The layout of the table: its columns from left to right, and their spacing.
pub(super) struct FittedTable {
    pub columns: Vec<FilledColumn>,
    /// The number of rows that the headings take: 1, or 2 if they are wrapped to save width.
    pub heading_rows: usize,
    /// The number of spaces between two columns.
    pub gap: usize,
}

impl FittedTable {
    /// Returns the lines of a column's heading.
    pub fn heading(column: Column, heading_rows: usize) -> Vec<String> {
        if heading_rows == 1 { vec![column.heading_on_one_line()] } else { column.heading().map(String::from).into() }
    }

    /// Lays out the given columns and rows, without any limit on the width.
    pub fn new(theme: Theme, source: ValuesSource, columns: &[Column], rows: &[usize], heading_rows: usize) -> Self {
        let fill = |&column: &Column| {
            let cells = rows.iter().map(|&row| source.cell(column, row)).collect_vec();
            let headings = Self::heading(column, heading_rows);
            let texts =
                headings.iter().map(String::as_str).chain(cells.iter().map(|cell| cell.as_deref().unwrap_or(UNKNOWN)));
            let width = texts.map(|text| theme.width(text)).max();
            FilledColumn { column, cells, width: width.unwrap_or(0) }
        };
        // The gap is 2 for headings on one line, and 1 for wrapped headings. A heading on one line may contain a space,
        // as in `best case`, so a gap of 1 would not show where the heading ends.
        Self { columns: columns.iter().sorted().map(fill).collect(), heading_rows, gap: 3 - heading_rows }
    }

    pub fn width(&self) -> usize {
        self.columns.iter().map(|column| column.width + self.gap).sum::<usize>() - self.gap + MARGINS
    }

    /// Returns the most complete table that is at most `room` characters wide.
    ///
    /// To save width, the headings are wrapped first. Then the less important columns and the moves' names are left
    /// out. If the table is still too wide, the nodes' names are shortened.
    ///
    /// `rows` is a function. It takes the height of the headings, and returns the rows that fit below them.
    pub fn fitting(theme: Theme, source: ValuesSource, room: usize, rows: impl Fn(usize) -> Vec<usize>) -> Self {
        let wanted = source.columns();
        let bare = |&column: &Column| if column == Column::Alternatives { Column::BareAlternatives } else { column };
        let named = (3..=wanted.len()).rev().map(|count| wanted[..count].to_vec());
        let unnamed = (2..=wanted.len()).rev().map(|count| wanted[..count].iter().map(bare).collect_vec());
        // List the choices of columns, from the most complete to the least. The `named` choices show the moves' names.
        // They come first, and drop one column after another for as long as `Alternatives` remains. The `unnamed`
        // choices then start again with all the columns, but without the moves' names.
        let selections = named.filter(|columns| columns.contains(&Column::Alternatives)).chain(unnamed);
        let mut tables = selections
            .cartesian_product([1, 2])
            .map(|(columns, heading_rows)| Self::new(theme, source, &columns, &rows(heading_rows), heading_rows));
        let mut table = tables
            .find(|table| table.width() <= room)
            .unwrap_or_else(|| Self::new(theme, source, &wanted[..2], &rows(2), 2));
        table.columns[0].width = table.columns[0].width.saturating_sub(table.width().saturating_sub(room)).max(4);
        table.gap = WIDEST_GAP.min(table.gap + room.saturating_sub(table.width()) / (table.columns.len() - 1));
        table
    }
}
