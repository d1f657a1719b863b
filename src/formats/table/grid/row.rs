//! A table's rows of cells, whatever text they came from.

use crate::formats::common::{Problem, Span};
use crate::game::Matrix;
use crate::game::text::grouped;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Separator {
    Sign(u8),
    /// Two spaces or more, so that a name may hold one.
    Gap,
    Space,
}

impl Separator {
    pub const LATEX: Self = Self::Sign(b'&');
    /// Those of plain text, in the order in which they are trusted.
    pub const ALL: [Self; 7] = [
        Self::Sign(b'\t'),
        Self::Sign(b','),
        Self::Sign(b';'),
        Self::Sign(b'|'),
        Self::Sign(b':'),
        Self::Gap,
        Self::Space,
    ];

    pub fn sign(self) -> u8 {
        if let Self::Sign(sign) = self { sign } else { b' ' }
    }

    pub fn is_blank(self) -> bool {
        self.sign() == b' '
    }
}

/// The most cells that are split off: enough for the largest matrix with its names.
pub(super) const MOST_SPLIT: usize = 3 * Matrix::MOST_CELLS;

pub(super) fn too_long() -> Problem {
    let cause = format!("the table is past the limit of {} cells", grouped(Matrix::MOST_CELLS));
    Problem::anywhere(cause, "give the players fewer choices")
}

pub(super) struct TableRow<'s> {
    /// Without the empty ones at the end, so there is at least one.
    cells: Vec<String>,
    /// The row's first line in the file, and where that begins.
    pub line: &'s str,
    offset: usize,
}

impl<'s> TableRow<'s> {
    /// For a row that stands in `source` from `offset` on, perhaps after blank lines. `None` if all its cells are empty.
    pub fn new(mut cells: Vec<String>, source: &'s str, offset: usize) -> Option<Self> {
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty())? + 1);
        let line = source.get(offset..)?.lines().find(|line| !line.trim().is_empty())?;
        Some(Self { cells, line, offset: line.as_ptr().addr() - source.as_ptr().addr() })
    }

    pub fn len(&self) -> usize {
        self.cells.len()
    }

    /// Empty past the row's end.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub fn cells_from(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().skip(column).map(String::as_str)
    }

    /// The first column that is not empty.
    pub fn start(&self) -> usize {
        self.cells.iter().take_while(|cell| cell.is_empty()).count()
    }

    /// The bytes of white space that its line begins with.
    pub fn indent(&self) -> usize {
        self.line.len() - self.line.trim_start().len()
    }

    /// Where a cell stands, or the row if the cell is empty or is spelt otherwise there.
    pub fn place(&self, column: usize) -> Span {
        let end_of = |from: usize, cell: &String| Some(from + self.line[from..].find(cell.as_str())? + cell.len());
        let length = self.cell(column).len();
        match self.cells.iter().take(column + 1).try_fold(0, end_of) {
            Some(end) if length > 0 => Span::new(self.offset + end - length, length),
            _ => Span::new(self.offset + self.indent(), self.line.len() - self.indent()),
        }
    }
}
