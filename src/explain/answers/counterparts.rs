//! Finds the nodes and moves of an arena again in a changed version of it.

use std::collections::VecDeque;

use crate::game::{Arena, MoveId, NodeId};

/// Only this many unmatched moves are tried for each move, so that a node with very many moves does not take quadratic time.
const NEARBY: usize = 64;

pub(crate) struct Counterparts<'a> {
    old: &'a Arena,
    new: &'a Arena,
    /// Whether the two have the same nodes and moves in the same order. One of the nodes may have been renamed.
    has_same_moves: bool,
}

impl<'a> Counterparts<'a> {
    pub fn new(old: &'a Arena, new: &'a Arena) -> Self {
        let is_renamed = |&node: &NodeId| old.node_name(node) != new.node_name(node);
        let is_unchanged = |mv| old.ends(mv) == new.ends(mv);
        let has_same_moves = (old.graph.node_count(), old.graph.move_count())
            == (new.graph.node_count(), new.graph.move_count())
            && old.nodes().filter(is_renamed).nth(1).is_none()
            && old.graph.all_moves().all(is_unchanged);
        Self { old, new, has_same_moves }
    }

    pub fn has_same_moves(&self) -> bool {
        self.has_same_moves
    }

    /// Returns the new arena's node for a node of the old one.
    pub fn node(&self, node: NodeId) -> Option<NodeId> {
        if self.has_same_moves { Some(node) } else { self.new.node(self.old.node_name(node)) }
    }

    /// Returns the new arena's move for a move of the old one.
    pub fn mv(&self, mv: MoveId) -> Option<MoveId> {
        let tail = self.old.ends(mv).0;
        self.moves(tail).into_iter().find(|pair| pair.0 == mv).map(|pair| pair.1)
    }

    /// Returns those moves of an old node that the new arena also has, each with the new move.
    pub fn moves(&self, node: NodeId) -> Vec<(MoveId, MoveId)> {
        if self.has_same_moves {
            return self.old.moves(node).map(|mv| (mv, mv)).collect();
        }
        let Some(counterpart) = self.node(node) else { return Vec::new() };
        let (old, new) = (self.old.moves(node), self.new.moves(counterpart));
        let (mut old, mut new): (Vec<_>, VecDeque<_>) = (old.collect(), new.collect());
        let has_same_head = |old, new| self.node(self.old.ends(old).1) == Some(self.new.ends(new).1);
        let has_same_label = |old, new| self.old.label(old) == self.new.label(new);
        let is_same_count = old.len() == new.len();
        // The best matches come first. The last one pairs a move that was redirected with itself.
        let tests: [&dyn Fn(MoveId, MoveId) -> bool; 3] = [
            &|old, new| {
                has_same_head(old, new) && has_same_label(old, new) && self.old.amounts(old) == self.new.amounts(new)
            },
            &|old, new| has_same_head(old, new) && has_same_label(old, new),
            &|old, new| is_same_count && (has_same_head(old, new) || has_same_label(old, new)),
        ];
        let mut pairs = Vec::new();
        for is_match in tests {
            old.retain(|&mv| {
                let found = new.iter().take(NEARBY).position(|&other| is_match(mv, other));
                pairs.extend(found.and_then(|index| Some((mv, new.remove(index)?))));
                found.is_none()
            });
        }
        pairs
    }
}
