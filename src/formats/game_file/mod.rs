//! The keys of a game file, which YAML and JSON share.

mod arena;
mod aria;
mod fields;
mod map;
mod matrix;
mod outline;
pub(super) mod rewrite;
mod rules;
mod scope;
pub(super) mod syntax;
pub(super) mod write;

use self::fields::{fields, list, name, optional_text};
use self::scope::Scope;
use self::syntax::document::{Document, Syntax, Value};
use self::syntax::yaml_properties::prepare;
use super::common::format::foreign;
use super::common::number::parse_number;
use super::common::problem::{Problem, Problems, nearest, quoted};
use super::common::rigour::Rigour;
use super::formula::Exact;
use crate::game::{About, Blueprint, Changes, Game, Number, PerPlayer};

const KEYS: [&str; 15] = [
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
    "rules",
    "parameters",
    "$schema",
];

const SHORT: usize = 1 << 16;

/// `Err` is a mistake of syntax or another kind of file, after which nothing else can be checked.
pub(super) fn read(
    source: &str,
    syntax: Syntax,
    rigour: Rigour,
    set: &[(String, Number)],
    problems: &mut Problems,
) -> Result<Option<Game>, Problem> {
    let text = if syntax == Syntax::Yaml { prepare(source)? } else { source.into() };
    let document = Document::quick(&text, syntax)?;
    if is_foreign(document.root()) {
        return Err(foreign());
    }
    // A short file may stand for a huge game, which is not to be built twice.
    if rigour == Rigour::Load && source.len() > SHORT {
        let mut unplaced = Problems::default();
        if let Some(game) =
            game(document.root(), (source, syntax), rigour, set, &mut unplaced).filter(|_| unplaced.is_empty())
        {
            return Ok(Some(game));
        }
    }
    Ok(game(document.exact()?.root(), (source, syntax), rigour, set, problems))
}

/// Whether it has none of a game's keys, or is a graph as networkx writes one.
fn is_foreign(root: Value) -> bool {
    let keys = || root.entries().into_iter().flatten().filter_map(|(key, _)| key.text());
    keys().any(|key| key == "multigraph") || !keys().any(|key| nearest(&key, KEYS).is_some() || key == "<<")
}

fn game(
    root: Value,
    (text, syntax): (&str, Syntax),
    rigour: Rigour,
    set: &[(String, Number)],
    problems: &mut Problems,
) -> Option<Game> {
    if aria::is_aria(root) {
        return aria::read(root, rigour, problems).map(Game::Arena);
    }
    let [
        version,
        title,
        description,
        source,
        players,
        start,
        targets,
        nodes,
        edges,
        layout,
        matrix,
        map,
        rules,
        parameters,
        _,
    ] = fields(root, &KEYS, "a game", "start: A", problems)?;
    if let Some(version) = version {
        let text = version.text().unwrap_or_default();
        if !parse_number(&text, version.span()).is_ok_and(|number| num_traits::One::is_one(&number)) {
            let cause = format!("this program reads version 1 of the format, not {}", quoted(&text));
            problems.error(version.span(), cause, "write `version: 1`, or update regret");
            return None;
        }
    }
    let scope = Scope::of_parameters(parameters, set, problems);
    if parameters.is_some() && problems.has_errors() {
        return None;
    }
    let has_range =
        matrix.and_then(Value::entries).is_some_and(|mut entries| entries.any(|(_, value)| value.entries().is_some()));
    let blueprint = (parameters.or(rules).or(map).is_some() || has_range).then(|| Blueprint {
        text: text.into(),
        is_json: syntax == Syntax::Json,
        parameters: scope.names.iter().cloned().zip(scope.values.iter().map(Exact::number)).collect(),
        set: set.to_vec(),
    });
    let about = About {
        blueprint,
        name: optional_text(title, problems),
        description: optional_text(description, problems),
        source: optional_text(source, problems),
        players: players.and_then(|players| player_names(players, problems)).unwrap_or(About::default().players),
        conversion: None,
        changes: Changes::default(),
    };
    let parts = arena::Parts { start, targets, nodes, edges, layout };
    let kinds = [matrix, map, rules, start.or(targets).or(nodes).or(edges).or(layout)];
    if let Some(stray) = kinds.into_iter().flatten().nth(1) {
        let mend = "keep either `matrix`, or `map`, or `rules`, or `start`, `targets`, `nodes` and `edges`";
        problems.error(
            stray.span(),
            "a game is a matrix, a map, rules or a listed arena, and this has parts of two",
            mend,
        );
    }
    match (matrix, map, rules) {
        (Some(matrix), ..) => matrix::read(about, matrix, &scope, problems).map(Game::Matrix),
        (_, Some(map), _) => map::read(about, map, &scope, rigour, problems).map(Game::Arena),
        (.., Some(rules)) => rules::read(about, rules, &scope, rigour, problems).map(Game::Arena),
        _ => arena::read(about, root, parts, &scope, rigour, problems).map(Game::Arena),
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
