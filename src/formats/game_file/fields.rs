//! Helpers that read common kinds of value in a YAML or JSON file: mappings with known keys, names, lists, and one
//! value per player.
//!
//! The readers of games, lessons and strategies all use them. A `Value` is one parsed value that knows its position in
//! the file. Most helpers add a mistake to `problems` and continue, so that the user sees many mistakes at once.

use crate::game::text::counted;
use crate::game::{Exact, GameInfo, Players};
use itertools::{Either, Itertools};
use rustc_hash::FxHashSet;

use super::sections::format_numbers;
use super::syntax::document::Value;
use crate::formats::common::{
    Problem, Problems, Span, SpannedText, closest_match, decimal_comma_error, example_list, looks_like_thousands,
    parse_number, parse_per_player, player_named, quoted, shared_parser, thousands_separator_error,
};
use crate::formats::formula::unclosed_bracket_error;
use crate::game::{Number, PerPlayer};

/// Returns whether an entry is a YAML merge, such as `<<: *edge`. A merge copies the entries of another mapping into
/// this one. If `<<` is followed by plain text, it is an ordinary key.
fn is_merge((key, value): (Value, Value)) -> bool {
    key.is_merge_key() && value.text().is_none()
}

/// Returns the keys and values of a mapping, or `None` if `map` is not a mapping.
///
/// The mapping's own entries come first. Entries merged in with `<<` follow, unless the mapping already has their key.
pub(crate) fn entries<'d>(
    map: Value<'d>,
    problems: &mut Problems,
) -> Option<impl Iterator<Item = (Value<'d>, Value<'d>)> + use<'d>> {
    let own = map.entries()?;
    Some(if own.clone().any(is_merge) { Either::Left(merged(map, problems).into_iter()) } else { Either::Right(own) })
}

/// Returns the entries of a mapping, including those that its `<<` merges copy from other mappings.
///
/// The recursion is safe, because the parser rejects deeply nested files.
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

/// Looks up the given keys in a mapping, and returns their values in the same order. Letter case is ignored.
///
/// Unknown and repeated keys are reported as mistakes. If `map` is not a mapping, that is reported too, and the result
/// is `None`.
///
/// Two arguments are only for error messages. `what` names the mapping, as in "an edge", and `example` shows how to
/// write it.
pub(crate) fn fields<'d, const N: usize>(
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
                // If the key looks like a misspelling of a known key, use its value for the known key. This avoids a
                // second error that the known key is missing.
                let meant = closest_match(&word, keys.iter().copied());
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

/// Returns whether a mapping has the key `wanted`. It checks only the first 32 keys, so that it is fast for a huge
/// mapping.
fn has_key(map: Value, wanted: &str) -> bool {
    const FIRST_FEW: usize = 32;
    let mut keys = map.entries().into_iter().flatten().take(FIRST_FEW).filter_map(|(key, _)| key.text());
    keys.any(|key| key.eq_ignore_ascii_case(wanted))
}

/// Returns the error message for an unknown key.
///
/// An unknown key often comes from a comma inside the previous value. For example, YAML reads `{cost: (1, 2)}` as the
/// value `(1` and the key `2)`. Such cases get their own messages.
///
/// `previous` is the value before the key. `meant` is the known key with the most similar spelling, if there is one.
fn unknown_key(
    (key, value): (Value, Value),
    previous: Option<Value>,
    meant: Option<&str>,
    keys: &[&str],
    what: &str,
) -> Problem {
    let word = key.text().unwrap_or_default();
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    // Inside braces, YAML reads `cost: 2,5` as the cost 2 followed by the key 5.
    if let Some(whole) =
        previous.and_then(Value::text).filter(|whole| is_digits(whole) && is_digits(&word) && value.is_null())
    {
        return decimal_comma_error(&whole, &word, key.span());
    }
    let opened = previous.and_then(Value::text).and_then(|text| Some(text.strip_prefix('(')?.to_owned()));
    if let Some((first, second)) =
        opened.zip(word.strip_suffix(')')).filter(|(first, _)| parse_number(first, key.span()).is_ok())
    {
        return Problem::new(key.span(), "a pair needs square brackets", format!("write [{first}, {second}]"));
    }
    if let Some(problem) = previous.filter(|_| value.is_null()).and_then(split_formula_error) {
        return problem;
    }
    let help = match meant {
        _ if word.contains(':') => "put a space after the colon".to_owned(),
        // The program's screens call edges "moves", so users may write that key. The closest spelling is `nodes`, which
        // would be the wrong suggestion.
        _ if word == "moves" && keys.contains(&"edges") => "did you mean `edges`?".to_owned(),
        Some(meant) => format!("did you mean `{meant}`?"),
        None => format!("the keys of {what} are {}", keys.iter().filter(|key| !key.starts_with('$')).join(", ")),
    };
    Problem::new(key.span(), format!("unknown key {}", quoted(&word)), help)
}

/// Checks that a required key is present, and returns its `value` unchanged. If the value is `None`, reports that the
/// mapping `parent` lacks the key.
pub(crate) fn required<'d>(
    value: Option<Value<'d>>,
    parent: Value,
    key: &str,
    example: &str,
    problems: &mut Problems,
) -> Option<Value<'d>> {
    if value.is_none() {
        problems.error(parent.span(), format!("`{key}` is missing"), format!("add it, as in `{key}: {example}`"));
    }
    value
}

