//! Matches the nodes and moves of a game graph (an arena) before an edit with the nodes and moves after the edit.
//!
//! The explorer uses this to keep its state after an edit, and to report what the edit changed. Nodes are matched by
//! name. Moves have no unique names, so a heuristic matches them.

use std::collections::VecDeque;

use crate::game::{Arena, MoveId, NodeId};

/// Each old move is compared with at most this many new moves. Without this limit, a node with very many moves would
/// take quadratic time.
const NEARBY: usize = 64;

/// Finds the node or move in a new arena that corresponds to a node or move in an old arena.
pub(crate) struct Counterparts<'a> {
    old: &'a Arena,
    new: &'a Arena,
    /// Whether both arenas have the same nodes and moves in the same order. One node may have been renamed.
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

    /// Matches the moves that leave a node of the old arena. Returns pairs (old move, new move). A move without a match
    /// is left out.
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
        // Try three tests, from the strictest to the loosest. The last test still matches a move if the edit changed
        // its destination or its label, but not both. That test is used only if the node has as many moves as before.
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
