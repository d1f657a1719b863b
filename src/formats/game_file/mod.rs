//! The keys of a game file, which YAML and JSON share.

mod arena;
pub(super) mod aria;
pub(crate) mod embedded;
mod fields;
mod lets;
pub(crate) mod map;
mod matrix;
mod outline;
mod rules;
mod scope;
pub(super) mod syntax;
pub(crate) mod write;

use self::fields::{fields, name, optional_text};
use self::map::rows::WrittenRows;
use self::scope::Scope;
use self::syntax::document::{Document, Syntax, Value};
use self::syntax::yaml_properties::prepare;
use super::common::{Kind, Problem, Problems, Rigour, Span, foreign, nearest, parse_number, quoted};
use crate::game::text::shown;
use crate::game::words::number;
use crate::game::{About, Blueprint, Exact, Game, Number, PerPlayer, Player, Players};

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

/// The keys of a strategy file. The first four are not keys of a game.
pub(super) const STRATEGY_KEYS: [&str; 7] = ["player", "moves", "states", "choice", "name", "description", "version"];

const SHORT: usize = 1 << 16;

/// `Err` is a mistake of syntax or another kind of file, after which nothing else can be checked.
pub(super) fn read(
    source: &str,
    syntax: Syntax,
    rigour: Rigour,
    set: &[(String, Number)],
    problems: &mut Problems,
) -> Result<Option<Game>, Problem> {
    let by_floor =
        |problem| WrittenRows::find(source, Span::default()).and_then(|rows| rows.syntax_mistake()).unwrap_or(problem);
    let text = if syntax == Syntax::Yaml { prepare(source).map_err(by_floor)? } else { source.into() };
    let document = Document::quick(&text, syntax).map_err(by_floor)?;
    if document
        .root()
        .entries()
        .into_iter()
        .flatten()
        .any(|(key, _)| key.text().is_some_and(|key| ["pages", "page", "games"].contains(&&*key.to_lowercase())))
    {
        return Err(
            Problem::anywhere("this is a lesson, not a game", "open it with `regret learn FILE`").of_kind(Kind::Lesson)
        );
    }
    if is_strategy(document.root()) {
        let help = "test it with `regret evaluate GAME --strategy FILE`, or open its game and press c and then o";
        return Err(Problem::anywhere("this is a strategy, not a game", help).of_kind(Kind::Strategy));
    }
    if is_foreign(document.root()) {
        return Err(foreign());
    }
    // A short file may stand for a huge game, which is not to be built twice.
    if rigour == Rigour::Load && source.len() > SHORT {
        let mut unplaced = Problems::default();
        if let Some(game) =
            game(document.root(), (source, Some(syntax)), rigour, set, &mut unplaced).filter(|_| unplaced.is_empty())
        {
            return Ok(Some(game));
        }
    }
    Ok(game(document.exact()?.root(), (source, Some(syntax)), rigour, set, problems))
}

/// Returns whether the keys are those of a strategy file. A game with a few misspelt keys has others too.
fn is_strategy(root: Value) -> bool {
    let keys = || root.entries().into_iter().flatten().filter_map(|(key, _)| key.text());
    keys().any(|key| key == "player") && keys().all(|key| STRATEGY_KEYS.contains(&&*key))
}

/// Whether it has none of a game's keys, or is a graph as networkx writes one.
fn is_foreign(root: Value) -> bool {
    let keys = || root.entries().into_iter().flatten().filter_map(|(key, _)| key.text());
    keys().any(|key| key == "multigraph") || !keys().any(|key| nearest(&key, KEYS).is_some() || key == "<<")
}

/// The syntax is `None` where the game is only a part of the text, which therefore cannot build it again.
fn game(
    root: Value,
    (text, syntax): (&str, Option<Syntax>),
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
    scope.add_parameters(parameters, set, problems);
    if parameters.or(words).is_some() && problems.has_errors() {
        return None;
    }
    let has_range =
        matrix.and_then(Value::entries).is_some_and(|mut entries| entries.any(|(_, value)| value.entries().is_some()));
    let blueprint = syntax.filter(|_| parameters.or(rules).or(map).is_some() || has_range).map(|syntax| Blueprint {
        text: text.into(),
        is_json: syntax == Syntax::Json,
        parameters: scope.parameters(),
        set: set.to_vec(),
    });
    let about = About {
        blueprint,
        name: optional_text(title, problems),
        description: with_parameter_values(&optional_text(description, problems), &scope.parameters()),
        source: optional_text(source, problems),
        players: match players {
            Some(players) => player_names(players, &scope, problems)?,
            None => About::unnamed(map.map_or(Players::TWO, map::walkers)).players,
        },
        conversion: None,
        table_note: None,
    };
    scope.add_players(&about.players);
    let parts = arena::Parts { start, targets, nodes, edges, layout };
    let kinds = [matrix, map, rules, start.or(targets).or(nodes).or(edges).or(layout)];
    if let Some(stray) = kinds.into_iter().flatten().nth(1) {
        // An unknown key that was taken for one of these has been reported already.
        if !problems.has_errors() {
            let cause = "this file mixes two ways to give a game (a matrix, a map, rules or a listed arena)";
            let mend = "keep either `matrix`, or `map`, or `rules`, or `start`, `targets`, `nodes` and `edges`";
            problems.error(stray.span(), cause, mend);
        }
        return None;
    }
    let game = match (matrix, map, rules) {
        (Some(matrix), ..) => matrix::read(about, matrix, &scope, problems).map(Game::Matrix),
        (_, Some(map), _) => map::read(about, (map, text), &scope, rigour, problems).map(Game::Arena),
        (.., Some(rules)) => rules::read(about, rules, &scope, rigour, problems).map(Game::Arena),
        _ => arena::read(about, root, parts, &scope, rigour, problems).map(Game::Arena),
    };
    problems.append(scope.warnings.take());
    game
}

/// Replaces each `{name}` of a parameter with its value. Any other braces are ordinary text.
fn with_parameter_values(description: &str, parameters: &[(String, Number)]) -> String {
    let mut pieces = description.split('{');
    let mut filled = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let value_and_rest = piece.split_once('}').and_then(|(name, rest)| {
            let (_, value) = parameters.iter().find(|(known, _)| known == name)?;
            Some((number(value), rest))
        });
        match value_and_rest {
            Some((value, rest)) => filled.extend([&value, rest]),
            None => filled.extend(["{", piece]),
        }
    }
    filled
}

/// A list of names, or a count.
fn player_names(value: Value, scope: &Scope, problems: &mut Problems) -> Option<PerPlayer<String>> {
    const MEND: &str = "write `players: [Ann, Bob]`, or a count such as `players: 3`";
    let count = match value.items() {
        Some(names) => Exact::count(names.count() as u64),
        None => problems
            .keep(scope.amount(value, parse_number).map_err(|problem| Problem { mend: MEND.to_owned(), ..problem }))?,
    };
    let Some(players) = Player::ALL
        .into_iter()
        .find(|last| Exact::count(last.number() as u64) == count)
        .and_then(|last| Players::new(last.number()))
    else {
        problems.error(
            value.span(),
            format!("a game must have 1 to {} players, not {}", Player::MOST, shown(&count.readable())),
            MEND,
        );
        return None;
    };
    match value.items() {
        Some(names) => names.map(|value| Some(name(value, problems)?.text.into_owned())).collect(),
        None => Some(About::unnamed(players).players),
    }
}
