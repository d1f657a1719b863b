//! A text parted into rows and cells.

use itertools::Itertools;

use super::cells::BRACKETS;
use crate::formats::common::problem::Span;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Separator {
    Sign(u8),
    /// Two spaces or more, so that a name may hold one.
    Gap,
    Space,
}

impl Separator {
    /// In the order in which they are trusted.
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

pub(super) struct TableRow<'s> {
    /// Without the empty ones at the end, so there is at least one.
    cells: Vec<String>,
    /// The file from this row on, and where that begins.
    rest: &'s str,
    offset: usize,
}

impl TableRow<'_> {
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

    /// Where a cell stands, or the row if the cell is empty.
    pub fn place(&self, column: usize) -> Span {
        let line = self.rest.trim_start().lines().next().unwrap_or_default();
        let offset = self.offset + self.rest.len() - self.rest.trim_start().len();
        let end_of = |from: usize, cell: &String| Some(from + line[from..].find(cell.as_str())? + cell.len());
        let length = self.cell(column).len();
        match self.cells.iter().take(column + 1).try_fold(0, end_of) {
            Some(end) if length > 0 => Span::new(offset + end - length, length),
            _ => Span::new(offset, line.len()),
        }
    }
}

/// Without the empty rows and the rules between rows.
pub(super) fn split(source: &str, separator: Separator) -> Vec<TableRow<'_>> {
    let mut builder = csv::ReaderBuilder::new();
    let mut reader =
        builder.has_headers(false).flexible(true).delimiter(separator.sign()).from_reader(source.as_bytes());
    let row = |record: csv::StringRecord| {
        let mut cells = cells(&record, separator);
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty())? + 1);
        let is_rule = cells.iter().all(|cell| cell.chars().all(|sign| "-:+=".contains(sign)));
        let offset = usize::try_from(record.position()?.byte()).ok()?;
        // Excel is told the separator in a first line.
        let is_hint = offset == 0 && cells[0].to_ascii_lowercase().starts_with("sep=");
        (!is_rule && !is_hint).then_some(TableRow { cells, rest: source.get(offset..)?, offset })
    };
    reader.records().map_while(Result::ok).filter_map(row).collect()
}

fn cells(record: &csv::StringRecord, separator: Separator) -> Vec<String> {
    const LONGEST_PAIR: usize = 100;
    let joined = |mut cell: String, next: String| {
        // A pair stays whole though it holds the separator and has no quotes, if a bracket or a comma shows it open.
        let is_open = BRACKETS.iter().any(|&(open, close)| cell.starts_with(open) && !cell.contains(close))
            || (separator == Separator::Space && cell.ends_with([',', ';']));
        let is_one_name = separator == Separator::Gap && !cell.is_empty() && !next.is_empty();
        if is_one_name || (is_open && cell.len() < LONGEST_PAIR) {
            cell.push(char::from(separator.sign()));
            Ok(cell + &next)
        } else {
            Err((cell, next))
        }
    };
    let parts = record.iter().map(|cell| cell.trim().to_owned());
    let parts = parts.filter(|cell| separator != Separator::Space || !cell.is_empty()).coalesce(joined);
    parts.filter(|cell| !separator.is_blank() || !cell.is_empty()).collect()
}
