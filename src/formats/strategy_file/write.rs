//! Writes one player's strategy as a YAML or JSON file. The module `read` reads such files.

use itertools::Itertools;

use super::moves::{MoveName, move_name};
use crate::formats::common::{Format, SpannedText, WriteError, player_named};
use crate::formats::game_file::write::{quote, scalar};
use crate::game::{Game, WrittenChoices, WrittenState, WrittenStrategy};

/// Returns the text of the strategy file. Returns an error if `format` is neither YAML nor JSON.
///
/// # Panics
///
/// Panics if the strategy does not fit the kind of game. For example, a strategy for a matrix does not fit an arena (a
/// game graph).
pub(crate) fn write(game: &Game, strategy: &WrittenStrategy, format: Format) -> Result<String, WriteError> {
    let text: fn(&str) -> String = match format {
        Format::Yaml => scalar,
        Format::Json => quote,
        _ => return Err(WriteError("a strategy can be written only as YAML or JSON".to_owned())),
    };
    let entry = |key: &str, value: &str| {
        let key = text(key);
        // In YAML, a key of more than 1,024 characters must be introduced by `?`. A shorter key may have a `?` too, so
        // it is safe to test for the lower limit of 1,000 bytes.
        if format == Format::Yaml && key.len() > 1000 {
            format!("? {key}\n  : {value}")
        } else {
            format!("{key}: {value}")
        }
    };
    let written_move = |arena, mv| match move_name(arena, mv) {
        MoveName::Word(word) => text(word),
        MoveName::Index(index) => format!("{{{}}}", entry("index", &index.to_string())),
    };
    let choices = match (&strategy.choices, game) {
        (WrittenChoices::Line(line), Game::Matrix(matrix)) => {
            entry("choice", &text(&matrix.strategies(strategy.player)[line.0]))
        }
        (WrittenChoices::Moves(moves), Game::Arena(arena)) => {
            let lines = moves.iter().map(|&mv| entry(arena.node_name(arena.ends(mv).0), &written_move(arena, mv)));
            section(&text("moves"), ["{", "}"], "", &lines.collect_vec(), format)
        }
        (WrittenChoices::States(states), Game::Arena(arena)) => {
            let line = |WrittenState { node, next }: &WrittenState| {
                let mut parts = vec![entry("node", &text(arena.node_name(*node)))];
                let own = next.first().filter(|_| arena.owner(*node) == strategy.player);
                parts.extend(own.map(|&(mv, _)| entry("move", &written_move(arena, mv))));
                parts.push(entry("next", &format!("[{}]", next.iter().map(|(_, state)| state).format(", "))));
                format!("{{{}}}", parts.join(", "))
            };
            section(&text("states"), ["[", "]"], "- ", &states.iter().map(line).collect_vec(), format)
        }
        _ => panic!("the strategy is for another kind of game"),
    };
    let player = entry("player", &player_word(game, strategy, text));
    Ok(if format == Format::Json {
        format!("{{\n{player},\n{choices}\n}}\n")
    } else {
        format!("{player}\n{choices}\n")
    })
}

/// Returns the value for the `player` key. This is the player's name, or the player's number if the name is ambiguous.
fn player_word(game: &Game, strategy: &WrittenStrategy, text: fn(&str) -> String) -> String {
    let name = game.player_name(strategy.player).trim();
    let is_clear =
        !name.is_empty() && player_named(game.info(), &SpannedText::without_span(name)) == Ok(strategy.player);
    if is_clear { text(name) } else { strategy.player.number().to_string() }
}

/// Formats `key` and its value, which is a mapping or a list. `lines` holds the entries of the value, one for each
/// line.
///
/// JSON puts the entries between the brackets `open` and `close`. YAML puts `bullet` before each entry, and uses the
/// brackets only if there are no entries.
fn section(key: &str, [open, close]: [&str; 2], bullet: &str, lines: &[String], format: Format) -> String {
    match format {
        _ if lines.is_empty() => format!("{key}: {open}{close}"),
        Format::Json => format!("{key}: {open}\n  {}\n{close}", lines.join(",\n  ")),
        _ => format!("{key}:\n  {bullet}{}", lines.join(&format!("\n  {bullet}"))),
    }
}
