//! Builds the JSON object that `regret solve --json` prints. Other commands reuse its helper functions.
//!
//! Most functions return JSON text instead of a `serde_json::Value`, because a `Value` cannot hold an integer of more
//! than 64 bits.
//!
//! The solver works in passes, called *ranks*. Each rank finds the players' regrets and deletes their worse strategies.
//! The remaining strategies *survive* that rank. A game is a matrix or an *arena* (a game graph).

use itertools::Itertools;
use serde_json::{Value, json};

use crate::explain::prose::{Rule, rules};
use crate::explorer::limits::limit_message;
use crate::formats::pretty_json;
use crate::game::{Arena, Game, MoveId, Number, Player};
use crate::solve::{ArenaRanks, Ranks, Solution, Status, StrategyCount};

/// Returns a number as JSON text. A whole number of any size becomes an integer. Any other number becomes an exact
/// string, such as `"1/3"`.
pub(super) fn number(number: &Number) -> String {
    if number.fraction().is_some_and(crate::game::Exact::is_integer) {
        number.to_string()
    } else {
        format!("\"{number}\"")
    }
}

pub(super) fn list(numbers: &[Number]) -> String {
    format!("[{}]", numbers.iter().map(number).format(", "))
}

/// Returns a JSON list with one object for each rank, which holds the players' regrets.
///
/// The function `survivors` takes a rank, counted from 1. For a matrix, it returns the strategies that survive that
/// rank. For an arena, it returns `None`.
pub(super) fn ranks<'a>(
    regrets: impl Iterator<Item = &'a [Number]>,
    survivors: impl Fn(usize) -> Option<Value>,
) -> String {
    let ranks = regrets.zip(1..).map(|(regrets, rank)| {
        let survivors = survivors(rank).map(|both| format!(", \"survivors\": {both}")).unwrap_or_default();
        format!("{{\"regret\": {}{survivors}}}", list(regrets))
    });
    format!("[{}]", ranks.format(", "))
}

/// Returns the outcomes as a JSON list, or `null` if they are not known. An outcome has one number for each player.
pub(super) fn outcomes(pairs: Option<&[Vec<Number>]>) -> String {
    pairs.map_or_else(
        || "null".to_owned(),
        |pairs| format!("[{}]", pairs.iter().map(|outcome| list(outcome)).format(", ")),
    )
}

/// Returns the values of the JSON fields `status` and `limit`. The second value is a message if a limit such as
/// `--max-size` stopped the solver. Otherwise it is `None`.
pub(super) fn status(status: &Status) -> (&'static str, Option<String>) {
    (status.word(), if let Status::Stopped(limit) = status { Some(limit_message(limit)) } else { None })
}

/// Returns the whole JSON object. `extra_fields` are added at its end.
///
/// For an arena, the object has a list of nodes, with the moves that survive at each node. That list covers at most
/// `max_rules` nodes.
pub(super) fn report(game: &Game, solution: &Solution, max_rules: usize, extra_fields: Vec<(&str, String)>) -> String {
    let survivors =
        |rank| Some(json!(game.players().map(|player| solution.survivors(rank, player)).collect::<Option<Vec<_>>>()?));
    let (status, limit) = status(solution.status());
    let rank = solution.regrets().len();
    let strategy = |player| match &solution.ranks {
        _ if rank == 0 => Value::Null.to_string(),
        Ranks::Arena(ranks) => arena_strategies(ranks, rank, player, max_rules),
        Ranks::Matrix(_) => {
            let survivors = solution.survivors(rank, player);
            json!({"count": survivors.as_ref().map(Vec::len), "survivors": survivors}).to_string()
        }
    };
    let fields = vec![
        ("name", json!(game.name()).to_string()),
        ("players", json!(game.players().map(|player| game.player_name(player)).collect_vec()).to_string()),
        ("kind", json!(if matches!(game, Game::Arena(_)) { "arena" } else { "matrix" }).to_string()),
        ("terms", json!(game.sense().choose("costs", "payoffs")).to_string()),
        ("status", json!(status).to_string()),
        ("limit", json!(limit).to_string()),
        ("ranks", ranks(solution.regrets(), survivors)),
        ("outcomes", outcomes(solution.outcomes().as_deref())),
        ("strategies", format!("[{}]", game.players().map(strategy).format(","))),
        ("note", json!(game.info().conversion_note).to_string()),
        ("table", json!(game.info().table_note).to_string()),
    ];
    pretty_json(&[fields, extra_fields].concat())
}

