//! Reads and writes this program's own game files, in YAML or JSON. Both use the same keys.
//!
//! The submodule `syntax` parses the text into a tree of values. This file reads the keys that all games share, such as
//! `players`. It then calls one of four submodules, depending on how the file describes its game:
//!
//! - `arena` reads a graph whose nodes and edges are listed.
//! - `matrix` reads a table of costs or payoffs.
//! - `map` reads a grid of tiles.
//! - `rules` reads a graph that is described by formulas.

mod arena;
pub(super) mod aria;
pub(crate) mod embedded;
mod fields;
mod lets;
pub(crate) mod map;
mod matrix;
mod rules;
mod scope;
mod sections;
pub(super) mod syntax;
pub(crate) mod write;

use self::fields::{fields, name, optional_text};
use self::map::rows::SourceRows;
use self::scope::Scope;
use self::syntax::document::{Document, Syntax, Value};
use self::syntax::yaml_rewrite::rewrite_tags_and_anchors;
use super::common::{
    Problem, ProblemKind, Problems, Span, Strictness, closest_match, parse_number, quoted, unknown_format_error,
};
use crate::game::display::format_number;
use crate::game::text::display_name;
use crate::game::{Exact, Game, GameInfo, GameTemplate, Number, PerPlayer, Player, Players};

const KEYS: [&str; 16] = [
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
    "words",
    "$schema",
];

/// The keys of a strategy file, which describes one player's plan for a game. The last three keys also occur in game
/// files.
pub(super) const STRATEGY_KEYS: [&str; 7] = ["player", "moves", "states", "choice", "name", "description", "version"];

/// The size in bytes of the longest file that counts as short. For a longer file, the function `read` saves time by
/// first trying to build the game without the positions of the values in the text.
const SHORT_FILE_BYTES: usize = 1 << 16;

/// Reads a game from a YAML or JSON text. `overrides` gives new values to some of the game's parameters.
///
/// Returns `Err` for a syntax error or for a file that is not a game, because nothing else can then be checked. All
/// other mistakes are added to `problems`.
pub(super) fn read(
    source: &str,
    syntax: Syntax,
    strictness: Strictness,
    overrides: &[(String, Number)],
    problems: &mut Problems,
) -> Result<Option<Game>, Problem> {
    let explain_map_error =
        |problem| SourceRows::find(source, Span::default()).and_then(|rows| rows.syntax_mistake()).unwrap_or(problem);
    let text = if syntax == Syntax::Yaml {
        rewrite_tags_and_anchors(source).map_err(explain_map_error)?
    } else {
        source.into()
    };
    let document = Document::parse(&text, syntax).map_err(explain_map_error)?;
    if document
        .root()
        .entries()
        .into_iter()
        .flatten()
        .any(|(key, _)| key.text().is_some_and(|key| ["pages", "page", "games"].contains(&&*key.to_lowercase())))
    {
        return Err(Problem::without_span("this is a lesson, not a game", "open it with `regret learn FILE`")
            .with_kind(ProblemKind::Lesson));
    }
    if is_strategy(document.root()) {
        let help = "test it with `regret evaluate GAME --strategy FILE`, or open its game and press c and then o";
        return Err(Problem::without_span("this is a strategy, not a game", help).with_kind(ProblemKind::Strategy));
    }
    if is_foreign(document.root()) {
        return Err(unknown_format_error());
    }
    // Error messages need the position of every value, and finding those takes a second parse. So for a long file,
    // first try to build the game without the positions. If that gives any error or warning, the game is built again
    // below.
    //
    // A short file skips this attempt. It is fast to parse, but its formulas may describe a huge game, which we do not
    // want to build twice.
    if strictness == Strictness::Load && source.len() > SHORT_FILE_BYTES {
        let mut first_problems = Problems::default();
        if let Some(game) =
            read_game(document.root(), (source, Some(syntax)), strictness, overrides, &mut first_problems)
                .filter(|_| first_problems.is_empty())
        {
            return Ok(Some(game));
        }
    }
    Ok(read_game(document.with_all_positions()?.root(), (source, Some(syntax)), strictness, overrides, problems))
}

/// Returns whether the file is a strategy file. Such a file has the key `player`, and all its keys are in
/// `STRATEGY_KEYS`.
///
/// The key `player` alone is not enough, because it could be a misspelling of `players` in a game file.
fn is_strategy(root: Value) -> bool {
    let keys = || root.keys();
    keys().any(|key| key == "player") && keys().all(|key| STRATEGY_KEYS.contains(&&*key))
}

/// Returns whether the file belongs to another program. This is true if none of its keys looks like a key of a game
/// file. It is also true for a graph saved by the Python library networkx.
fn is_foreign(root: Value) -> bool {
    let keys = || root.keys();
    keys().any(|key| key == "multigraph") || !keys().any(|key| closest_match(&key, KEYS).is_some() || key == "<<")
}

