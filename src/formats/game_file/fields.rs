//! Reading the parts that every section has: keys, names, lists and pairs of numbers.

use itertools::{Either, Itertools};
use num_rational::BigRational;
use rustc_hash::FxHashSet;

use super::outline::pair;
use super::syntax::document::Value;
use crate::formats::common::draft::Word;
use crate::formats::common::number::{
    decimal_comma, is_thousands, parse_number, parse_pair, parse_shared_number, thousands,
};
use crate::formats::common::problem::{Problem, Problems, Span, nearest, quoted};
use crate::formats::formula::cut_by_comma;
use crate::game::{Number, PerPlayer};

/// Before a scalar, `<<` is a name like any other.
fn is_merge((key, value): (Value, Value)) -> bool {
    key.is_merge_key() && value.text().is_none()
}

/// A map's entries, followed by those of its `<<` merge keys that it does not override.
pub(super) fn entries<'d>(
    map: Value<'d>,
    problems: &mut Problems,
) -> Option<impl Iterator<Item = (Value<'d>, Value<'d>)> + use<'d>> {
    let own = map.entries()?;
    Some(if own.clone().any(is_merge) { Either::Left(merged(map, problems).into_iter()) } else { Either::Right(own) })
}

/// Recurs no deeper than the document's limit on nesting.
fn merged<'d>(map: Value<'d>, problems: &mut Problems) -> Vec<(Value<'d>, Value<'d>)> {
    let Some(own) = map.entries() else {
        problems.error(map.span(), "`<<` can only merge maps", "give it an alias of a map, as in `<<: *edge`");
        return Vec::new();
    };
    let (merges, mut all): (Vec<_>, Vec<_>) = own.partition(|&entry| is_merge(entry));
    let mut seen: FxHashSet<_> = all.iter().map(|(key, _)| key.text()).collect();
    for (_, sources) in merges {
        for source in sources.items().map_or_else(|| vec![sources], Iterator::collect) {
            all.extend(merged(source, problems).into_iter().filter(|(key, _)| seen.insert(key.text())));
        }
    }
    all
}

/// The values of a map's known keys, in any letter case. Every other key, and every repeat, is a mistake.
pub(super) fn fields<'d, const N: usize>(
    map: Value<'d>,
    keys: &[&'static str; N],
    what: &str,
    example: &str,
    problems: &mut Problems,
) -> Option<[Option<Value<'d>>; N]> {
    let Some(entries) = entries(map, problems) else {
        problems.error(
            map.span(),
            format!("{what} must be a map of keys and values"),
            format!("write it as in `{example}`"),
        );
        return None;
    };
    let mut values = [None; N];
    let mut previous = None;
    for (key, value) in entries {
        let word = key.text().unwrap_or_default();
        match keys.iter().position(|known| known.eq_ignore_ascii_case(&word)) {
            Some(index) if values[index].is_none() => values[index] = Some(value),
            Some(_) => {
                problems.error(key.span(), format!("the key {} is repeated", quoted(&word)), "keep one of the two");
            }
            None => {
                // Taking a slip for the key it meant spares a second complaint, that the key is missing.
                let meant = nearest(&word, keys.iter().copied());
                let spelt_out = |meant: &&str| has_key(map, meant);
                if let Some(index) =
                    meant.filter(|meant| !spelt_out(meant)).and_then(|meant| keys.iter().position(|&key| key == meant))
                {
                    values[index].get_or_insert(value);
                }
                problems.add(unknown_key((key, value), previous, meant, keys, what));
            }
        }
        previous = Some(value);
    }
    Some(values)
}

fn has_key(map: Value, wanted: &str) -> bool {
    const FIRST_FEW: usize = 32;
    let mut keys = map.entries().into_iter().flatten().take(FIRST_FEW).filter_map(|(key, _)| key.text());
    keys.any(|key| key.eq_ignore_ascii_case(wanted))
}

fn unknown_key(
    (key, value): (Value, Value),
    previous: Option<Value>,
    meant: Option<&str>,
    keys: &[&str],
    what: &str,
) -> Problem {
    let word = key.text().unwrap_or_default();
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    // Inside braces, `cost: 2,5` is the cost 2 followed by the key 5.
    if let Some(whole) =
        previous.and_then(Value::text).filter(|whole| is_digits(whole) && is_digits(&word) && value.is_null())
    {
        return decimal_comma(&whole, &word, key.span());
    }
    let opened = previous.and_then(Value::text).and_then(|text| Some(text.strip_prefix('(')?.to_owned()));
    if let Some((first, second)) =
        opened.zip(word.strip_suffix(')')).filter(|(first, _)| parse_number(first, key.span()).is_ok())
    {
        return Problem::new(key.span(), "a pair stands in square brackets", format!("write [{first}, {second}]"));
    }
    if let Some(problem) = previous.filter(|_| value.is_null()).and_then(cut_value) {
        return problem;
    }
    let mend = match meant {
        _ if word.contains(':') => "put a space after the colon".to_owned(),
        Some(meant) => format!("did you mean `{meant}`?"),
        None => format!("the keys of {what} are {}", keys.iter().filter(|key| !key.starts_with('$')).join(", ")),
    };
    Problem::new(key.span(), format!("unknown key {}", quoted(&word)), mend)
}

