//! Finds the alternative of each move at a node. The type `Viewpoint` stores the results for one player.
//!
//! The *best case* of a move is the least that the player pays from that move onward, if the others help. The
//! *alternative* of a move is the lowest best case among the other moves from the same node.

use super::best::BestCases;
use crate::game::{Cost, Graph, MoveId, NodeId, Player};

/// The alternatives of all the moves at one node.
///
/// For example, let three moves have the best cases 2, 5 and 7. Their alternatives are then 5, 2 and 2. So it is enough
/// to store the two lowest best cases.
#[derive(Clone, Copy)]
pub(crate) struct Alternatives {
    /// The move with the lowest best case. It is `None` if all best cases are ∞.
    best_move: Option<MoveId>,
    /// The lowest best case.
    best: Cost,
    /// The lowest best case among all moves except `best_move`.
    second_best: Cost,
}

impl Alternatives {
    /// The value for a node where the player does not choose. Every alternative is ∞.
    pub const NONE: Self = Self { best_move: None, best: Cost::INFINITE, second_best: Cost::INFINITE };

    /// Finds the alternatives at `node`. The search that fills in `best` must have finished, so that its values cannot
    /// change.
    pub fn at(graph: &Graph, player: Player, best: &BestCases, node: NodeId) -> Self {
        let mut found = Self::NONE;
        for mv in graph.moves(node) {
            let best_case = graph.cost(mv, player) + best.value(graph.head(mv));
            if best_case < found.best {
                found = Self { best_move: Some(mv), best: best_case, second_best: found.best };
            } else {
                found.second_best = found.second_best.min(best_case);
            }
        }
        found
    }

    /// Returns the alternative of `mv`, which must leave this node.
    pub fn to(&self, mv: MoveId) -> Cost {
        if self.best_move == Some(mv) { self.second_best } else { self.best }
    }
}