/// Reads a name with its position in the file. Reports a mistake if the value is empty, a list or a mapping.
pub(crate) fn name<'d>(value: Value<'d>, problems: &mut Problems) -> Option<SpannedText<'d>> {
    let text = value.text().filter(|text| !text.is_empty());
    if text.is_none() {
        problems.error(
            value.span(),
            "a name is needed here",
            "write one, in quotes if it holds brackets, commas or colons",
        );
    }
    Some(SpannedText { text: text?, at: value.span() })
}

/// Reads a text that may be omitted. Returns an empty string if the value is missing, null or not text.
pub(crate) fn optional_text(value: Option<Value>, problems: &mut Problems) -> String {
    let Some(value) = value.filter(|value| !value.is_null()) else { return String::new() };
    let text = value.text();
    if text.is_none() {
        problems.error(value.span(), "text is needed here, not a list or a map", "put it in quotes");
    }
    text.unwrap_or_default().into_owned()
}

/// Returns the items of a list. A null value is treated as an empty list. If `value` is neither a list nor null,
/// reports a mistake and returns no items.
pub(crate) fn list<'d>(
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

/// A function that parses a number.
///
/// `read_per_player` chooses the parser, and passes it to its argument `read`. If the file gives a single value for
/// both players of a two-player game, the parser rejects fractions. The reason is that a user may write `3/4` to mean
/// the two costs 3 and 4.
pub(super) type NumberParser = fn(&str, Span) -> Result<Exact, Problem>;

/// Returns an error message if `value` has an unclosed bracket. This usually means that YAML split a formula such as
/// `max(a, b)` at its comma.
pub(super) fn split_formula_error(value: Value) -> Option<Problem> {
    unclosed_bracket_error(&value.text()?, value.span())
}

/// Reads one value for each player. The function `read` reads a single player's value.
///
/// The file may give one value for all players, a list with one item per player, or a mapping whose keys are the
/// players' numbers or names.
pub(super) fn read_per_player<T: Clone>(
    value: Value,
    info: &GameInfo,
    read: impl Fn(Value, NumberParser) -> Result<T, Problem>,
) -> Result<PerPlayer<T>, Problem> {
    let players = info.players();
    if value.entries().is_some() {
        let own = by_player(value, info)?;
        if let Some(list) = own.iter().find(|own| own.items().is_some()) {
            return Err(Problem::new(
                list.span(),
                "this is a list, but one player's number or formula is needed here",
                "for a matrix give one table with a pair in each cell, as in [[[3, 3], [0, 5]], [[5, 0], [1, 1]]]",
            ));
        }
        return players.try_each(|player| read(own[player], parse_number));
    }
    let Some(mut items) = value.items() else {
        // Reject a list of numbers that is written as one text, such as `"3 -1"`. Without this check, the text would be
        // read as the formula 3 minus 1.
        let as_text = value.text().filter(|text| players != Players::ONE && text.contains([' ', '(', '[']));
        if let Some(numbers) = as_text.and_then(|text| parse_per_player(&text, value.span(), players).ok()) {
            let help = format!("write {}, without quotes", format_numbers(&numbers.map(Number::exact)));
            return Err(Problem::new(
                value.span(),
                "a pair must be a list in square brackets, not text in quotes",
                help,
            ));
        }
        return read(value, shared_parser(players)).map(|all| players.each(|_| all.clone()));
    };
    let count = items.clone().count();
    if count != players.count() {
        let cause = if players == Players::TWO {
            format!("a pair must have two numbers, but this has {count}")
        } else {
            format!(
                "this list has {}, but the game has {}",
                counted(count, "number"),
                counted(players.count(), "player")
            )
        };
        // The user may have written `2,5` to mean 2.5, which YAML reads as two numbers. So mention this if the list is
        // too long.
        let decimals = if count > players.count() { "; for a decimal write 2.5, not a decimal comma" } else { "" };
        let help = format!("write one number for each player, as in {}{decimals}", example_list(players));
        return Err(items.find_map(split_formula_error).unwrap_or_else(|| Problem::new(value.span(), cause, help)));
    }
    for (first, second) in
        items.clone().tuple_windows().filter(|(_, second): &(Value, Value)| second.as_small_integer().is_none())
    {
        if let Some((first, second)) =
            first.text().zip(second.text()).filter(|(first, second)| looks_like_thousands(first, second))
        {
            return Err(thousands_separator_error(&first, &second, value.span()));
        }
    }
    players.try_each(|_| read(items.next().expect("they were counted"), parse_number))
}

/// Returns each player's value in a mapping whose keys are the players' numbers or names. Fails unless every player
/// appears exactly once.
pub(super) fn by_player<'d>(map: Value<'d>, info: &GameInfo) -> Result<PerPlayer<Value<'d>>, Problem> {
    let (players, entries) = (info.players(), || map.entries().into_iter().flatten());
    let error = |why: String| {
        let example =
            players.iter().map(|player| format!("{}: {}", player.number(), 3 + 2 * player.number())).join(", ");
        let help = format!("write one value for all, a list such as {}, or {{{example}}}", example_list(players));
        let cause = format!("this must be one value, or one value for each player, but {why}");
        entries()
            .find_map(|entry| split_formula_error(entry.1))
            .unwrap_or_else(|| Problem::new(map.span(), cause, help))
    };
    let mut own = players.each(|_| None);
    for (key, value) in entries() {
        let player = player_named(info, &SpannedText { text: key.text().unwrap_or_default(), at: key.span() })
            .map_err(|problem| error(problem.cause))?;
        if own[player].replace(value).is_some() {
            return Err(error(format!("{} has two values", info.player_name(player))));
        }
    }
    players.try_each(|player| own[player].ok_or_else(|| error(format!("{} has no value", info.player_name(player)))))
}
