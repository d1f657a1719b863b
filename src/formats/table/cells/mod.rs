//! The numbers in one cell.

use std::borrow::Cow;

use crate::game::Exact;

use super::latex::plain;
use crate::formats::common::{Span, is_thousands, parse_number};
use crate::game::PerPlayer;

pub(super) const BRACKETS: [(char, char); 3] = [('(', ')'), ('[', ']'), ('{', '}')];

/// What each cell of a table holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Content {
    Pair,
    Single,
}

impl Content {
    pub fn fits(self, cell: &str) -> bool {
        if self == Self::Pair { is_pair(cell) } else { could_be_single(cell) }
    }
}

/// A cell without what only marks it: mathematics, bold, underlining, the stars of best responses, and currencies.
pub(super) fn bare(cell: &str) -> Cow<'_, str> {
    const MARKS: [&str; 13] =
        ["^*", "^ast", "^star", "<u>", "</u>", "<ins>", "</ins>", "<b>", "</b>", "<strong>", "</strong>", "€", "£"];
    if cell.bytes().all(|byte| byte.is_ascii_digit() || b" ,.;-/()".contains(&byte)) {
        return cell.into();
    }
    let text =
        MARKS.iter().fold(plain(cell), |text, mark| text.replace(mark, "")).replace(['–', '—', '‐', '‑', '−'], "-");
    // Between two digits, a star or an underscore is no mark of emphasis.
    let (mut out, mut signs) = (String::new(), text.chars().filter(|&sign| sign != '$').peekable());
    while let Some(sign) = signs.next() {
        let is_between_digits =
            out.ends_with(|sign: char| sign.is_ascii_digit()) && signs.peek().is_some_and(char::is_ascii_digit);
        out.extend(Some(sign).filter(|sign| !"*_`".contains(*sign) || is_between_digits));
    }
    out.trim().to_owned().into()
}

/// A strategy's name without the Markdown that is round all of it.
pub(super) fn bare_name(cell: &str) -> String {
    let inside = |name, mark| str::strip_prefix(name, mark)?.strip_suffix(mark).filter(|inside| !inside.is_empty());
    let name = ["**", "__"].into_iter().fold(cell, |name, mark| inside(name, mark).unwrap_or(name));
    inside(name, "$").map_or_else(|| name.to_owned(), plain)
}

/// Such as `1,500`, or `1.500` where the mark is a point.
pub(super) fn may_part_thousands(text: &str, mark: char) -> bool {
    text.split_once(mark).is_some_and(|(whole, part)| part.len() == 3 && whole.trim_start_matches('-') != "0")
}

/// One half of a pair. A comma is a decimal one here, unless it might part thousands.
fn number(text: &str) -> Option<Exact> {
    let is_unclear = may_part_thousands(text, ',') || text.starts_with(',') || text.ends_with(',');
    parse_number(&text.replacen(',', ".", 1), Span::default()).ok().filter(|_| !is_unclear)
}

pub(super) fn is_number(cell: &str) -> bool {
    number(&bare(cell)).is_some()
}

/// The sign before a number's decimals. The other one, a space or an apostrophe may part its thousands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum DecimalMark {
    Point,
    Comma,
}

impl DecimalMark {
    pub fn read(self, cell: &str) -> Option<Exact> {
        let (decimal, other) = if self == Self::Point { ('.', ',') } else { (',', '.') };
        let cell = bare(cell);
        let (whole, part) = cell.split_once(decimal).map_or((&*cell, None), |(whole, part)| (whole, Some(part)));
        let groups: Vec<&str> = whole.split([other, ' ', '\'', '’']).collect();
        let first = groups[0].trim_start_matches(['-', '+']);
        let is_grouped = (1..=3).contains(&first.len())
            && !first.starts_with('0')
            && groups[1..].iter().all(|group| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit()));
        let text = groups.concat() + &part.map(|part| format!(".{part}")).unwrap_or_default();
        let is_tidy = (groups.len() == 1 || is_grouped) && part.is_none_or(|part| !part.contains(' '));
        parse_number(&text, Span::default()).ok().filter(|_| is_tidy)
    }
}

pub(super) fn could_be_single(cell: &str) -> bool {
    [DecimalMark::Point, DecimalMark::Comma].into_iter().any(|mark| mark.read(cell).is_some())
}

fn unbracketed(cell: &str) -> &str {
    BRACKETS.into_iter().find_map(|(open, close)| cell.strip_prefix(open)?.strip_suffix(close)).unwrap_or(cell).trim()
}

/// The two texts of what may be a pair, in a bare cell.
pub(super) fn halves(cell: &str) -> Option<[&str; 2]> {
    let inner = unbracketed(cell);
    let (between, (first, second)) =
        [";", "|", ", ", " ,", " ", ","].into_iter().find_map(|between| Some((between, inner.split_once(between)?)))?;
    // `1,000` and `1 000` are one number, and `1,2,3` could be parted in two ways.
    let is_one_number = [" ", ","].contains(&between) && is_thousands(first.trim_start_matches('-'), second);
    let is_unclear = between == "," && second.contains(',');
    (!is_one_number && !is_unclear).then(|| [first.trim(), second.trim()])
}

pub(super) fn pair(cell: &str) -> Option<PerPlayer<Exact>> {
    let cell = bare(cell);
    let [first, second] = halves(&cell)?;
    Some(PerPlayer::two([number(first)?, number(second)?]))
}

pub(super) fn is_pair(cell: &str) -> bool {
    pair(cell).is_some()
}

/// Whether a cell that is no pair was surely meant as one: it has two parts with digits, and no letter.
pub(super) fn is_spoilt_pair(cell: &str) -> bool {
    let parts: Vec<&str> = cell.split([',', ';']).collect();
    parts.len() == 2
        && parts
            .iter()
            .all(|part| part.contains(|sign: char| sign.is_ascii_digit()) && !part.contains(char::is_alphabetic))
        && !could_be_single(cell)
}
