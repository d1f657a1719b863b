//! Splits a plain-text table into rows and cells, at a given separator. This handles CSV, Markdown and pasted text.

use itertools::Itertools;

use super::row::{LineAbove, MAX_SPLIT_CELLS, Separator, TextRow, table_too_large_error};
use crate::formats::common::Problem;

pub(in crate::formats::table) const BRACKETS: [(char, char); 3] = [('(', ')'), ('[', ']'), ('{', '}')];

/// Splits a text into rows. Empty rows and horizontal rules (lines such as `---`) are left out.
pub(super) fn split(source: &str, separator: Separator) -> Result<Vec<TextRow<'_>>, Problem> {
    let bytes = with_quotes_first(source, separator.byte());
    let mut builder = csv::ReaderBuilder::new();
    let mut reader = builder.has_headers(false).flexible(true).delimiter(separator.byte()).from_reader(&bytes[..]);
    let (mut rows, mut count, mut follows_rule) = (Vec::<TextRow>::new(), 0, false);
    for record in reader.records().map_while(Result::ok) {
        let cells = cells(&record, separator);
        count += cells.len();
        if count > MAX_SPLIT_CELLS {
            return Err(table_too_large_error());
        }
        let offset = record.position().and_then(|at| usize::try_from(at.byte()).ok()).unwrap_or(0);
        // A first line such as `sep=;` only tells Excel the separator, so it is skipped.
        let is_hint = offset == 0 && cells.first().is_some_and(|cell| cell.to_ascii_lowercase().starts_with("sep="));
        if is_horizontal_rule(&cells) || is_hint {
            follows_rule |= cells.iter().any(|cell| !cell.is_empty());
        } else if let Some(mut row) = TextRow::new(cells, source, offset) {
            let skipped = rows.last().and_then(|previous| source.get(previous.offset..row.offset)).unwrap_or_default();
            if std::mem::take(&mut follows_rule) {
                row.line_above = LineAbove::Rule;
            } else if skipped.lines().skip(1).any(|line| !line.contains(char::is_alphanumeric)) {
                row.line_above = LineAbove::Empty;
            }
            rows.push(row);
        }
    }
    Ok(rows)
}

/// Returns the text with each opening quote moved to the start of its cell, before any spaces.
///
/// The `csv` crate recognises a quote only at the start of a cell. The text keeps its length, so byte offsets still
/// match the original file.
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

/// Returns whether a row is empty or is a horizontal rule such as `|---|---|`.
///
/// A header such as `|+|-|` is not a horizontal rule, because its `+` and `-` are the names of strategies. A row counts
/// as such a header if it has several cells that are short, all different and without a `:`.
fn is_horizontal_rule(cells: &[String]) -> bool {
    let filled = || cells.iter().filter(|cell| !cell.is_empty());
    let are_names =
        filled().count() > 1 && filled().all(|cell| cell.len() <= 2 && !cell.contains(':')) && filled().all_unique();
    filled().all(|cell| cell.chars().all(|sign| "-:+=".contains(sign))) && !are_names
}

/// Returns the cells of a row, without surrounding spaces.
///
/// Splitting at commas cuts the cell `(3,1)` into `(3` and `1)`. This function joins such parts again.
fn cells(record: &csv::StringRecord, separator: Separator) -> Vec<String> {
    const MAX_PAIR_LENGTH: usize = 100;
    let joined = |mut cell: String, next: String| {
        // A cell such as `(3,1)` may contain the separator. If this part begins with an unclosed bracket, the next part
        // belongs to the same cell. With `Separator::Space`, the same is true if this part ends in a comma or a
        // semicolon.
        let is_open = BRACKETS.iter().any(|&(open, close)| cell.starts_with(open) && !cell.contains(close))
            || (separator == Separator::Space && cell.ends_with([',', ';']));
        let is_one_name = separator == Separator::SeveralSpaces && !cell.is_empty() && !next.is_empty();
        if is_one_name || (is_open && cell.len() < MAX_PAIR_LENGTH) {
            cell.push(char::from(separator.byte()));
            Ok(cell + &next)
        } else {
            Err((cell, next))
        }
    };
    let parts = record.iter().map(|cell| cell.trim().to_owned());
    let parts = parts.filter(|cell| separator != Separator::Space || !cell.is_empty()).coalesce(joined);
    parts.filter(|cell| !separator.is_spaces() || !cell.is_empty()).take(MAX_SPLIT_CELLS + 1).collect()
}
