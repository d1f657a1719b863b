//! Finds the alternative of each move at a node, for `Viewpoint`.
//!
//! The best case of a move is the least that the player pays from that move onward if the others help. The alternative
//! of a move e, written alt(e), is the lowest best case among the other moves from the same node.

use super::best::Best;
use crate::game::{Cost, Graph, MoveId, NodeId, Player};

/// The alternatives of all the moves at one node.
///
/// Two numbers are enough. The alternative of the best move is the second-best move, and the alternative of every other
/// move is the best move.
#[derive(Clone, Copy)]
pub(crate) struct Alternatives {
    /// The move with the lowest best case, unless all best cases are ∞.
    leader: Option<MoveId>,
    /// The lowest best case.
    leading: Cost,
    /// The lowest best case among the other moves.
    runner_up: Cost,
}

impl Alternatives {
    /// The value for a node where the player does not choose. Every alternative is ∞.
    pub const NONE: Self = Self { leader: None, leading: Cost::INFINITE, runner_up: Cost::INFINITE };

    /// Finds the alternatives at `node`. The best cases in `best` must be final.
    pub fn at(graph: &Graph, player: Player, best: &Best, node: NodeId) -> Self {
        let mut found = Self::NONE;
        for mv in graph.moves(node) {
            let prospect = graph.cost(mv, player) + best.value(graph.head(mv));
            if prospect < found.leading {
                found = Self { leader: Some(mv), leading: prospect, runner_up: found.leading };
            } else {
                found.runner_up = found.runner_up.min(prospect);
            }
        }
        found
    }

    /// Returns the alternative of `mv`, which must leave this node.
    pub fn to(&self, mv: MoveId) -> Cost {
        if self.leader == Some(mv) { self.runner_up } else { self.leading }
    }
}
