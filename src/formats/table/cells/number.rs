//! Parses one number in a table cell, such as `1,200`, `-$50K`, `12%` or `1 1/2`. The grammar is:
//!
//! ```text
//! number    = [currency] signed [currency]  |  currency "-"  |  "-" currency     (the last two are an accountant's 0)
//! signed    = ["+" | "-"] amount  |  "(" amount ")"                              (brackets make it negative)
//! amount    = [currency] magnitude [scale | "%"] [currency]
//! magnitude = decimal  |  decimal "/" decimal  |  mixed fraction  |  repeating decimal
//! ```

use crate::formats::common::{Span, parse_number};
use crate::formats::table::grid::latex::{COMMA_IN_NUMBER, MIXED_FRACTION_JOINER, REPEATING_MARK};
use crate::game::Exact;

/// Each spelling of a currency, with its standard sign. They are tried in order, so a spelling must come before any
/// shorter spelling that it contains. For example, `US$` must come before `$`.
const CURRENCIES: [(&str, &str); 21] = [
    ("US$", "$"),
    ("R$", "R$"),
    ("$", "$"),
    ("USD", "$"),
    ("€", "€"),
    ("EUR", "€"),
    ("£", "£"),
    ("GBP", "£"),
    ("¥", "¥"),
    ("₹", "₹"),
    ("Rs.", "₹"),
    ("Rs", "₹"),
    ("INR", "₹"),
    ("₩", "₩"),
    ("₽", "₽"),
    ("₱", "₱"),
    ("₦", "₦"),
    ("₺", "₺"),
    ("CHF", "CHF"),
    ("kr", "kr"),
    ("zł", "zł"),
];

/// The suffixes that multiply a number, with their factors. They are tried in order, so `MM` must come before `M`.
const SCALES: [(&str, u64); 13] = [
    ("thousand", 1_000),
    ("K", 1_000),
    ("k", 1_000),
    ("million", 1_000_000),
    ("mn", 1_000_000),
    ("Mio.", 1_000_000),
    ("Mio", 1_000_000),
    ("MM", 1_000_000),
    ("M", 1_000_000),
    ("m", 1_000_000),
    ("billion", 1_000_000_000),
    ("bn", 1_000_000_000),
    ("B", 1_000_000_000),
];

const FRACTION_CHARACTERS: [(char, &str); 9] = [
    ('½', "1/2"),
    ('⅓', "1/3"),
    ('⅔', "2/3"),
    ('¼', "1/4"),
    ('¾', "3/4"),
    ('⅛', "1/8"),
    ('⅜', "3/8"),
    ('⅝', "5/8"),
    ('⅞', "7/8"),
];

/// The character between the whole part of a number and its decimals.
///
/// If the decimal mark is a point, a comma may separate thousands, and the other way round. A space or an apostrophe
/// may always separate thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::formats::table) enum DecimalMark {
    Point,
    Comma,
}

impl DecimalMark {
    pub const BOTH: [Self; 2] = [Self::Point, Self::Comma];

    pub fn other(self) -> Self {
        if self == Self::Point { Self::Comma } else { Self::Point }
    }

