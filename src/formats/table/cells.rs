//! The numbers in one cell.

use num_rational::BigRational;

use crate::formats::common::number::{is_thousands, parse_number};
use crate::formats::common::problem::Span;
use crate::game::PerPlayer;

pub(super) const BRACKETS: [(char, char); 3] = [('(', ')'), ('[', ']'), ('{', '}')];

/// Such as `1,500`, or `1.500` where the mark is a point.
pub(super) fn may_part_thousands(text: &str, mark: char) -> bool {
    text.split_once(mark).is_some_and(|(whole, part)| part.len() == 3 && whole.trim_start_matches(['-', '−']) != "0")
}

/// A comma is a decimal one here, unless it might part thousands.
pub(super) fn number(text: &str) -> Option<BigRational> {
    let is_unclear = may_part_thousands(text, ',') || text.starts_with(',') || text.ends_with(',');
    parse_number(&text.replacen(',', ".", 1), Span::default()).ok().filter(|_| !is_unclear)
}

pub(super) fn is_number(cell: &str) -> bool {
    number(cell).is_some()
}

/// The two texts of what may be a pair.
pub(super) fn halves(cell: &str) -> Option<[&str; 2]> {
    let inner = BRACKETS
        .into_iter()
        .find_map(|(open, close)| cell.strip_prefix(open)?.strip_suffix(close))
        .unwrap_or(cell)
        .trim();
    let (between, (first, second)) =
        [";", "|", ", ", " ,", " ", ","].into_iter().find_map(|between| Some((between, inner.split_once(between)?)))?;
    // `1,000` and `1 000` are one number, and `1,2,3` could be parted in two ways.
    let is_one_number = [" ", ","].contains(&between) && is_thousands(first.trim_start_matches(['-', '−']), second);
    let is_unclear = between == "," && second.contains(',');
    (!is_one_number && !is_unclear).then(|| [first.trim(), second.trim()])
}

pub(super) fn pair(cell: &str) -> Option<PerPlayer<BigRational>> {
    let [first, second] = halves(cell)?;
    Some(PerPlayer([number(first)?, number(second)?]))
}

pub(super) fn is_pair(cell: &str) -> bool {
    pair(cell).is_some()
}
