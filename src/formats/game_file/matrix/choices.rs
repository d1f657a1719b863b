//! Reads the names of the strategies in a matrix game, from the keys `rows`, `columns` or `choices`.

use rustc_hash::FxHashSet;

use crate::formats::common::{Problems, quoted};
use crate::formats::formula::FormulaValue;
use crate::formats::game_file::fields::{by_player, list, name};
use crate::formats::game_file::scope::Scope;
use crate::formats::game_file::syntax::document::Value;
use crate::game::PerPlayer;

/// Reads `choices`, and returns the strategy names of each player.
///
/// The file can give one set of strategies for all players, such as `[A, B]` or `{from: 1, to: 9}`. It can also give
/// each player her own set, as in `[[A, B], [C, D]]` or `{Ann: [A, B], Bob: [C, D]}`.
pub(super) fn read_for_all_players(
    choices: Value,
    scope: &Scope,
    problems: &mut Problems,
) -> Option<PerPlayer<Vec<String>>> {
    let players = scope.info.players();
    let is_end = |key: Value| key.text().is_some_and(|key| ["from", "to"].contains(&key.to_lowercase().as_str()));
    let own: Vec<Value> = match (choices.entries(), choices.items()) {
        (Some(entries), _) if !entries.clone().any(|entry| is_end(entry.0)) => {
            problems.ok_or_record(by_player(choices, &scope.info))?.to_vec()
        }
        (_, Some(items))
            if items.clone().count() == players.count() && items.clone().all(|item| item.text().is_none()) =>
        {
            items.collect()
        }
        _ => {
            return read_for_one_player(choices, "choices", scope, problems)
                .map(|names| players.each(|_| names.clone()));
        }
    };
    own.into_iter().map(|own| read_for_one_player(own, "choices", scope, problems)).collect()
}

/// Reads one player's strategy names. The value is a range of numbers, a list of names, or a formula that produces a
/// list. `key` is the value's key in the file, for error messages.
pub(super) fn read_for_one_player(
    value: Value,
    key: &str,
    scope: &Scope,
    problems: &mut Problems,
) -> Option<Vec<String>> {
    let mut placed = Vec::new();
    if value.entries().is_some() {
        let range = scope.range(value, problems)?;
        let mut values = problems.ok_or_record(range.values(&scope.values, &scope.budget))?;
        let mut names = Vec::new();
        problems.ok_or_record(values.try_for_each(|number| {
            scope.budget.spend_on_step(&number);
            names.push(number.readable());
            scope.budget.check(value.span())
        }))?;
        if !names.is_empty() {
            return Some(names);
        }
    } else if let Some(FormulaValue::List(list)) = value.text().and_then(|_| scope.constant(value).ok()) {
        placed.extend(list.items.iter().map(|item| (item.to_string(), value.span())));
    } else {
        for item in list(value, key, "[A, B]", problems) {
            placed.push((name(item, problems)?.text.into_owned(), item.span()));
        }
    }
    let mut seen = FxHashSet::default();
    for (name, at) in placed.iter().filter(|(name, _)| !seen.insert(name)) {
        problems.error(*at, format!("the strategy {} is repeated", quoted(name)), "rename one of the two");
    }
    if placed.is_empty() {
        problems.error(value.span(), format!("`{key}` names no strategy"), format!("write it as in `{key}: [A, B]`"));
        return None;
    }
    Some(placed.into_iter().map(|(name, _)| name).collect())
}