/// Reads a game from its parsed top-level value. `text` is the whole file.
///
/// A game stores a copy of `text` if it has parameters, rules, a map, or a mapping (such as a range) under `matrix`.
/// The game can then be rebuilt, for example with other parameter values.
///
/// If the game is only a part of the file, as in a lesson, pass `None` as `syntax`. The game then stores no copy.
fn read_game(
    root: Value,
    (text, syntax): (&str, Option<Syntax>),
    strictness: Strictness,
    overrides: &[(String, Number)],
    problems: &mut Problems,
) -> Option<Game> {
    if aria::is_aria(root) {
        return aria::read(root, strictness, problems).map(Game::Arena);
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
        words,
        _,
    ] = fields(root, &KEYS, "a game", "start: A", problems)?;
    if let Some(version) = version {
        let text = version.text().unwrap_or_default();
        if !parse_number(&text, version.span()).is_ok_and(|number| number == Exact::ONE) {
            let cause = format!("this program reads version 1 of the format, not {}", quoted(&text));
            problems.error(version.span(), cause, "write `version: 1`, or install a newer version of this program");
            return None;
        }
    }
    let mut scope = Scope::default();
    scope.add_words(words, problems);
    scope.add_parameters(parameters, overrides, problems);
    if parameters.or(words).is_some() && problems.has_errors() {
        return None;
    }
    let has_range =
        matrix.and_then(Value::entries).is_some_and(|mut entries| entries.any(|(_, value)| value.entries().is_some()));
    let template = syntax.filter(|_| parameters.or(rules).or(map).is_some() || has_range).map(|syntax| GameTemplate {
        text: text.into(),
        is_json: syntax == Syntax::Json,
        parameters: scope.parameters(),
        overrides: overrides.to_vec(),
    });
    let info = GameInfo {
        template,
        name: optional_text(title, problems),
        description: with_parameter_values(&optional_text(description, problems), &scope.parameters()),
        source: optional_text(source, problems),
        player_names: match players {
            Some(players) => player_names(players, &scope, problems)?,
            None => GameInfo::unnamed(map.map_or(Players::TWO, map::count_walkers)).player_names,
        },
        conversion_note: None,
        table_note: None,
    };
    scope.add_players(&info.player_names);
    let parts = arena::ArenaKeys { start, targets, nodes, edges, layout };
    let kinds = [matrix, map, rules, start.or(targets).or(nodes).or(edges).or(layout)];
    if let Some(stray) = kinds.into_iter().flatten().nth(1) {
        // In this case, the file seems to describe its game in two ways, such as `matrix` and `map`. But the cause may
        // be a misspelt key. The function `fields` reports such a key, and then treats it as the known key that it
        // resembles. So report the conflict only if there is no earlier error.
        if !problems.has_errors() {
            let cause = "this file mixes two ways to give a game (a matrix, a map, rules or a listed arena)";
            let help = "keep either `matrix`, or `map`, or `rules`, or `start`, `targets`, `nodes` and `edges`";
            problems.error(stray.span(), cause, help);
        }
        return None;
    }
    let game = match (matrix, map, rules) {
        (Some(matrix), ..) => matrix::read(info, matrix, &scope, problems).map(Game::Matrix),
        (_, Some(map), _) => map::read(info, (map, text), &scope, strictness, problems).map(Game::Arena),
        (.., Some(rules)) => rules::read(info, rules, &scope, strictness, problems).map(Game::Arena),
        _ => arena::read(info, root, parts, &scope, strictness, problems).map(Game::Arena),
    };
    problems.append(scope.warnings.take());
    game
}

/// Fills in the parameters in a game's description. For example, `{penalty}` becomes `2` if the parameter `penalty` is
/// 2. Any other braces are ordinary text.
fn with_parameter_values(description: &str, parameters: &[(String, Number)]) -> String {
    let mut pieces = description.split('{');
    let mut filled = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let value_and_rest = piece.split_once('}').and_then(|(name, rest)| {
            let (_, value) = parameters.iter().find(|(known, _)| known == name)?;
            Some((format_number(value), rest))
        });
        match value_and_rest {
            Some((value, rest)) => filled.extend([&value, rest]),
            None => filled.extend(["{", piece]),
        }
    }
    filled
}

/// Reads `players`, which is a list of names or a count, and returns each player's name.
fn player_names(value: Value, scope: &Scope, problems: &mut Problems) -> Option<PerPlayer<String>> {
    const HELP: &str = "write `players: [Ann, Bob]`, or a count such as `players: 3`";
    let count = match value.items() {
        Some(names) => Exact::from_u64(names.count() as u64),
        None => problems.ok_or_record(
            scope.amount(value, parse_number).map_err(|problem| Problem { help: HELP.to_owned(), ..problem }),
        )?,
    };
    let Some(players) = Player::ALL
        .into_iter()
        .find(|last| Exact::from_u64(last.number() as u64) == count)
        .and_then(|last| Players::new(last.number()))
    else {
        problems.error(
            value.span(),
            format!("a game must have 1 to {} players, not {}", Player::MAX, display_name(&count.readable())),
            HELP,
        );
        return None;
    };
    match value.items() {
        Some(names) => names.map(|value| Some(name(value, problems)?.text.into_owned())).collect(),
        None => Some(GameInfo::unnamed(players).player_names),
    }
}
