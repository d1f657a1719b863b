//! The moves that the user has pinned, to see what a player loses by taking them.

use crate::game::{Graph, MoveId, Pins};

#[derive(Default)]
pub(crate) struct PinHistory {
    pub current: Pins,
    /// The earlier sets of pins since the game last changed.
    earlier: Vec<Pins>,
}

impl PinHistory {
    /// Returns the pins with this move added, or without it if it is pinned already.
    pub fn toggled(&self, graph: &Graph, mv: MoveId) -> Pins {
        let (node, mut pins) = (graph.tail(mv), self.current.clone());
        if pins.insert(node, mv) == Some(mv) {
            pins.remove(&node);
        }
        pins
    }

    pub fn set(&mut self, pins: Pins) {
        self.earlier.push(std::mem::replace(&mut self.current, pins));
    }

    pub fn can_undo(&self) -> bool {
        !self.earlier.is_empty()
    }

    /// Returns whether there was a change to undo.
    pub fn undo(&mut self) -> bool {
        self.earlier.pop().map(|pins| self.current = pins).is_some()
    }

    /// Forgets the history when the game changes. The pins stay only if the new game has the same moves.
    pub fn restart(&mut self, has_same_moves: bool) {
        self.earlier.clear();
        if !has_same_moves {
            self.current.clear();
        }
    }
}
