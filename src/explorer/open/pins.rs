//! What the user has pinned. A player's pins are "my strategy": the best strategy that makes those choices.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::game::{Arena, Line, MoveId, Pins, Player};

#[derive(Clone, Default)]
pub(crate) struct Pinned {
    /// In an arena, the pinned moves of all the players.
    pub moves: Pins,
    /// In a matrix, each player's pinned strategy.
    pub lines: FxHashMap<Player, Line>,
}

impl Pinned {
    /// Pins a move, or frees it if it is pinned already.
    pub fn toggle_move(&mut self, arena: &Arena, mv: MoveId) {
        let node = arena.ends(mv).0;
        if self.moves.insert(node, mv) == Some(mv) {
            self.moves.remove(&node);
        }
    }

    /// Pins a strategy of a matrix, or frees it if it is pinned already. Returns whether it is now pinned.
    pub fn toggle_line(&mut self, player: Player, line: Line) -> bool {
        if self.lines.insert(player, line) == Some(line) {
            self.lines.remove(&player);
        }
        self.lines.contains_key(&player)
    }

    /// Returns a player's pinned moves, in the arena's order.
    pub fn moves_of(&self, arena: &Arena, player: Player) -> Vec<MoveId> {
        self.moves.iter().filter(|&(&node, _)| arena.owner(node) == player).map(|(_, &mv)| mv).sorted().collect()
    }
}

#[derive(Default)]
pub(crate) struct PinHistory {
    pub current: Pinned,
    /// The earlier sets of pins since the game last changed.
    earlier: Vec<Pinned>,
}

impl PinHistory {
    /// Returns the pins, to be changed in a way that can be undone.
    pub fn change(&mut self) -> &mut Pinned {
        self.earlier.push(self.current.clone());
        &mut self.current
    }

    pub fn can_undo(&self) -> bool {
        !self.earlier.is_empty()
    }

    /// Returns whether there was a change to undo.
    pub fn undo(&mut self) -> bool {
        self.earlier.pop().map(|pins| self.current = pins).is_some()
    }

    /// Forgets the history when the game changes. The pins stay only if the new game has the same moves or strategies.
    pub fn restart(&mut self, has_same_choices: bool) {
        self.earlier.clear();
        if !has_same_choices {
            self.current = Pinned::default();
        }
    }
}
