//! Reads a strategy file (YAML or JSON), and checks that the strategy fits its game.
//!
//! The key `player` says whose strategy it is. If the game is an arena (a game graph), the strategy is under the key
//! `moves` or `states`. If the game is a matrix, the strategy is under the key `choice`.

use std::path::Path;

use itertools::Itertools;

use super::moves::{possible_moves, read_move, read_node};
use super::states::read_states;
use crate::formats::common::{
    Format, Problem, Problems, ReadError, Span, closest_match, decode, parse_number, player_named, quoted,
};
use crate::formats::game_file::STRATEGY_KEYS;
use crate::formats::game_file::embedded::{Syntax, Value, entries, fields, name, required, with_root};
use crate::formats::read::{check_contents, check_size, size_limit};
use crate::game::text::{display_name, listed_with};
use crate::game::traversal::ShortestPaths;
use crate::game::{Arena, Game, Line, Matrix, MoveId, NodeId, NodeMap, Player, WrittenChoices, WrittenStrategy};

/// What the caller requires of a strategy file.
#[derive(Clone, Copy, Default)]
pub(crate) struct StrategyOptions {
    /// If this is set, the strategy must belong to this player, and the file may leave out its `player` key.
    pub player: Option<Player>,
    /// Whether the strategy may be incomplete, so that some reachable nodes have no move. The explorer needs this when
    /// the user chooses only a few of a player's moves, and leaves the rest to the solver.
    pub may_be_partial: bool,
}

/// Reads a strategy for `game` from the contents of a file.
///
/// `file` is the name that appears in messages. If it ends in `.json` the text is parsed as JSON, and otherwise as
/// YAML.
pub(crate) fn read(
    game: &Game,
    bytes: Vec<u8>,
    file: &str,
    options: StrategyOptions,
) -> Result<WrittenStrategy, ReadError> {
    let is_json = Format::from_path(Path::new(file)) == Some(Format::Json);
    let (format, syntax) = if is_json { (Format::Json, Syntax::Json) } else { (Format::Yaml, Syntax::Yaml) };
    check_size(bytes.len(), size_limit(format)).map_err(|problem| ReadError::new(file, problem))?;
    let mut problems = Problems::default();
    let source = decode(bytes, &mut problems);
    let read = if problems.has_errors() {
        Ok(None)
    } else {
        check_contents(&source, &format!("write a strategy as in `{}`", example(game)))
            .and_then(|()| with_root(syntax, &source, |root| read_root(game, root, options, &mut problems)))
    };
    let strategy = problems.ok_or_record(read).flatten().filter(|_| !problems.has_errors());
    strategy.ok_or_else(|| ReadError(problems.report(file, &source)))
}

fn example(game: &Game) -> &'static str {
    match game {
        Game::Arena(_) => "{player: 1, moves: {NODE: MOVE}}",
        Game::Matrix(_) => "{player: 1, choice: NAME}",
    }
}

fn read_root(game: &Game, root: Value, options: StrategyOptions, problems: &mut Problems) -> Option<WrittenStrategy> {
    let example = example(game);
    let has_key = |wanted: &[&str]| {
        root.entries().into_iter().flatten().any(|(key, _)| key.text().is_some_and(|key| wanted.contains(&&*key)))
    };
    if has_key(&["edges", "matrix", "rules", "map"]) && !has_key(&STRATEGY_KEYS[..4]) {
        problems.add(Problem::without_span(
            "this is a game, not a strategy",
            format!("write a strategy as in `{example}`"),
        ));
        return None;
    }
    let [player, moves, states, choice, _, _, version] = fields(root, &STRATEGY_KEYS, "a strategy", example, problems)?;
    if let Some(version) = version.filter(|version| version.text().is_none_or(|text| text != "1")) {
        problems.error(version.span(), "this program reads only version 1 of strategy files", "use a newer program");
    }
    if problems.has_errors() {
        return None;
    }
    let player = read_player(game, player, root, options.player, problems)?;
    let choices = match (game, moves, states, choice) {
        (Game::Matrix(matrix), None, None, choice) => {
            let choice = required(choice, root, "choice", &display_name(&matrix.strategies(player)[0]), problems)?;
            WrittenChoices::Line(read_choice(matrix, player, choice, problems)?)
        }
        (Game::Arena(arena), None, Some(states), None) => {
            WrittenChoices::States(read_states(arena, player, states, problems)?)
        }
        (Game::Arena(arena), moves, None, None) => {
            let chosen = read_moves(arena, player, moves, problems);
            if !options.may_be_partial && !problems.has_errors() {
                report_missing_choices(arena, player, &chosen, key_span(root, "moves"), problems);
            }
            WrittenChoices::Moves(chosen.iter().flatten().copied().collect())
        }
        (Game::Arena(_), _, Some(states), None) => {
            problems.error(states.span(), "a strategy cannot have both `moves` and `states`", "keep one of the two");
            return None;
        }
        (_, moves, states, choice) => {
            let (cause, stray) = match game {
                Game::Arena(_) => ("the game is an arena, so a strategy needs a move for each node", choice),
                Game::Matrix(_) => ("the game is a matrix, which has no nodes or moves", moves.or(states)),
            };
            problems.error(stray.unwrap_or(root).span(), cause, format!("write the strategy as in `{example}`"));
            return None;
        }
    };
    Some(WrittenStrategy { player, choices })
}

