//! `regret check`: a file's mistakes, its likely slips, and its class.

use super::Failure;
use super::output::{print, tell};
use crate::formats::common::problem::Severity;
use crate::formats::origin::Origin;
use crate::formats::read::Rigour;
use crate::game::text::{counted, grouped, printable};
use crate::game::{Arena, Cost, Game, Player};
use crate::solve::arena::paper::tree::tree_order;
use crate::solve::arena::stage::order::Order;

pub(super) fn check(origin: &Origin) -> Result<(), Failure> {
    let reading = origin.read(Rigour::Check)?;
    if !reading.warnings.is_empty() {
        tell(&format_args!("{}\n", reading.warnings));
    }
    let warnings = reading.warnings.count(Severity::Warning) + reading.warnings.count(Severity::Advice);
    let conversion =
        reading.game.about().conversion.as_ref().map(|conversion| format!("{conversion}\n")).unwrap_or_default();
    print(format!(
        "{}: no errors, {}.\n{}\n{conversion}",
        printable(&origin.name()),
        counted(warnings, "warning"),
        class(&reading.game)
    ))
}

fn class(game: &Game) -> String {
    match game {
        Game::Matrix(matrix) => {
            let [rows, columns] = Player::BOTH.map(|player| grouped(matrix.strategies(player).len()));
            format!("A {rows} × {columns} matrix of {}s.", matrix.sense.noun())
        }
        Game::Arena(arena) => {
            let graph = &arena.graph;
            let weights = if Player::BOTH.into_iter().all(|player| graph.is_target_weighted(player)) {
                "target-weighted"
            } else {
                "edge-weighted"
            };
            format!(
                "An arena of {} and {}: {weights}, {}.",
                counted(graph.node_count(), "node"),
                counted(graph.move_count(), "move"),
                shape(arena)
            )
        }
    }
}

fn shape(arena: &Arena) -> &'static str {
    let graph = &arena.graph;
    let is_free_for = |player| move |mv| graph.cost(mv, player) == Cost::ZERO;
    let has_free_loop = |player| {
        let free = graph.all_moves().filter(|&mv| is_free_for(player)(mv) && !graph.kind(graph.tail(mv)).target.both());
        petgraph::algo::toposort(&graph.links(free, |_| ()), None).is_err()
    };
    if tree_order(graph).is_some() {
        "a tree"
    } else if !Order::within(graph, |node| !graph.kind(node).target.both()).has_loop() {
        "acyclic"
    } else if Player::BOTH.into_iter().any(has_free_loop) {
        "cyclic with free loops (the paper's open case)"
    } else if Player::BOTH.into_iter().any(|player| graph.all_moves().any(is_free_for(player))) {
        "cyclic, with free moves but no free loop"
    } else {
        "cyclic and positive"
    }
}
