//! Finds things in an arena (a game graph) that are allowed but are probably mistakes.
//!
//! Such a finding is called advice, and only the command `regret check` reports it. Most advice is about targets, which
//! are the nodes that a player tries to reach.

use crate::formats::common::problem::{Problem, Problems, Span, quoted};
use crate::game::reachability::{can_reach_target, reached_by};
use crate::game::{Arena, NodeId};

/// Adds advice about unreachable nodes, about dead ends, and about players who can reach no target.
///
/// The callback `span_of` returns the position of a node in the file.
pub(super) fn advise(arena: &Arena, span_of: impl Fn(NodeId) -> Span, problems: &mut Problems) {
    let graph = &arena.graph;
    let reached = reached_by(arena, graph.players().everyone());
    let before_arrival = graph.players().each(|player| reached_by(arena, graph.players().nobody().with(player)));
    for node in graph.nodes() {
        let name = || quoted(arena.node_name(node));
        let is_target = !graph.kind(node).target.is_empty();
        let stranded: Vec<String> = arena
            .players()
            .iter()
            .filter(|&player| !arena.is_target(node, player) && before_arrival[player][node])
            .map(|player| arena.info.player_name(player))
            .collect();
        if !reached[node] {
            let cause =
                format!("the {} {} is unreachable from the start", if is_target { "target" } else { "node" }, name());
            problems.add(Problem::new(span_of(node), cause, "add an edge to it, or remove it").into_advice());
        } else if !stranded.is_empty() && graph.moves(node).len() == 0 {
            let cause = format!(
                "the node {} has no moves, so {} may never reach a target if the play comes there",
                name(),
                stranded.join(" and ")
            );
            problems.add(
                Problem::new(
                    span_of(node),
                    cause,
                    "if you did not intend that, give the node a move or make it a target",
                )
                .into_advice(),
            );
        }
    }
    advise_on_targets(arena, problems);
}

/// Adds advice for each player who cannot reach any target from the start.
pub(crate) fn advise_on_targets(arena: &Arena, problems: &mut Problems) {
    for player in arena.players() {
        if !can_reach_target(arena, player) {
            let cause = format!("{0} can reach no target, so {0}'s regret is infinite", arena.info.player_name(player));
            problems.add(
                Problem::without_span(cause, "give each player a target that can be reached from the start")
                    .into_advice(),
            );
        }
    }
}
