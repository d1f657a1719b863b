//! Parses a table cell that holds a pair, which is one number for each of two players, such as `(3; 1)`.
//!
//! The two numbers are separated by a semicolon, a `|`, a comma or a space. Brackets are optional. Each number may have
//! a decimal point or a decimal comma. A number such as `1,500` is rejected, because it could mean 1.5 or 1500.

use super::number::{self, DecimalMark, Quantity};
use crate::formats::common::looks_like_thousands;
use crate::formats::table::grid::BRACKETS;
use crate::formats::table::grid::latex::COMMA_IN_NUMBER;

/// Returns whether the character `mark` could be a thousands separator in `text`.
///
/// For a comma, this is true in `1,500`, and false in `0,500` and `1,5`.
pub(in crate::formats::table) fn may_group_thousands(text: &str, mark: char) -> bool {
    text.split_once(mark).is_some_and(|(whole, rest)| {
        rest.bytes().take_while(u8::is_ascii_digit).count() == 3 && whole.trim_start_matches('-') != "0"
    })
}

/// Splits the text of a pair into its two parts, without parsing them. The caller must first remove any markup, such as
/// `**`.
///
/// Returns `None` if there is no separator, or if the split is ambiguous.
pub(in crate::formats::table) fn split_pair(text: &str) -> Option<[&str; 2]> {
    let inside = |(open, close): (char, char)| text.strip_prefix(open)?.strip_suffix(close);
    let text = BRACKETS.into_iter().find_map(inside).unwrap_or(text).trim();
    // In LaTeX, `{,}` is a comma inside a number. Mask it, so that it is not found as the separator.
    let searched = text.replace(COMMA_IN_NUMBER, &"_".repeat(COMMA_IN_NUMBER.len()));
    let separators = [";", "|", ", ", " ,", " ", ","];
    let (separator, at) = separators.into_iter().find_map(|separator| Some((separator, searched.find(separator)?)))?;
    let (first, second) = (&text[..at], &text[at + separator.len()..]);
    // Do not split `1,000` or `1 000`, which are single numbers. Do not split `1,2,3`, which could be split in two
    // ways.
    let is_tight = separator == " " || separator == ",";
    let is_unclear =
        looks_like_thousands(first.trim_start_matches('-'), second) || searched[at + 1..].contains(separator);
    (!is_tight || !is_unclear).then(|| [first.trim(), second.trim()])
}

pub(super) fn read(text: &str) -> Option<[Quantity; 2]> {
    let read_half = |half: &str| {
        let half = half.replace(COMMA_IN_NUMBER, ",");
        let mark = if half.contains(',') { DecimalMark::Comma } else { DecimalMark::Point };
        number::read(&half, mark).filter(|_| !may_group_thousands(&half, ','))
    };
    let [first, second] = split_pair(text)?;
    Some([read_half(first)?, read_half(second)?])
}
