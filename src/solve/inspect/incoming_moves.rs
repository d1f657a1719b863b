//! Lists the moves that enter each node of an `Arena`, which is a game on a graph. The `Arena` itself lists only the
//! moves that leave a node.

use crate::game::{Arena, MoveId, NodeId};
use crate::solve::arena::stage::incoming::IncomingLists;

/// The moves into each node of an arena.
pub(crate) struct IncomingMoves(IncomingLists<()>);

impl IncomingMoves {
    pub fn of(arena: &Arena) -> Self {
        Self(IncomingLists::new(&arena.graph, |_| true, |_| ()))
    }

    /// Returns the moves that enter a node.
    pub fn to(&self, node: NodeId) -> impl ExactSizeIterator<Item = MoveId> + '_ {
        self.0.entering(node).iter().rev().map(|incoming| incoming.mv)
    }
}
