//! Defines `Block`, the rectangle of table cells that holds a game's numbers. Each of its rows and columns has a name.
//!
//! The module `layout` builds a block from a table file, such as a CSV file. It transposes the block if needed, and
//! removes the rows and columns that are not part of the game.

use itertools::Itertools;

use crate::formats::common::{Problem, quoted};
use crate::formats::table::cells::{CellRef, strip_name_markup};

/// The name of one row or column of a block.
#[derive(Clone)]
pub(in crate::formats::table) struct Heading<'g> {
    pub name: String,
    /// The cell that holds the name. If the file gives no name, this is the first cell of the row or column.
    pub at: CellRef<'g>,
}

impl<'g> Heading<'g> {
    /// Creates a heading from a cell that holds a name.
    pub(super) fn written(at: CellRef<'g>) -> Self {
        Self { name: strip_name_markup(at.text()), at }
    }

    /// Returns a heading such as "1" for a row or column that has no name. `index` counts from 0.
    pub(super) fn numbered(index: usize, at: CellRef<'g>) -> Self {
        Self { name: (index + 1).to_string(), at }
    }
}

/// How the rows and columns of a block are arranged in the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::formats::table) enum BlockOrientation {
    /// The block's rows are the file's rows.
    AsWritten,
    /// The block's rows are the file's columns.
    Transposed,
    /// Each row of the file gives one cell of the block, as in `Up,Left,3`. This is called long format.
    Long,
}

/// A rectangle of cells from a table, with the names of its rows and columns.
#[derive(Clone)]
pub(in crate::formats::table) struct Block<'g> {
    /// The names of the rows. After any transposing, each row is one choice of Player 1.
    pub rows: Vec<Heading<'g>>,
    pub columns: Vec<Heading<'g>>,
    /// The cells, row by row.
    pub cells: Vec<CellRef<'g>>,
    pub orientation: BlockOrientation,
}

impl<'g> Block<'g> {
    pub fn row(&self, row: usize) -> &[CellRef<'g>] {
        &self.cells[row * self.columns.len()..][..self.columns.len()]
    }

    pub(super) fn transposed(&self) -> Self {
        let places = (0..self.columns.len()).cartesian_product(0..self.rows.len());
        Self {
            rows: self.columns.clone(),
            columns: self.rows.clone(),
            cells: places.map(|(column, row)| self.row(row)[column]).collect(),
            orientation: match self.orientation {
                BlockOrientation::AsWritten => BlockOrientation::Transposed,
                BlockOrientation::Transposed => BlockOrientation::AsWritten,
                BlockOrientation::Long => BlockOrientation::Long,
            },
        }
    }

    /// Returns a copy of the block that has only the given rows and columns.
    pub(super) fn select(&self, rows: &[usize], columns: &[usize]) -> Self {
        Self {
            rows: rows.iter().map(|&row| self.rows[row].clone()).collect(),
            columns: columns.iter().map(|&column| self.columns[column].clone()).collect(),
            cells: rows.iter().cartesian_product(columns).map(|(&row, &column)| self.row(row)[column]).collect(),
            orientation: self.orientation,
        }
    }

    /// Returns "row" if the block's rows are rows in the file too, and "column" otherwise. Messages use this word.
    pub(super) fn row_noun(&self) -> &'static str {
        if self.orientation == BlockOrientation::AsWritten { "row" } else { "column" }
    }

    /// Returns a phrase that tells the user where a cell is. `index` is its position in `cells`.
    pub fn describe_cell(&self, index: usize) -> String {
        let row = quoted(&self.rows[index / self.columns.len()].name);
        let column = quoted(&self.columns[index % self.columns.len()].name);
        match self.orientation {
            BlockOrientation::AsWritten => format!("the cell in row {row} and column {column}"),
            BlockOrientation::Transposed => format!("the cell in row {column} and column {row}"),
            BlockOrientation::Long => format!("the cell for {row} and {column}"),
        }
    }

    /// Returns an error if a row or column has an empty name, or if two rows or two columns have the same name.
    pub(super) fn check_names(&self) -> Result<(), Problem> {
        let is_transposed = self.orientation == BlockOrientation::Transposed;
        for (headings, are_rows_in_file) in [(&self.rows, !is_transposed), (&self.columns, is_transposed)] {
            let noun = if are_rows_in_file { "row" } else { "column" };
            if let Some(nameless) = headings.iter().find(|heading| heading.name.is_empty()) {
                let cause = format!("a {noun} of numbers has no name");
                return Err(Problem::new(nameless.at.span(), cause, "give it a name, or remove it"));
            }
            if let Some(repeated) = headings.iter().duplicates_by(|heading| &heading.name).next() {
                let cause = format!("the strategy {} is repeated", quoted(&repeated.name));
                let help = "give each one a different name; a table with one row for each choice and state may have only one column of numbers";
                let help = if are_rows_in_file { help } else { "give each one a different name" };
                return Err(Problem::new(repeated.at.span(), cause, help));
            }
        }
        Ok(())
    }
}
