//! The keys of a game file, which YAML and JSON share.

mod arena;
mod fields;
mod map;
mod matrix;
mod outline;
pub(super) mod syntax;
pub(super) mod write;

use self::fields::{fields, list, name, optional_text};
use self::syntax::document::{Document, Syntax, Value};
use super::common::number::parse_number;
use super::common::problem::{Problem, Problems, quoted};
use super::common::rigour::Rigour;
use crate::game::{About, Game, PerPlayer};

const KEYS: [&str; 13] = [
    "version",
    "name",
    "description",
    "source",
    "players",
    "start",
    "targets",
    "nodes",
    "edges",
    "layout",
    "matrix",
    "map",
    "$schema",
];

/// `Err` is a mistake of syntax, after which nothing else can be checked.
pub(super) fn read(
    source: &str,
    syntax: Syntax,
    rigour: Rigour,
    problems: &mut Problems,
) -> Result<Option<Game>, Problem> {
    let document = Document::quick(source, syntax)?;
    if rigour == Rigour::Load {
        let mut unplaced = Problems::default();
        if let Some(game) = game(document.root(), rigour, &mut unplaced).filter(|_| unplaced.is_empty()) {
            return Ok(Some(game));
        }
    }
    Ok(game(document.exact()?.root(), rigour, problems))
}

fn game(root: Value, rigour: Rigour, problems: &mut Problems) -> Option<Game> {
    let [version, title, description, source, players, start, targets, nodes, edges, layout, matrix, map, _] =
        fields(root, &KEYS, "a game", "start: A", problems)?;
    if let Some(version) = version {
        let text = version.text().unwrap_or_default();
        if !parse_number(&text, version.span()).is_ok_and(|number| num_traits::One::is_one(&number)) {
            let cause = format!("this program reads version 1 of the format, not {}", quoted(&text));
            problems.error(version.span(), cause, "write `version: 1`, or update regret");
            return None;
        }
    }
    let about = About {
        name: optional_text(title, problems),
        description: optional_text(description, problems),
        source: optional_text(source, problems),
        players: players.and_then(|players| player_names(players, problems)).unwrap_or(About::default().players),
        conversion: None,
    };
    let parts = arena::Parts { start, targets, nodes, edges, layout };
    let kinds = [matrix, map, start.or(targets).or(nodes).or(edges).or(layout)];
    if let Some(stray) = kinds.into_iter().flatten().nth(1) {
        let mend = "keep either `matrix`, or `map`, or `start`, `targets`, `nodes` and `edges`";
        problems.error(stray.span(), "a game is a matrix, a map or a listed arena, and this has parts of two", mend);
    }
    match (matrix, map) {
        (Some(matrix), _) => matrix::read(about, matrix, problems).map(Game::Matrix),
        (None, Some(map)) => map::read(about, map, rigour, problems).map(Game::Arena),
        (None, None) => arena::read(about, root, parts, rigour, problems).map(Game::Arena),
    }
}

fn player_names(value: Value, problems: &mut Problems) -> Option<PerPlayer<String>> {
    let names: Vec<Value> = list(value, "players", "[Ann, Bob]", problems).collect();
    let [first, second] = names[..] else {
        problems.error(
            value.span(),
            format!("a game has two players, not {}", names.len()),
            "write `players: [Ann, Bob]`",
        );
        return None;
    };
    Some(PerPlayer([name(first, problems)?.text.into_owned(), name(second, problems)?.text.into_owned()]))
}