/// Returns a move as a JSON object.
///
/// The field `index` is the move's position among the moves that leave the same node. It distinguishes two moves that
/// connect the same nodes.
pub(super) fn move_json(arena: &Arena, mv: MoveId) -> Value {
    let to = arena.ends(mv).1;
    json!({"index": arena.graph.index_at_tail(mv), "to": arena.node_name(to), "label": arena.label(mv)})
}

/// Returns a rule as a JSON object. A *rule* lists the moves that the surviving strategies may choose at one node. It
/// may apply only after certain sequences of earlier moves, which are in the field `after`.
fn rule(arena: &Arena, rule: &Rule) -> Value {
    let steps = |moves: &Vec<MoveId>| moves.iter().map(|&mv| move_json(arena, mv)).collect_vec();
    let after = (!rule.after.is_empty()).then(|| rule.after.iter().map(steps).collect_vec());
    json!({"node": arena.node_name(rule.node), "moves": steps(&rule.moves), "after": after, "after_others": rule.has_more})
}

/// Returns a JSON object that describes the strategies of `player` that survive `rank`. The game must be an arena.
///
/// The field `count` says how many such strategies there are. The field `rules` lists the moves that they may choose at
/// each node. The field `machine` holds one example strategy, written as a state machine.
///
/// `max_nodes` limits the size of both `rules` and `machine`.
fn arena_strategies(ranks: &ArenaRanks, rank: usize, player: Player, max_nodes: usize) -> String {
    let arena = &ranks.solver.arena;
    let survivors = ranks.solver.stages.get(rank);
    let survivors = survivors.as_deref();
    // The count is written directly as JSON text, because a `Value` cannot hold an integer of more than 64 bits.
    let count = match survivors.map(|stage| stage.count_strategies(player)) {
        Some(StrategyCount::Exactly(count)) => count.to_string(),
        Some(StrategyCount::TooLarge) => json!("vast").to_string(),
        Some(StrategyCount::Infinite) => json!("inf").to_string(),
        None => Value::Null.to_string(),
    };
    let allowed = survivors.map(|stage| rules(stage, player, max_nodes));
    let (machine, is_unfolded) = ranks.solver.strategy(rank, player).unfold(arena, max_nodes);
    let state = |node| {
        let next = |mv| {
            let mut next = move_json(arena, machine.move_origin(mv));
            next["state"] = machine.graph.head(mv).index().into();
            next
        };
        let is_own_node = machine.graph.decides(node, player);
        json!({"node": arena.node_name(machine.origin(node)), "own": is_own_node, "moves": machine.graph.moves(node).map(next).collect_vec()})
    };
    let rules = json!(allowed.as_ref().map(|(all, _)| all.iter().map(|one| rule(arena, one)).collect_vec()));
    let machine = json!(machine.graph.nodes().map(state).collect_vec());
    let is_complete = is_unfolded && allowed.is_none_or(|(_, is_whole)| is_whole);
    format!(r#"{{"count":{count},"rules":{rules},"machine":{machine},"complete":{is_complete}}}"#)
}

impl Status {
    /// Returns the name of this status in output for scripts, such as JSON.
    pub(crate) fn word(&self) -> &'static str {
        match self {
            Self::Stable => "stable",
            Self::CutShort => "cut-short",
            Self::Stopped(_) => "limit",
        }
    }
}