    fn character(self) -> char {
        if self == Self::Point { '.' } else { ',' }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::formats::table) enum Unit {
    /// A percentage. `12%` has the value 12, so that the results are in percentage points.
    Percent,
    Currency(&'static str),
}

/// A number with its unit, if it has one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::formats::table) struct Quantity {
    pub value: Exact,
    pub unit: Option<Unit>,
}

/// Parses a number from a text without markup. Returns `None` unless the whole text matches the grammar.
pub(super) fn read(text: &str, mark: DecimalMark) -> Option<Quantity> {
    if let Ok(whole) = text.parse() {
        return Some(Quantity { value: Exact::Whole(whole), unit: None });
    }
    // A text without digits is usually a name, so reject it early. But a text with `-` continues, because accountants
    // write 0 as `$-`.
    if !text.contains(|character: char| character.is_numeric() || character == '-') {
        return None;
    }
    let (text, mut unit) = (text.replace(COMMA_IN_NUMBER, ","), None);
    let signed = without_currency(&text, &mut unit)?;
    if signed == "-" {
        return unit.map(|unit| Quantity { value: Exact::ZERO, unit: Some(unit) });
    }
    let negative = signed.strip_prefix('-').or_else(|| signed.strip_prefix('(')?.strip_suffix(')'));
    let mut rest = without_currency(negative.or(signed.strip_prefix('+')).unwrap_or(signed), &mut unit)?;
    let mut scale = 1;
    if let Some(before) = rest.strip_suffix('%').filter(|_| unit.is_none()) {
        (rest, unit) = (before, Some(Unit::Percent));
    } else if let Some(scaled) = SCALES.iter().find_map(|&(word, scale)| Some((rest.strip_suffix(word)?, scale))) {
        (rest, scale) = scaled;
    }
    let value = &magnitude(rest.trim(), mark)? * &Exact::from_u64(scale);
    Some(Quantity { value: if negative.is_some() { -&value } else { value }, unit })
}

/// Removes a currency sign from the start and from the end of a text, and stores the currency in `unit`. Returns `None`
/// if the number has two different currencies.
fn without_currency<'t>(text: &'t str, unit: &mut Option<Unit>) -> Option<&'t str> {
    let mut text = text.trim();
    let is_plain = |character: char| character.is_ascii_digit() || character == '-';
    if text.starts_with(is_plain) && text.ends_with(is_plain) {
        return Some(text);
    }
    let strips: [fn(&'t str, &'static str) -> Option<&'t str>; 2] =
        [|text, end| text.strip_prefix(end), |text, end| text.strip_suffix(end)];
    for strip in strips {
        if let Some((rest, sign)) = CURRENCIES.iter().find_map(|&(spelling, sign)| Some((strip(text, spelling)?, sign)))
        {
            if *unit.get_or_insert(Unit::Currency(sign)) != Unit::Currency(sign) {
                return None;
            }
            text = rest.trim();
        }
    }
    Some(text)
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn exact(text: &str) -> Option<Exact> {
    parse_number(text, Span::default()).ok()
}

/// Parses a number that has no sign and no unit: a decimal, a fraction, a mixed fraction or a repeating decimal.
fn magnitude(text: &str, mark: DecimalMark) -> Option<Exact> {
    let fraction_character = |&(character, fraction)| Some((text.strip_suffix(character)?.trim(), fraction));
    if let Some((whole, fraction)) = FRACTION_CHARACTERS.iter().find_map(fraction_character) {
        return mixed_fraction(if whole.is_empty() { "0" } else { whole }, fraction);
    }
    if let Some((top, bottom)) = text.split_once('/') {
        if let Some((whole, top)) = top.trim().split_once([' ', MIXED_FRACTION_JOINER]) {
            return mixed_fraction(whole, &format!("{top}/{bottom}"));
        }
        let bottom = bottom.trim();
        let divisor =
            bottom.strip_prefix('-').map_or_else(|| decimal(bottom, mark), |rest| Some(-&decimal(rest, mark)?));
        return Some(&decimal(top.trim(), mark)? / &divisor.filter(|divisor| !divisor.is_zero())?);
    }
    if text.ends_with(REPEATING_MARK) { repeating_decimal(text, mark) } else { decimal(text, mark) }
}

/// Parses a mixed fraction such as `1 1/2`, given its two parts. The fraction must be less than 1.
fn mixed_fraction(whole: &str, fraction: &str) -> Option<Exact> {
    let (top, bottom) = fraction.split_once('/')?;
    let part = exact(fraction).filter(|part| *part < Exact::ONE && [whole, top, bottom].into_iter().all(is_digits))?;
    Some(&exact(whole)? + &part)
}

/// Parses a repeating decimal such as 0.1666…. In `text`, each repeating digit is followed by [`REPEATING_MARK`].
fn repeating_decimal(text: &str, mark: DecimalMark) -> Option<Exact> {
    let (whole, decimals) = text.split_once(mark.character())?;
    let (fixed, marked) = decimals.split_at_checked(decimals.find(REPEATING_MARK)?.checked_sub(1)?)?;
    let period = marked.replace(REPEATING_MARK, "");
    if !is_digits(&period) || !is_digits(&format!("{whole}{fixed}0")) {
        return None;
    }
    // For example, 0.1666… is 0.1 + 6/90.
    let repeating = exact(&format!("{period}/{}{}", "9".repeat(period.len()), "0".repeat(fixed.len())))?;
    Some(&exact(&format!("0{whole}.{fixed}"))? + &repeating)
}

/// Parses a decimal without a sign. It may have thousands separators and an exponent.
fn decimal(text: &str, mark: DecimalMark) -> Option<Exact> {
    let (whole, decimals) = text.split_once(mark.character()).map_or((text, None), |(whole, rest)| (whole, Some(rest)));
    let grouping = whole.chars().find(|&character| [mark.other().character(), ' ', '\'', '’'].contains(&character));
    let digits = match grouping {
        Some(grouping) => remove_thousands_separators(whole, grouping)?,
        None => whole.to_owned(),
    };
    // Reject `,5` and `3,`, because such a comma probably separates the items of a list. `.5` and `3.` are accepted.
    let has_loose_comma = mark == DecimalMark::Comma && (whole.is_empty() || decimals == Some(""));
    if has_loose_comma || text.starts_with(['+', '-']) || text.contains('/') || text.ends_with(' ') {
        return None;
    }
    exact(&decimals.map_or_else(|| digits.clone(), |decimals| format!("{digits}.{decimals}")))
}

/// Removes the thousands separators from a number such as `1,234,567`, or the Indian form `12,34,567`.
///
/// Returns `None` if the digits are not grouped in one of these two ways, as in `1,23`.
fn remove_thousands_separators(text: &str, grouping: char) -> Option<String> {
    let groups: Vec<&str> = text.split(grouping).collect();
    let [first, middle @ .., last] = &groups[..] else { return None };
    let has_groups_of = |length: usize| first.len() <= length && middle.iter().all(|group| group.len() == length);
    let is_grouped = last.len() == 3 && (has_groups_of(3) || (has_groups_of(2) && grouping == ','));
    (is_grouped && !first.starts_with('0') && groups.iter().copied().all(is_digits)).then(|| groups.concat())
}
