//! The rectangle of cells that makes up the game, with a heading for each row and column.

use itertools::Itertools;

use crate::formats::common::{Problem, quoted};
use crate::formats::table::cells::{Entry, bare_name};

#[derive(Clone)]
pub(in crate::formats::table) struct Heading<'g> {
    pub name: String,
    /// The cell that holds the name. If the table has no such names, it is the first cell of the row or column.
    pub at: Entry<'g>,
}

impl<'g> Heading<'g> {
    pub(super) fn written(at: Entry<'g>) -> Self {
        Self { name: bare_name(at.text()), at }
    }

    /// Returns the heading of a row or column that has no name. `index` counts from 0.
    pub(super) fn numbered(index: usize, at: Entry<'g>) -> Self {
        Self { name: (index + 1).to_string(), at }
    }
}

/// How a block stands in its file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::formats::table) enum Shape {
    /// The block's rows are the file's rows.
    Upright,
    /// The block's rows are the file's columns.
    Transposed,
    /// The file has one row for each cell of the block.
    Long,
}

#[derive(Clone)]
pub(in crate::formats::table) struct Block<'g> {
    /// Once the layout is complete, these are Player 1's choices.
    pub rows: Vec<Heading<'g>>,
    pub columns: Vec<Heading<'g>>,
    /// The cells, row by row.
    pub cells: Vec<Entry<'g>>,
    pub shape: Shape,
}

impl<'g> Block<'g> {
    pub fn row(&self, row: usize) -> &[Entry<'g>] {
        &self.cells[row * self.columns.len()..][..self.columns.len()]
    }

    pub(super) fn transposed(&self) -> Self {
        let places = (0..self.columns.len()).cartesian_product(0..self.rows.len());
        Self {
            rows: self.columns.clone(),
            columns: self.rows.clone(),
            cells: places.map(|(column, row)| self.row(row)[column]).collect(),
            shape: match self.shape {
                Shape::Upright => Shape::Transposed,
                Shape::Transposed => Shape::Upright,
                Shape::Long => Shape::Long,
            },
        }
    }

    /// Returns the block that has only these rows and columns.
    pub(super) fn select(&self, rows: &[usize], columns: &[usize]) -> Self {
        Self {
            rows: rows.iter().map(|&row| self.rows[row].clone()).collect(),
            columns: columns.iter().map(|&column| self.columns[column].clone()).collect(),
            cells: rows.iter().cartesian_product(columns).map(|(&row, &column)| self.row(row)[column]).collect(),
            shape: self.shape,
        }
    }

    /// Returns what one of the block's rows is in the file: "row" or "column".
    pub(super) fn row_noun(&self) -> &'static str {
        if self.shape == Shape::Upright { "row" } else { "column" }
    }

    /// Returns a phrase that tells the user where a cell is. `index` is its position in `cells`.
    pub fn describe_cell(&self, index: usize) -> String {
        let row = quoted(&self.rows[index / self.columns.len()].name);
        let column = quoted(&self.columns[index % self.columns.len()].name);
        match self.shape {
            Shape::Upright => format!("the cell in row {row} and column {column}"),
            Shape::Transposed => format!("the cell in row {column} and column {row}"),
            Shape::Long => format!("the cell for {row} and {column}"),
        }
    }

    /// Refuses a row or column that has no name, or the same name as another.
    pub(super) fn check_names(&self) -> Result<(), Problem> {
        let nouns = if self.shape == Shape::Transposed { ["column", "row"] } else { ["row", "column"] };
        for (headings, noun) in [&self.rows, &self.columns].into_iter().zip(nouns) {
            if let Some(nameless) = headings.iter().find(|heading| heading.name.is_empty()) {
                let cause = format!("a {noun} of numbers has no name");
                return Err(Problem::new(nameless.at.place(), cause, "give it a name, or remove it"));
            }
            if let Some(repeated) = headings.iter().duplicates_by(|heading| &heading.name).next() {
                let cause = format!("the strategy {} is repeated", quoted(&repeated.name));
                let help = "give each one a different name; a table with one row for each choice and state may have only one column of numbers";
                let help = if noun == "row" { help } else { "give each one a different name" };
                return Err(Problem::new(repeated.at.place(), cause, help));
            }
        }
        Ok(())
    }
}
