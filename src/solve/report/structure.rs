//! What an arena's graph is like, before any rank is solved.

use crate::game::{Arena, MoveId, NodeId};
use crate::solve::arena::stage::incoming::IncomingLists;

/// The moves into each node of an arena.
pub(crate) struct Entrances(IncomingLists<()>);

impl Entrances {
    pub fn of(arena: &Arena) -> Self {
        Self(IncomingLists::new(&arena.graph, |_| true, |_| ()))
    }

    pub fn to(&self, node: NodeId) -> impl ExactSizeIterator<Item = MoveId> + '_ {
        self.0.entering(node).iter().rev().map(|incoming| incoming.mv)
    }
}
