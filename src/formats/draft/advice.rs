//! What is allowed in an arena but is probably a slip.

use crate::formats::problem::{Problem, Problems, Span, quoted};
use crate::game::{Arena, NodeId, Player};
use crate::solve::order::Routes;

pub(super) fn advise(arena: &Arena, place: impl Fn(NodeId) -> Span, problems: &mut Problems) {
    let graph = &arena.graph;
    let routes = Routes::within(graph, |node| !graph.kind(node).target.both());
    for node in graph.nodes() {
        let name = || quoted(arena.node_name(node));
        let is_target = !graph.kind(node).target.neither();
        if !routes.reaches(node) {
            let cause =
                format!("the {} {} is unreachable from the start", if is_target { "target" } else { "node" }, name());
            problems.add(Problem::new(place(node), cause, "add an edge to it, or remove it").into_advice());
        } else if !is_target && graph.moves(node).len() == 0 {
            let cause = format!("the node {} is a dead end, where a player who has not arrived never will", name());
            problems.add(
                Problem::new(place(node), cause, "if that is not meant, give it a move or make it a target")
                    .into_advice(),
            );
        }
    }
    for player in Player::BOTH {
        if !routes.nodes.iter().any(|&node| graph.is_target(node, player)) {
            let cause = format!("{} can reach no target, so every regret is infinite", arena.about.player(player));
            problems.add(Problem::anywhere(cause, "give each player a target that the start leads to").into_advice());
        }
    }
}
