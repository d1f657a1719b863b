//! The second stage of reading a table: each text of the grid is read as a number, a pair, a name or a blank.
//!
//! Two things are decided once for the whole grid: whether its values are pairs or single numbers, and which character
//! is the decimal mark. After that, a cell's meaning depends on its own text alone.

mod markup;
mod number;
mod pair;
#[cfg(test)]
mod tests;

use std::ops::Deref;

pub(super) use self::markup::{bare, bare_name};
pub(super) use self::number::{DecimalMark, Quantity, Unit};
pub(super) use self::pair::{halves, may_group_thousands};
use super::grid::{Grid, Separator, TextRow};
use crate::formats::common::Span;
use crate::game::{About, Exact};

/// The texts that people and programs write where a number is missing, in lower case.
const PLACEHOLDERS: [&str; 14] =
    ["", "-", "--", "?", ".", "n/a", "n.a.", "na", "nan", "<na>", "null", "#n/a", "tbd", "missing"];

/// What the values of a table are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Content {
    Pairs,
    Singles,
}

impl Content {
    /// Returns whether a text is a value of this kind, with either decimal mark.
    pub fn accepts(self, text: &str) -> bool {
        let text = bare(text);
        match self {
            Self::Pairs => pair::read(&text).is_some(),
            Self::Singles => DecimalMark::BOTH.into_iter().any(|mark| number::read(&text, mark).is_some()),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Cell {
    /// An empty cell, or a placeholder such as `n/a`.
    Blank,
    Number(Quantity),
    Pair(Box<[Quantity; 2]>),
    /// A text that resembles a number or a pair but is neither, such as `5~100`.
    Malformed,
    Name,
}

impl Cell {
    /// Reads a text. `content` decides only where the text is both a number and a pair, as `3,5` is.
    pub fn read(text: &str, content: Content, mark: DecimalMark) -> Self {
        let text = bare(text);
        let number = || number::read(&text, mark).map(Self::Number);
        let pair = || pair::read(&text).map(|pair| Self::Pair(Box::new(pair)));
        let value = if content == Content::Singles { number().or_else(pair) } else { pair().or_else(number) };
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

    /// Returns the one or two numbers in the cell, or none if it holds something else.
    pub fn quantities(&self) -> &[Quantity] {
        match self {
            Self::Number(number) => std::slice::from_ref(number),
            Self::Pair(pair) => &**pair,
            _ => &[],
        }
    }
}

/// A row of texts, together with what each of them was read as.
pub(super) struct Row<'s> {
    texts: TextRow<'s>,
    cells: Vec<Cell>,
    pub content: Content,
}

impl<'s> Deref for Row<'s> {
    type Target = TextRow<'s>;

    fn deref(&self) -> &Self::Target {
        &self.texts
    }
}

impl Row<'_> {
    pub fn at(&self, column: usize) -> Entry<'_> {
        Entry { row: self, column }
    }

    pub fn entries_from(&self, column: usize) -> impl DoubleEndedIterator<Item = Entry<'_>> + Clone {
        (column..self.len()).map(|column| self.at(column))
    }

    /// Returns the row's first cell that is not empty.
    pub fn first(&self) -> Entry<'_> {
        self.at(self.start())
    }

    /// Returns the number of values in the row, not counting its first cell, which may be a name.
    pub fn value_count(&self) -> usize {
        self.entries_from(self.start() + 1).filter(|entry| entry.is_value()).count()
    }
}

/// A position in the grid, from which the text, the cell and the place in the file can be had.
#[derive(Clone, Copy)]
pub(super) struct Entry<'g> {
    pub row: &'g Row<'g>,
    pub column: usize,
}

impl<'g> Entry<'g> {
    pub fn text(self) -> &'g str {
        self.row.texts.text(self.column)
    }

    pub fn cell(self) -> &'g Cell {
        self.row.cells.get(self.column).unwrap_or(&Cell::Blank)
    }

    pub fn place(self) -> Span {
        self.row.place(self.column)
    }

    pub fn is_empty(self) -> bool {
        self.text().is_empty()
    }

    pub fn is_name(self) -> bool {
        matches!(self.cell(), Cell::Name)
    }

    /// Returns whether the cell holds what the table's body should hold: a pair, or a single number.
    pub fn is_value(self) -> bool {
        matches!((self.cell(), self.row.content), (Cell::Number(_), Content::Singles) | (Cell::Pair(_), Content::Pairs))
    }

    /// Returns whether the text could be one number with a decimal comma, as `1,5` could and `(1,5)` could not.
    pub fn has_decimal_comma(self) -> bool {
        let text = bare(self.text());
        text.contains(',') && !text.starts_with('(') && number::read(&text, DecimalMark::Comma).is_some()
    }

    pub fn number(self) -> Option<&'g Exact> {
        if let Cell::Number(number) = self.cell() { Some(&number.value) } else { None }
    }
}

/// A grid whose texts have all been read.
pub(super) struct CellGrid<'s> {
    pub rows: Vec<Row<'s>>,
    pub separator: Separator,
    pub about: About,
    pub content: Content,
    pub decimal_mark: DecimalMark,
    /// Whether some cell shows which the decimal mark is. `1,5` does, but `1,500` does not.
    pub is_mark_certain: bool,
}

impl<'s> CellGrid<'s> {
    pub fn read(grid: Grid<'s>, content: Content) -> Self {
        let Grid { rows, separator, about } = grid;
        let shown_mark = (content == Content::Singles).then(|| decimal_mark_shown_by(&rows)).flatten();
        // Spreadsheets that write decimal commas separate their cells by semicolons.
        let usual_mark = if separator == Separator::SEMICOLON { DecimalMark::Comma } else { DecimalMark::Point };
        let decimal_mark = shown_mark.unwrap_or(usual_mark);
        let read_row = |texts: TextRow<'s>| {
            let cells = texts.texts_from(0).map(|text| Cell::read(text, content, decimal_mark)).collect();
            Row { texts, cells, content }
        };
        let rows = rows.into_iter().map(read_row).collect();
        Self { rows, separator, about, content, decimal_mark, is_mark_certain: shown_mark.is_some() }
    }
}

/// Returns the decimal mark with which more texts are numbers, or `None` if the two marks do equally well.
fn decimal_mark_shown_by(rows: &[TextRow]) -> Option<DecimalMark> {
    let mut numbers = [0_usize; 2];
    for text in rows.iter().flat_map(|row| row.texts_from(0)).filter(|text| text.contains(['.', ','])) {
        let text = bare(text);
        for (count, mark) in numbers.iter_mut().zip(DecimalMark::BOTH) {
            // An amount of dollars or pounds with three decimals is not plausible.
            let is_plausible =
                mark == DecimalMark::Point || !text.contains(['$', '£']) || !may_group_thousands(&text, ',');
            *count += usize::from(is_plausible && number::read(&text, mark).is_some());
        }
    }
    (numbers[0] != numbers[1]).then(|| DecimalMark::BOTH[usize::from(numbers[1] > numbers[0])])
}
