//! What an arena's graph is like, before any rank is solved.

use crate::game::{Arena, Cost, MoveId, NodeId, NodeMap, Player};
use crate::solve::arena::paper::tree::tree_order;
use crate::solve::arena::stage::order::{Order, Routes, has_free_loop};
use crate::solve::arena::view::backward::Backward;

/// The classes that the paper treats apart, and the one that it leaves open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    Tree,
    Acyclic,
    Positive,
    /// Cyclic, and some move costs a player nothing, but no loop does.
    FreeMoves,
    FreeLoops,
}

pub(crate) fn class_of(arena: &Arena) -> Class {
    let graph = &arena.graph;
    let is_played = |mv| !graph.kind(graph.tail(mv)).target.both();
    let has_free_move = |player| graph.all_moves().any(|mv| graph.cost(mv, player) == Cost::ZERO);
    if tree_order(graph).is_some() {
        Class::Tree
    } else if !can_loop(arena) {
        Class::Acyclic
    } else if Player::BOTH.into_iter().any(|player| has_free_loop(graph, player, is_played)) {
        Class::FreeLoops
    } else if Player::BOTH.into_iter().any(has_free_move) {
        Class::FreeMoves
    } else {
        Class::Positive
    }
}

/// Whether a play can loop before it ends at a target of both.
pub(crate) fn can_loop(arena: &Arena) -> bool {
    Order::within(&arena.graph, |node| !arena.graph.kind(node).target.both()).has_loop()
}

/// The nodes that some play reaches if it stops at a node that is a target of each of `players`.
pub(crate) fn reached_by(arena: &Arena, players: &[Player]) -> NodeMap<bool> {
    let routes = Routes::within(&arena.graph, |node| !players.iter().all(|&player| arena.is_target(node, player)));
    arena.nodes().map(|node| routes.reaches(node)).collect()
}

/// The moves into each node of an arena.
pub(crate) struct Entrances(Backward);

impl Entrances {
    pub fn of(arena: &Arena) -> Self {
        Self(Backward::of_every_move(&arena.graph))
    }

    pub fn to(&self, node: NodeId) -> impl ExactSizeIterator<Item = MoveId> + '_ {
        self.0.entering(node).iter().rev().map(|incoming| incoming.mv)
    }
}
