//! Builds the page that lists the strategies and plays that survive a rank. Strategies are written as rules, such as
//! "at B: “go”".
//!
//! Terms:
//!
//! - A *rank* is one round of the solver. It finds each player's regret, and then deletes the strategies with a higher
//!   regret. What is not deleted *survives*.
//! - A *play* is a whole path through the game.
//! - A *stage* is a graph that contains only the surviving plays. One node of the game can have several *copies* in it.

use std::sync::Arc;

use indexmap::IndexSet;
use itertools::Itertools;
use rustc_hash::FxHashSet;

use crate::explain::prose::{Automaton, Highlight, Page, Rule, loop_remark, outcome, rank_symbol, rules, some_plays};
use crate::explain::steps::MatrixSide;
use crate::game::display::ArenaWords;
use crate::game::text::{counted, listed, with_commas};
use crate::game::{Game, MoveId, NodeId, Player};
use crate::solve::{ArenaRanks, Limit, MatrixRanks, MoveStatus, Ranks, Stage, StrategyCount};

const MAX_PLAYS: usize = 12;

/// Returns the page that lists what survives `rank`. Ranks are counted from 1. If the solver needs fewer ranks, the
/// page is about the last rank.
///
/// For each player, the page lists at most `max_listed` nodes. For a matrix, it lists at most that many strategies.
pub(crate) fn survivors_page(ranks: &mut Ranks, rank: usize, max_listed: usize) -> Result<Page, Limit> {
    let rank = ranks.solve_through(rank.max(1))?;
    let mut page = Page::titled(format!("Strategies that survive rank {rank} ({})", rank_symbol(rank)));
    match ranks {
        Ranks::Arena(ranks) => {
            ranks.delete_through(rank)?;
            let Some(stage) = ranks.solver.stages.get_if_small(rank)? else {
                return Ok(one_strategy_each(ranks, rank, max_listed));
            };
            on_arena(&mut page, ranks, &stage, rank, max_listed);
        }
        Ranks::Matrix(ranks) => on_matrix(&mut page, ranks, rank, max_listed),
    }
    Ok(page)
}

fn on_arena(page: &mut Page, ranks: &ArenaRanks, stage: &Stage, rank: usize, max_listed: usize) {
    let (words, game) = (ArenaWords(&ranks.solver.arena), Game::Arena(ranks.solver.arena.clone()));
    for player in words.0.players() {
        let count = match stage.count_strategies(player) {
            StrategyCount::Exactly(1) => "1 strategy".to_owned(),
            StrategyCount::Exactly(count) => format!("{} strategies", with_commas(count)),
            StrategyCount::TooLarge => "over 10^38 strategies".to_owned(),
            StrategyCount::Infinite => "infinitely many strategies".to_owned(),
        };
        page.heading(format!(
            "{}: regret {}, {count}",
            words.player(player),
            words.regret(ranks.solver.regret(rank, player))
        ));
        list_rules(page, words, rules(stage, player, max_listed));
        add_machine(page, ranks, stage, rank, player);
        let graph = &stage.graph;
        if graph.nodes().any(|node| graph.is_target(node, player) && graph.has_choice(node, player)) {
            page.item("after reaching a target: any move (each choice counts as another strategy)");
        }
    }
    page.heading("Surviving plays");
    let (plays, is_whole) = some_plays(stage, MAX_PLAYS);
    for play in &plays {
        let totals = words.totals(&words.0.players().each(|player| words.cost_of(player, play)));
        page.item_with_highlight(
            format!("{}: {}", words.play(play), outcome(&game, &totals)),
            Highlight::Play(play.clone()),
        );
    }
    if !is_whole {
        page.item(if plays.is_empty() { "none that ends" } else { "… and more" });
    }
    if let Some(remark) = loop_remark(words, stage, &ranks.solver.regrets(1)) {
        page.say(remark);
    }
    page.say("When we count strategies, we ignore the nodes that are not on a surviving play.");
}

/// Adds an item to the page that shows the player's optimal strategy as a state machine.
///
/// The item is added only if the machine is small and the strategy needs memory. A strategy needs memory if its move at
/// some node depends on how the play got to that node.
fn add_machine(page: &mut Page, ranks: &ArenaRanks, stage: &Stage, rank: usize, player: Player) {
    const MAX_STATES: usize = 400;
    let (words, (unfolded, is_whole)) =
        (ArenaWords(&ranks.solver.arena), ranks.solver.strategy(rank, player).unfold(&ranks.solver.arena, MAX_STATES));
    let machine = unfolded.merged(&ranks.solver.control).ok().flatten().unwrap_or(unfolded);
    let choice = |state| {
        machine
            .graph
            .moves(state)
            .next()
            .filter(|_| machine.graph.decides(state, player))
            .map(|mv| machine.move_origin(mv))
    };
    if !is_whole {
        return;
    }
    let (in_play, statuses) = trace_surviving_plays(&machine, stage);
    let remembering = |only_in_play: bool| {
        let counts = |state: &NodeId| !only_in_play || in_play.contains(state);
        let mut nodes = machine.graph.nodes().map(|state| machine.origin(state));
        nodes
            .find(|&node| !machine.copies(node).filter(counts).filter_map(choice).all_equal())
            .map(|node| (node, only_in_play))
    };
    let Some((remembers_at, remembers_in_play)) = remembering(true).or_else(|| remembering(false)) else { return };
    let node = words.node(remembers_at);
    let text = if remembers_in_play {
        format!("one surviving strategy, drawn as a machine: its move at {node} depends on how the play got there")
    } else {
        let other = if words.0.players().count() == 2 { words.others(player) } else { "another player".to_owned() };
        format!("if {other} plays a deleted move anyway, the choice at {node} may be different")
    };
    page.item_with_highlight(
        text,
        Highlight::Machine(player, Arc::new(Automaton { states: machine, remembers_at, remembers_in_play, statuses })),
    );
}