/// Returns the position of the top-level key `wanted`, or the position of `root` if the key is missing.
fn key_span(root: Value, wanted: &str) -> Span {
    let mut keys = root.entries().into_iter().flatten().map(|(key, _)| key);
    keys.find(|key| key.text().is_some_and(|text| text.eq_ignore_ascii_case(wanted))).unwrap_or(root).span()
}

fn read_player(
    game: &Game,
    value: Option<Value>,
    root: Value,
    expected: Option<Player>,
    problems: &mut Problems,
) -> Option<Player> {
    let info = game.info();
    if value.is_none() && expected.is_some() {
        return expected;
    }
    let word = name(required(value, root, "player", &info.player_name(Player::ONE), problems)?, problems)?;
    let player = problems.ok_or_record(player_named(info, &word))?;
    if let Some(expected) = expected.filter(|&expected| expected != player) {
        let [own, asked] = [player, expected].map(|whose| info.player_name(whose));
        let help = format!("ask for {own}'s strategy, or do not name a player at all");
        problems.error(word.at, format!("this is a strategy of {own}, but one of {asked} was asked for"), help);
        return None;
    }
    Some(player)
}

/// Looks up the strategy whose name is in `value`, among the player's strategies in the matrix. The returned `Line` is
/// the index of that strategy.
fn read_choice(matrix: &Matrix, player: Player, value: Value, problems: &mut Problems) -> Option<Line> {
    let (word, names) = (name(value, problems)?, matrix.strategies(player));
    // If no name matches, compare the names as numbers. Then `0.5` also finds a strategy called `1/2`.
    let by_number = || {
        let number = parse_number(&word.text, word.at).ok()?;
        let is_equal = |name: &String| parse_number(name, word.at).is_ok_and(|own| own == number);
        names.iter().positions(is_equal).exactly_one().ok()
    };
    let found = names.iter().position(|name| *name == word.text).or_else(by_number);
    if found.is_none() {
        let help = match closest_match(&word.text, names.iter().map(String::as_str)) {
            Some(meant) if names.len() > 8 => format!("did you mean {}?", quoted(meant)),
            _ => format!("write {}", listed_with(names.iter().map(|name| quoted(name)), 8, "or")),
        };
        problems.error(
            word.at,
            format!("{} has no strategy {}", matrix.info.player_name(player), quoted(&word.text)),
            help,
        );
    }
    found.map(Line)
}

/// Reads the `moves` mapping, and returns the move that it chooses at each node.
fn read_moves(arena: &Arena, player: Player, value: Option<Value>, problems: &mut Problems) -> NodeMap<Option<MoveId>> {
    let mut chosen = NodeMap::filled(arena.graph.node_count(), None);
    let Some(value) = value.filter(|value| !value.is_null()) else { return chosen };
    let Some(entries) = entries(value, problems) else {
        problems.error(
            value.span(),
            "`moves` must be a map from nodes to moves",
            "write it as in `moves: {NODE: MOVE}`",
        );
        return chosen;
    };
    for (key, choice) in entries {
        let Some(node) = read_node(arena, key, problems) else { continue };
        let here = || quoted(arena.node_name(node));
        if chosen[node].is_some() {
            problems.error(key.span(), format!("the node {} is listed twice", here()), "keep one of the two");
        } else if arena.owner(node) != player && arena.moves(node).len() > 0 {
            let [owner, player_name] = [arena.owner(node), player].map(|whose| arena.info.player_name(whose));
            let help = format!("list only the nodes where {player_name} moves, or change `player`");
            problems.error(
                key.span(),
                format!("{owner} moves at {}, but this is a strategy of {player_name}", here()),
                help,
            );
        } else {
            chosen[node] = read_move(arena, node, choice, problems);
        }
    }
    chosen
}

/// Reports the nodes where the player must choose, but `chosen` has no move. Only the first few nodes get an error.
///
/// A node needs a move only if the game can reach it while the player follows the strategy. The player's game ends at a
/// target node, so the nodes after a target need no move.
fn report_missing_choices(
    arena: &Arena,
    player: Player,
    chosen: &NodeMap<Option<MoveId>>,
    at: Span,
    problems: &mut Problems,
) {
    const MAX_REPORTED: usize = 5;
    const MAX_ROUTE_SHOWN: usize = 6;
    let graph = &arena.graph;
    let has_choice = |node: NodeId| graph.has_choice(node, player) && !graph.is_target(node, player);
    let routes = ShortestPaths::with_moves(graph, |mv| {
        let node = graph.tail(mv);
        !graph.is_target(node, player) && (!has_choice(node) || chosen[node] == Some(mv))
    });
    let missing = routes.nodes.iter().copied().filter(|&node| has_choice(node) && chosen[node].is_none()).collect_vec();
    for (index, &node) in missing.iter().enumerate().take(MAX_REPORTED) {
        let (route, here) = (routes.path_to(graph, node), quoted(arena.node_name(node)));
        let passed =
            route.iter().map(|&mv| graph.tail(mv)).chain([node]).map(|node| display_name(arena.node_name(node)));
        let reason = match route.len() {
            0 => "where the game starts".to_owned(),
            1..=MAX_ROUTE_SHOWN => format!("which the play {} reaches", passed.format("→")),
            moves => format!("which a play can reach in {moves} moves"),
        };
        let others = missing.len() - index - 1;
        let more = if index + 1 == MAX_REPORTED && others > 0 {
            format!("; {others} more nodes have no move either")
        } else {
            String::new()
        };
        let help = format!("add {here} under `moves`, with the move {}", possible_moves(arena, node));
        problems.error(at, format!("the strategy has no move at {here}, {reason}{more}"), help);
    }
}
