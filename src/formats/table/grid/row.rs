//! One row of a table file as text, and the separators that can stand between its cells.

use crate::formats::common::{Problem, Span};
use crate::game::Matrix;
use crate::game::text::with_commas;

/// What separates the cells of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::formats::table) enum Separator {
    Character(u8),
    /// Two or more spaces. A cell may then contain single spaces, as in `Plan 1`.
    SeveralSpaces,
    /// One or more spaces.
    Space,
}

impl Separator {
    pub const LATEX: Self = Self::Character(b'&');
    pub const COMMA: Self = Self::Character(b',');
    pub const SEMICOLON: Self = Self::Character(b';');
    /// The separators that are tried for plain text. If two fit a file equally well, the earlier one is chosen.
    pub const PLAIN_TEXT_CANDIDATES: [Self; 7] = [
        Self::Character(b'\t'),
        Self::Character(b'|'),
        Self::SEMICOLON,
        Self::COMMA,
        Self::Character(b':'),
        Self::SeveralSpaces,
        Self::Space,
    ];

    pub fn byte(self) -> u8 {
        if let Self::Character(byte) = self { byte } else { b' ' }
    }

    /// Returns whether the separator consists of spaces. With such a separator, an empty cell cannot be detected,
    /// because it looks like a wider gap between two cells.
    pub fn is_spaces(self) -> bool {
        self.byte() == b' '
    }
}

/// The most cells that a file may be split into. This is enough for the largest allowed matrix, together with the names
/// of its rows and columns.
pub(super) const MAX_SPLIT_CELLS: usize = 3 * Matrix::MAX_CELLS;

pub(in crate::formats::table) fn table_too_large_error() -> Problem {
    let cause = format!("the table is past the limit of {} cells", with_commas(Matrix::MAX_CELLS));
    Problem::without_span(cause, "give the players fewer choices")
}

/// The kind of line that is directly above a row in the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::formats::table) enum LineAbove {
    /// An ordinary row of the table, or the start of the file.
    Row,
    Empty,
    /// A horizontal rule, such as the line of dashes below a Markdown header.
    Rule,
}

/// The text of each cell in one row, and the position of the row in the file.
pub(in crate::formats::table) struct TextRow<'s> {
    /// The text of each cell. Empty cells at the end of the row are removed. The list is never empty.
    cells: Vec<String>,
    /// The number of cells that the row has in the file, including empty cells at the end.
    pub written_len: usize,
    pub line_above: LineAbove,
    /// The line of the file on which the row begins.
    pub line: &'s str,
    /// The byte offset of `line` in the file.
    pub(super) offset: usize,
}

impl<'s> TextRow<'s> {
    /// Creates a row from its cells. Returns `None` if all the cells are empty.
    ///
    /// The row begins at the byte `offset` in `source`. Any blank lines at that position are skipped.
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

    /// Returns the text of a cell, or an empty string if `column` is past the end of the row.
    pub fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub fn texts_from(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().skip(column).map(String::as_str)
    }

    /// Returns the column of the first cell that is not empty.
    pub fn start(&self) -> usize {
        self.cells.iter().take_while(|cell| cell.is_empty()).count()
    }

    /// Returns the number of bytes of white space at the beginning of the row's line.
    pub fn indent(&self) -> usize {
        self.line.len() - self.line.trim_start().len()
    }

    /// Returns the position of a cell in the file.
    ///
    /// If the cell's text cannot be found in `self.line`, returns the position of the whole row instead. This happens
    /// for an empty or missing cell, and for a cell whose text was changed, for example by removing LaTeX commands.
    pub fn span(&self, column: usize) -> Span {
        let end_of = |from: usize, cell: &String| Some(from + self.line[from..].find(cell.as_str())? + cell.len());
        let length = self.text(column).len();
        match self.cells.iter().take(column + 1).try_fold(0, end_of) {
            Some(end) if length > 0 => Span::new(self.offset + end - length, length),
            _ => Span::new(self.offset + self.indent(), self.line.len() - self.indent()),
        }
    }
}