/// Compares a strategy's state machine with the surviving plays, and returns two results:
///
/// 1. The states of `machine` that some surviving play reaches.
/// 2. The status of each move of `machine`, such as `Survives` or `Deleted`.
///
/// This is a breadth-first search over pairs (state of `machine`, node of `survivors`).
fn trace_surviving_plays(machine: &Stage, survivors: &Stage) -> (FxHashSet<NodeId>, Vec<MoveStatus>) {
    let kept: FxHashSet<MoveId> = survivors.graph.all_moves().map(|mv| survivors.move_origin(mv)).collect();
    let is_deleted = |mv| {
        !kept.contains(&machine.move_origin(mv))
            && survivors.copies(machine.origin(machine.graph.tail(mv))).next().is_some()
    };
    let mut statuses = machine
        .graph
        .all_moves()
        .map(|mv| if is_deleted(mv) { MoveStatus::Deleted } else { MoveStatus::Unreached })
        .collect_vec();
    let (mut pairs, mut next) = (IndexSet::from([(machine.graph.start(), survivors.graph.start())]), 0);
    while let Some(&(state, copy)) = pairs.get_index(next) {
        for mv in machine.graph.moves(state) {
            let onward = survivors.follow(copy, machine.move_origin(mv));
            statuses[mv.index()] = match (statuses[mv.index()], onward) {
                (MoveStatus::Unreached | MoveStatus::Survives, Some(_)) => MoveStatus::Survives,
                (MoveStatus::Unreached | MoveStatus::Deleted, None) => MoveStatus::Deleted,
                _ => MoveStatus::Sometimes,
            };
            pairs.extend(onward.map(|onward| (machine.graph.head(mv), survivors.graph.head(onward))));
        }
        next += 1;
    }
    (pairs.into_iter().map(|pair| pair.0).collect(), statuses)
}

fn list_rules(page: &mut Page, words: ArenaWords, (rules, is_whole): (Vec<Rule>, bool)) {
    for rule in &rules {
        page.item_with_highlight(
            rule.in_words(words),
            Highlight::Rule { history: rule.after.first().cloned().unwrap_or_default(), moves: rule.moves.clone() },
        );
    }
    if !is_whole {
        page.item("… and more at later nodes");
    } else if rules.is_empty() {
        page.item("no move to make");
    }
}

/// Returns a page that shows only one optimal strategy for each player.
///
/// Listing all the surviving strategies needs the rank's stage. This page is used instead when the solver has not built
/// that stage.
pub(crate) fn one_strategy_each(ranks: &ArenaRanks, rank: usize, max_listed: usize) -> Page {
    let words = ArenaWords(&ranks.solver.arena);
    let mut page = Page::titled(format!("One optimal strategy of rank {rank} for each player"));
    page.say("Other strategies may survive too. They are not counted, because the surviving plays were not listed.");
    for player in words.0.players() {
        page.heading(format!("{}: regret {}", words.player(player), words.regret(ranks.solver.regret(rank, player))));
        let (stage, is_unfolded) =
            ranks.solver.strategy(rank, player).unfold(&ranks.solver.arena, max_listed.saturating_mul(4));
        let (rules, is_whole) = rules(&stage, player, max_listed);
        list_rules(&mut page, words, (rules, is_whole && is_unfolded));
    }
    page
}

fn on_matrix(page: &mut Page, ranks: &MatrixRanks, rank: usize, max_listed: usize) {
    let (matrix, rank_results) = (&ranks.solver.matrix, ranks.solver.matrix_rank(rank));
    let survivors = rank_results.survivors();
    for player in matrix.deciding_players() {
        let side = MatrixSide { matrix, rank_results, player };
        page.heading(format!(
            "{}: regret {}, {}",
            side.player_name(),
            side.regret(),
            counted(survivors[player].len(), "strategy")
        ));
        page.item(listed(survivors[player].iter().map(|&line| side.strategy_name(line)), max_listed));
    }
    page.heading("Surviving plays");
    let mut plays = rank_results.surviving_cells(matrix);
    for at in plays.by_ref().take(MAX_PLAYS) {
        page.item(super::compare::cell_in_words(matrix, at));
    }
    if plays.next().is_some() {
        page.item("… and more");
    }
}
