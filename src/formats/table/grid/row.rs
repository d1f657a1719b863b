//! One row of a table as texts, and the separators that can stand between them.

use crate::formats::common::{Problem, Span};
use crate::game::Matrix;
use crate::game::text::grouped;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::formats::table) enum Separator {
    Character(u8),
    /// Two spaces or more, so that a name may contain a single space.
    Gap,
    Space,
}

impl Separator {
    pub const LATEX: Self = Self::Character(b'&');
    pub const COMMA: Self = Self::Character(b',');
    pub const SEMICOLON: Self = Self::Character(b';');
    /// The separators of plain text. Where two suit a file equally well, the earlier one is taken.
    pub const OF_PLAIN_TEXT: [Self; 7] = [
        Self::Character(b'\t'),
        Self::Character(b'|'),
        Self::SEMICOLON,
        Self::COMMA,
        Self::Character(b':'),
        Self::Gap,
        Self::Space,
    ];

    pub fn byte(self) -> u8 {
        if let Self::Character(byte) = self { byte } else { b' ' }
    }

    /// Returns whether the separator is made of spaces. Such a table cannot show that a cell is empty.
    pub fn is_spaces(self) -> bool {
        self.byte() == b' '
    }
}

/// The most cells that are split off. This is enough for the largest matrix together with its names.
pub(super) const MOST_SPLIT_CELLS: usize = 3 * Matrix::MOST_CELLS;

pub(in crate::formats::table) fn too_long() -> Problem {
    let cause = format!("the table is past the limit of {} cells", grouped(Matrix::MOST_CELLS));
    Problem::anywhere(cause, "give the players fewer choices")
}

/// What stands in the file directly above a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::formats::table) enum LineAbove {
    Row,
    Empty,
    /// A line of dashes, such as Markdown puts below a header.
    Rule,
}

pub(in crate::formats::table) struct TextRow<'s> {
    /// The cells up to the last one that is not empty. There is at least one.
    cells: Vec<String>,
    /// The number of cells in the file, including empty ones at the end.
    pub written_len: usize,
    pub line_above: LineAbove,
    /// The row's first line in the file.
    pub line: &'s str,
    /// The position of that line in the file, in bytes.
    pub(super) offset: usize,
}

impl<'s> TextRow<'s> {
    /// Returns the row that begins in `source` at `offset`, or after empty lines there. Returns `None` if all its
    /// cells are empty.
    pub(super) fn new(mut cells: Vec<String>, source: &'s str, offset: usize) -> Option<Self> {
        let written_len = cells.len();
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty())? + 1);
        let line = source.get(offset..)?.lines().find(|line| !line.trim().is_empty())?;
        let offset = line.as_ptr().addr() - source.as_ptr().addr();
        Some(Self { cells, written_len, line_above: LineAbove::Row, line, offset })
    }

    pub fn len(&self) -> usize {
        self.cells.len()
    }

    /// Returns a cell's text, which is empty past the end of the row.
    pub fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub fn texts_from(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().skip(column).map(String::as_str)
    }

    /// Returns the first column that is not empty.
    pub fn start(&self) -> usize {
        self.cells.iter().take_while(|cell| cell.is_empty()).count()
    }

    /// Returns the number of bytes of white space at the beginning of the row's line.
    pub fn indent(&self) -> usize {
        self.line.len() - self.line.trim_start().len()
    }

    /// Returns the place of a cell in the file. If the cell is empty, or is spelt differently there, it returns the
    /// place of the whole row.
    pub fn place(&self, column: usize) -> Span {
        let end_of = |from: usize, cell: &String| Some(from + self.line[from..].find(cell.as_str())? + cell.len());
        let length = self.text(column).len();
        match self.cells.iter().take(column + 1).try_fold(0, end_of) {
            Some(end) if length > 0 => Span::new(self.offset + end - length, length),
            _ => Span::new(self.offset + self.indent(), self.line.len() - self.indent()),
        }
    }
}
