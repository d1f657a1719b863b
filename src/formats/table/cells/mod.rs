//! Classifies the text in each cell of a table as a number, a pair, a name or a blank. This runs after the file has
//! been split into cells.
//!
//! A pair has one number for each player, as in `(3; 1)`. Some tables describe a game with pairs, and others with
//! single numbers. In a table of pairs, a *value* is a cell that contains a pair. In the other tables, a value is a
//! cell that contains a single number.
//!
//! Two things are decided once for the whole table: the kind of value, and the decimal mark (point or comma). After
//! that, the meaning of a cell depends only on its own text.

mod markup;
mod number;
mod pair;
#[cfg(test)]
mod tests;

use std::ops::Deref;

pub(super) use self::markup::{strip_markup, strip_name_markup};
pub(super) use self::number::{DecimalMark, Quantity, Unit};
pub(super) use self::pair::{may_group_thousands, split_pair};
use super::grid::{Separator, TextGrid, TextRow};
use crate::formats::common::Span;
use crate::game::{Exact, GameInfo};

/// The texts that users and programs write in place of a missing number, in lower case.
const PLACEHOLDERS: [&str; 14] =
    ["", "-", "--", "?", ".", "n/a", "n.a.", "na", "nan", "<na>", "null", "#n/a", "tbd", "missing"];

/// The kind of value that a table holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ValueKind {
    /// Each cell has both players' numbers, as in `(3; 1)`.
    Pairs,
    /// Each cell has one number.
    Singles,
}

impl ValueKind {
    /// Returns whether a text is a value of this kind. Both a decimal point and a decimal comma are accepted.
    pub fn accepts(self, text: &str) -> bool {
        let text = strip_markup(text);
        match self {
            Self::Pairs => pair::read(&text).is_some(),
            Self::Singles => DecimalMark::BOTH.into_iter().any(|mark| number::read(&text, mark).is_some()),
        }
    }
}

/// The meaning of the text in one cell.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum ParsedCell {
    /// An empty cell, or a placeholder such as `n/a`.
    Blank,
    Number(Quantity),
    Pair(Box<[Quantity; 2]>),
    /// A text that begins like a number but cannot be parsed, such as `5~100`.
    Malformed,
    /// Any other text.
    Name,
}

impl ParsedCell {
    /// Classifies the text of a cell.
    ///
    /// A text such as `3,5` could be the number 3.5 or the pair (3, 5). It is read as a pair if `content` is `Pairs`,
    /// and as a number if `content` is `Singles`.
    pub fn read(text: &str, content: ValueKind, mark: DecimalMark) -> Self {
        let text = strip_markup(text);
        let number = || number::read(&text, mark).map(Self::Number);
        let pair = || pair::read(&text).map(|pair| Self::Pair(Box::new(pair)));
        let value = if content == ValueKind::Singles { number().or_else(pair) } else { pair().or_else(number) };
        value.unwrap_or_else(|| {
            let first_letter_or_digit = text.chars().find(|character| character.is_alphanumeric());
            if PLACEHOLDERS.iter().any(|placeholder| text.eq_ignore_ascii_case(placeholder)) {
                Self::Blank
            } else if first_letter_or_digit.is_some_and(char::is_numeric) {
                Self::Malformed
            } else {
                Self::Name
            }
        })
    }

    /// Returns the one or two numbers in the cell. The slice is empty if the cell is neither a number nor a pair.
    pub fn quantities(&self) -> &[Quantity] {
        match self {
            Self::Number(number) => std::slice::from_ref(number),
            Self::Pair(pair) => &**pair,
            _ => &[],
        }
    }
}

/// A row of a table, with the text and the meaning of each cell.
pub(super) struct ParsedRow<'s> {
    texts: TextRow<'s>,
    cells: Vec<ParsedCell>,
    /// The kind of value that the whole table holds.
    pub content: ValueKind,
}

impl<'s> Deref for ParsedRow<'s> {
    type Target = TextRow<'s>;

    fn deref(&self) -> &Self::Target {
        &self.texts
    }
}

impl ParsedRow<'_> {
    pub fn at(&self, column: usize) -> CellRef<'_> {
        CellRef { row: self, column }
    }

    /// Returns the cells from `column` to the end of the row.
    pub fn entries_from(&self, column: usize) -> impl DoubleEndedIterator<Item = CellRef<'_>> + Clone {
        (column..self.len()).map(|column| self.at(column))
    }

    /// Returns the row's first cell that is not empty.
    pub fn first(&self) -> CellRef<'_> {
        self.at(self.start())
    }

    /// Returns the number of values in the row, not counting its first cell, which may be a name.
    pub fn value_count(&self) -> usize {
        self.entries_from(self.start() + 1).filter(|entry| entry.is_value()).count()
    }
}

