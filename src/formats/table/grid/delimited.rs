//! Rows whose cells are parted by one sign or by spaces: CSV, pasted text and Markdown.

use itertools::Itertools;

use super::cells::BRACKETS;
use super::rows::{MOST_SPLIT, Separator, TableRow, too_long};
use crate::formats::common::Problem;

/// Without the empty rows and the rules between rows.
pub(super) fn split(source: &str, separator: Separator) -> Result<Vec<TableRow<'_>>, Problem> {
    let bytes = with_quotes_first(source, separator.sign());
    let mut builder = csv::ReaderBuilder::new();
    let mut reader = builder.has_headers(false).flexible(true).delimiter(separator.sign()).from_reader(&bytes[..]);
    let (mut rows, mut count) = (Vec::new(), 0);
    for record in reader.records().map_while(Result::ok) {
        let cells = cells(&record, separator);
        count += cells.len();
        if count > MOST_SPLIT {
            return Err(too_long());
        }
        let offset = record.position().and_then(|at| usize::try_from(at.byte()).ok()).unwrap_or(0);
        // Excel is told the separator in a first line.
        let is_hint = offset == 0 && cells.first().is_some_and(|cell| cell.to_ascii_lowercase().starts_with("sep="));
        if !is_rule(&cells) && !is_hint {
            rows.extend(TableRow::new(cells, source, offset));
        }
    }
    Ok(rows)
}

/// A quote opens a cell only as its first character, so one that follows spaces changes places with them.
fn with_quotes_first(source: &str, separator: u8) -> Vec<u8> {
    let (mut bytes, mut is_quoted, mut cell_start) = (source.as_bytes().to_vec(), false, Some(0));
    for index in 0..bytes.len() {
        match (bytes[index], cell_start) {
            (b'"', Some(start)) => {
                bytes.swap(start, index);
                (is_quoted, cell_start) = (true, None);
            }
            (b'"', None) if is_quoted || bytes[index - 1] == b'"' => is_quoted = !is_quoted,
            _ if is_quoted => {}
            (byte, _) if byte == separator || byte == b'\n' => cell_start = Some(index + 1),
            (b' ', _) => {}
            _ => cell_start = None,
        }
    }
    bytes
}

/// Strategies may be named `+` and `-`, but then their names are short and differ.
fn is_rule(cells: &[String]) -> bool {
    let filled = || cells.iter().filter(|cell| !cell.is_empty());
    let are_names =
        filled().count() > 1 && filled().all(|cell| cell.len() <= 2 && !cell.contains(':')) && filled().all_unique();
    filled().all(|cell| cell.chars().all(|sign| "-:+=".contains(sign))) && !are_names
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
    parts.filter(|cell| !separator.is_blank() || !cell.is_empty()).take(MOST_SPLIT + 1).collect()
}