pub(super) fn required<'d>(
    value: Option<Value<'d>>,
    owner: Value,
    key: &str,
    example: &str,
    problems: &mut Problems,
) -> Option<Value<'d>> {
    if value.is_none() {
        problems.error(owner.span(), format!("`{key}` is missing"), format!("add it, as in `{key}: {example}`"));
    }
    value
}

pub(super) fn name<'d>(value: Value<'d>, problems: &mut Problems) -> Option<Word<'d>> {
    let text = value.text().filter(|text| !text.is_empty());
    if text.is_none() {
        problems.error(
            value.span(),
            "a name is needed here",
            "write one, in quotes if it holds brackets, commas or colons",
        );
    }
    Some(Word { text: text?, at: value.span() })
}

pub(super) fn optional_text(value: Option<Value>, problems: &mut Problems) -> String {
    let Some(value) = value.filter(|value| !value.is_null()) else { return String::new() };
    let text = value.text();
    if text.is_none() {
        problems.error(value.span(), "text is needed here, not a list or a map", "put it in quotes");
    }
    text.unwrap_or_default().into_owned()
}

/// An empty value counts as an empty list.
pub(super) fn list<'d>(
    value: Value<'d>,
    key: &str,
    example: &str,
    problems: &mut Problems,
) -> impl Iterator<Item = Value<'d>> + use<'d> {
    if value.items().is_none() && !value.is_null() {
        problems.error(value.span(), format!("`{key}` must be a list"), format!("write it as in `{key}: {example}`"));
    }
    value.items().into_iter().flatten()
}

/// How a number's text is read: alone, a fraction could be taken for a pair.
pub(super) type Parse = fn(&str, Span) -> Result<BigRational, Problem>;

pub(super) fn cut_value(value: Value) -> Option<Problem> {
    cut_by_comma(&value.text()?, value.span())
}

/// One value for both players, a list of two, or a map from 1 and 2.
pub(super) fn for_each_player<T: Clone>(
    value: Value,
    read: impl Fn(Value, Parse) -> Result<T, Problem>,
) -> Result<PerPlayer<T>, Problem> {
    if let Some(entries) = value.entries() {
        let own = |player: &str| {
            entries.clone().find(|(key, _)| key.text().is_some_and(|key| key == player)).map(|entry| entry.1)
        };
        return match (own("1"), own("2"), entries.clone().count()) {
            (Some(first), Some(_), 2) if first.items().is_some() => Err(Problem::new(
                first.span(),
                "a list stands where one player's number or formula is needed",
                "for a matrix give one table with a pair in each cell, as in [[[3, 3], [0, 5]], [[5, 0], [1, 1]]]",
            )),
            (Some(first), Some(second), 2) => Ok(PerPlayer([read(first, parse_number)?, read(second, parse_number)?])),
            _ => Err(entries.clone().find_map(|entry| cut_value(entry.1)).unwrap_or_else(|| {
                Problem::new(
                    value.span(),
                    "a number is needed here, or one for each player",
                    "write 4 for both, [5, 7], or {1: 5, 2: 7}",
                )
            })),
        };
    }
    let Some(items) = value.items() else {
        // As a formula, `3 -1` would be a difference.
        let as_text = value.text().filter(|text| text.contains([' ', '(', '[']));
        if let Some(numbers) = as_text.and_then(|text| parse_pair(&text, value.span()).ok()) {
            let mend = format!("write {}, with no quotes round it", pair(&PerPlayer(numbers.map(Number::exact))));
            return Err(Problem::new(value.span(), "a pair is a list in square brackets, not a text", mend));
        }
        return read(value, parse_shared_number).map(|both| PerPlayer([both.clone(), both]));
    };
    let Some((first, second)) = items.clone().collect_tuple() else {
        let mend = "write one for each player, as in [5, 7]; a decimal takes a point, not a decimal comma";
        let cut = items.clone().find_map(cut_value);
        return Err(cut.unwrap_or_else(|| {
            Problem::new(value.span(), format!("a pair has two numbers, not {}", items.count()), mend)
        }));
    };
    if second.whole().is_none()
        && let Some((first, second)) =
            first.text().zip(second.text()).filter(|(first, second)| is_thousands(first, second))
    {
        return Err(thousands(&first, &second, value.span()));
    }
    Ok(PerPlayer([read(first, parse_number)?, read(second, parse_number)?]))
}