/// A reference to one cell of the table. It gives the cell's text, its meaning and its position in the file.
#[derive(Clone, Copy)]
pub(super) struct CellRef<'g> {
    pub row: &'g ParsedRow<'g>,
    pub column: usize,
}

impl<'g> CellRef<'g> {
    pub fn text(self) -> &'g str {
        self.row.texts.text(self.column)
    }

    pub fn cell(self) -> &'g ParsedCell {
        self.row.cells.get(self.column).unwrap_or(&ParsedCell::Blank)
    }

    pub fn span(self) -> Span {
        self.row.span(self.column)
    }

    pub fn is_empty(self) -> bool {
        self.text().is_empty()
    }

    pub fn is_name(self) -> bool {
        matches!(self.cell(), ParsedCell::Name)
    }

    /// Returns whether the cell is a value. In a table of pairs this means a pair, and in other tables a single number.
    pub fn is_value(self) -> bool {
        matches!(
            (self.cell(), self.row.content),
            (ParsedCell::Number(_), ValueKind::Singles) | (ParsedCell::Pair(_), ValueKind::Pairs)
        )
    }

    /// Returns whether the text could be one number with a decimal comma. This is true for `1,5` and false for `(1,5)`.
    pub fn has_decimal_comma(self) -> bool {
        let text = strip_markup(self.text());
        text.contains(',') && !text.starts_with('(') && number::read(&text, DecimalMark::Comma).is_some()
    }

    pub fn number(self) -> Option<&'g Exact> {
        if let ParsedCell::Number(number) = self.cell() { Some(&number.value) } else { None }
    }
}

/// A table in which every cell has been classified.
pub(super) struct CellGrid<'s> {
    pub rows: Vec<ParsedRow<'s>>,
    pub separator: Separator,
    pub info: GameInfo,
    /// The kind of value that the table holds.
    pub content: ValueKind,
    pub decimal_mark: DecimalMark,
    /// Whether the cells reveal the decimal mark. For example, `1,5` must have a decimal comma, but `1,500` is unclear.
    pub is_mark_certain: bool,
}

impl<'s> CellGrid<'s> {
    pub fn read(grid: TextGrid<'s>, content: ValueKind) -> Self {
        let TextGrid { rows, separator, info } = grid;
        let shown_mark = (content == ValueKind::Singles).then(|| decimal_mark_shown_by(&rows)).flatten();
        // If the cells do not reveal the decimal mark, guess it from the separator. Spreadsheets that write decimal
        // commas put semicolons between the cells.
        let default_mark = if separator == Separator::SEMICOLON { DecimalMark::Comma } else { DecimalMark::Point };
        let decimal_mark = shown_mark.unwrap_or(default_mark);
        let read_row = |texts: TextRow<'s>| {
            let cells = texts.texts_from(0).map(|text| ParsedCell::read(text, content, decimal_mark)).collect();
            ParsedRow { texts, cells, content }
        };
        let rows = rows.into_iter().map(read_row).collect();
        Self { rows, separator, info, content, decimal_mark, is_mark_certain: shown_mark.is_some() }
    }
}

/// Tries both decimal marks on all the cells, and returns the mark that gives more valid numbers. Returns `None` for a
/// tie.
fn decimal_mark_shown_by(rows: &[TextRow]) -> Option<DecimalMark> {
    let mut numbers = [0_usize; 2];
    for text in rows.iter().flat_map(|row| row.texts_from(0)).filter(|text| text.contains(['.', ','])) {
        let text = strip_markup(text);
        for (count, mark) in numbers.iter_mut().zip(DecimalMark::BOTH) {
            // `$1,500` almost certainly means 1500, so it does not count in favour of the decimal comma.
            let is_plausible =
                mark == DecimalMark::Point || !text.contains(['$', '£']) || !may_group_thousands(&text, ',');
            *count += usize::from(is_plausible && number::read(&text, mark).is_some());
        }
    }
    (numbers[0] != numbers[1]).then(|| DecimalMark::BOTH[usize::from(numbers[1] > numbers[0])])
}
