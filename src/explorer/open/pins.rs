//! The user's pins, with their undo history.
//!
//! The user sets a *pin* to force a player to choose a certain move, or a certain strategy of a matrix. The program
//! then finds the player's best strategy that obeys these pins. The screen calls it "my strategy".

use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::game::{Arena, Line, MoveId, Pins, Player};

/// The pins of all the players.
#[derive(Clone, Default)]
pub(crate) struct PinSet {
    /// The pinned moves of all the players, if the game is an arena (a graph).
    pub moves: Pins,
    /// Each player's pinned strategy, if the game is a matrix. A `Line` is one strategy, such as a row.
    pub lines: FxHashMap<Player, Line>,
}

impl PinSet {
    /// Pins a move, or unpins it if it is pinned already. A new pin replaces any other pin at the same node.
    pub fn toggle_move(&mut self, arena: &Arena, mv: MoveId) {
        let node = arena.ends(mv).0;
        if self.moves.insert(node, mv) == Some(mv) {
            self.moves.remove(&node);
        }
    }

    /// Pins a strategy of a matrix, or unpins it if it is pinned already. Returns whether the strategy is pinned
    /// afterwards.
    pub fn toggle_line(&mut self, player: Player, line: Line) -> bool {
        if self.lines.insert(player, line) == Some(line) {
            self.lines.remove(&player);
        }
        self.lines.contains_key(&player)
    }

    /// Returns a player's pinned moves, sorted by their IDs.
    pub fn moves_of(&self, arena: &Arena, player: Player) -> Vec<MoveId> {
        self.moves.iter().filter(|&(&node, _)| arena.owner(node) == player).map(|(_, &mv)| mv).sorted().collect()
    }
}

/// The current pins, and the earlier pins that undo can restore.
#[derive(Default)]
pub(crate) struct PinHistory {
    pub current: PinSet,
    /// The earlier sets of pins, with the newest last. This list is cleared when the game changes.
    earlier: Vec<PinSet>,
}

impl PinHistory {
    /// Saves the current pins for undo, and returns them so that the caller can change them.
    pub fn change(&mut self) -> &mut PinSet {
        self.earlier.push(self.current.clone());
        &mut self.current
    }

    pub fn can_undo(&self) -> bool {
        !self.earlier.is_empty()
    }

    /// Undoes the last change to the pins. Returns `false` if there was nothing to undo.
    pub fn undo(&mut self) -> bool {
        self.earlier.pop().map(|pins| self.current = pins).is_some()
    }

    /// Clears the undo history after the game has changed. `has_same_choices` is true if the new game has the same
    /// moves or strategies as the old game. If it is false, the current pins are removed too.
    pub fn restart(&mut self, has_same_choices: bool) {
        self.earlier.clear();
        if !has_same_choices {
            self.current = PinSet::default();
        }
    }
}
