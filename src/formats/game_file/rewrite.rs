//! A file with other parameters or other numbers, and everything else as it was.

use itertools::Itertools;

use super::outline::{pair, written};
use super::syntax::document::{Document, Syntax, Value};
use crate::game::{Cell, Game, Number, PerPlayer, Player};

/// `None` if a value has no place of its own in the text.
pub(crate) fn with_values_set(text: &str, syntax: Syntax, set: &[(String, Number)]) -> Option<String> {
    if set.is_empty() {
        return Some(text.to_owned());
    }
    let document = Document::quick(text, syntax).ok()?.exact().ok()?;
    let parameters = child(document.root(), "parameters").and_then(Value::entries);
    let mut text = text.to_owned();
    for (key, value) in parameters.into_iter().flatten().collect_vec().into_iter().rev() {
        let Some((_, number)) = set.iter().rfind(|(name, _)| key.text().is_some_and(|key| key == *name)) else {
            continue;
        };
        // An alias stands where its anchor is, which is not after its key.
        let place =
            value.span().range().filter(|place| key.span().range().is_some_and(|key| key.end <= place.start))?;
        let (written, is_quoted) = (number.readable(), text.get(..place.start)?.ends_with(['"', '\'']));
        text.get(place.clone())?;
        text.replace_range(
            place,
            &if written.contains('/') && !is_quoted { format!("\"{written}\"") } else { written },
        );
    }
    Some(text)
}

fn child<'d>(map: Value<'d>, wanted: &str) -> Option<Value<'d>> {
    map.entries()?.find(|(key, _)| key.text().is_some_and(|key| key.eq_ignore_ascii_case(wanted))).map(|entry| entry.1)
}

type Change = (std::ops::Range<usize>, String);

/// The changes that make a number or a pair say `new`.
fn changes(text: &str, value: Value, [old, new]: [PerPlayer<Number>; 2]) -> Option<Vec<Change>> {
    // The quotes go with the number.
    let place = |value: Value| {
        value.text().and(value.span().range()).map(|place| {
            if text[..place.start].ends_with(['"', '\'']) { place.start - 1..place.end + 1 } else { place }
        })
    };
    let Some(items) = value.items() else {
        let is_shared = new.iter().all_equal() && !new[Player::ONE].readable().contains('/');
        return Some(vec![(place(value)?, if is_shared { written(&new[Player::ONE]) } else { pair(&new) })]);
    };
    let changed = items.zip(new.players()).filter(|&(_, player)| old[player] != new[player]);
    changed.map(|(value, player)| Some((place(value)?, written(&new[player])))).collect()
}

/// A file of the game `old`, with the numbers that were typed into `new`. The caller checks the result.
pub(crate) fn with_numbers_changed(text: &str, syntax: Syntax, [old, new]: [&Game; 2]) -> Option<String> {
    let document = Document::quick(text, syntax).ok()?.exact().ok()?;
    let (typed, mut all) = (&new.about().changes.typed, Vec::<Change>::new());
    match (old, new) {
        (Game::Arena(old), Game::Arena(new)) if old.graph.move_count() == new.graph.move_count() => {
            let tail = |edge: &Value| child(*edge, "from").and_then(Value::text).and_then(|name| old.node(&name));
            for (mv, edge) in
                old.graph.all_moves().zip(child(document.root(), "edges")?.items()?.sorted_by_cached_key(tail))
            {
                let numbers = [old, new].map(|arena| arena.amounts(mv));
                if numbers[0] == numbers[1] || !typed.contains(&mv.index()) {
                    continue;
                }
                let key = new.scale.sense.noun();
                if let Some(value) = child(edge, key) {
                    all.extend(changes(text, value, numbers)?);
                } else {
                    // A free move has no number yet, so one goes in before its first key, on that key's line or above it.
                    let first = edge.entries()?.next()?.0.span().range()?.start - usize::from(syntax == Syntax::Json);
                    let before = text[..first].rsplit('\n').next()?;
                    let line_end = if text.contains("\r\n") { "\r\n" } else { "\n" };
                    let after = if text[..first].trim_end().ends_with('{') {
                        ", ".to_owned()
                    } else {
                        line_end.to_owned() + &" ".repeat(before.len())
                    };
                    let key = if syntax == Syntax::Json { format!("\"{key}\"") } else { key.to_owned() };
                    all.push((first..first, format!("{key}: {}{after}", pair(&numbers[1]))));
                }
            }
        }
        (Game::Matrix(old), Game::Matrix(new))
            if old.cells().len() == new.cells().len() && old.players() == new.players() =>
        {
            let table = child(child(document.root(), "matrix")?, new.sense.choose("costs", "payoffs"))?;
            for at in typed.iter().copied().map(Cell) {
                let cell = new
                    .players()
                    .iter()
                    .try_fold(table, |part, player| part.items()?.nth(new.line_at(at, player).0))?;
                let mut numbers = [old, new].map(|matrix| matrix.numbers(at));
                for pair in numbers.iter_mut().filter(|_| new.is_against_nature()) {
                    // Her number then stands alone, as one that both get does.
                    pair[Player::TWO] = pair[Player::ONE].clone();
                }
                if numbers[0] != numbers[1] {
                    all.extend(changes(text, cell, numbers)?);
                }
            }
        }
        _ => return None,
    }
    all.sort_by_key(|change| change.0.start);
    let (mut changed, mut copied) = (String::new(), 0);
    for (place, number) in all {
        changed.extend([text.get(copied..place.start)?, &number]);
        copied = place.end;
    }
    Some(changed + text.get(copied..)?)
}
