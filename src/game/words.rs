//! A game's own names and numbers, as they are shown.

use super::text::shown;
use super::{Arena, MoveId, NodeId, Number, Player, PlayerSet, Separator};

/// `5/7`, or `1/3, 7`.
pub(crate) fn pair(separator: Separator, numbers: &[Number]) -> String {
    separator.join(numbers.iter().map(number))
}

pub(crate) fn number(number: &Number) -> String {
    shown(&number.readable())
}

/// A player's mark, which needs no colour: round for Player 1, square for Player 2, and so on.
pub(crate) fn brackets(player: Player) -> [&'static str; 2] {
    [["(", ")"], ["[", "]"], ["{", "}"], ["<", ">"], ["/", "/"], ["\\", "\\"], ["!", "!"], [":", ":"]][player.index()]
}

pub(crate) fn bracketed(text: &str, owner: Option<Player>) -> String {
    owner.map_or_else(|| text.to_owned(), |owner| brackets(owner).join(text))
}

#[derive(Clone, Copy)]
pub(crate) struct Words<'a>(pub &'a Arena);

impl Words<'_> {
    pub fn node(self, node: NodeId) -> String {
        shown(self.0.node_name(node))
    }

    /// The owner, where there is a move to make.
    pub fn mover(self, node: NodeId) -> Option<Player> {
        (self.0.moves(node).len() > 0).then(|| self.0.owner(node))
    }

    /// Returns the numbers on a move. The early moves of a game of payoffs have none.
    #[cfg(feature = "explorer")]
    pub fn amounts(self, mv: MoveId) -> String {
        self.amounts_of(mv, self.0.players().everyone())
    }

    /// Returns the numbers of some of the players on a move.
    pub fn amounts_of(self, mv: MoveId, players: PlayerSet) -> String {
        let numbers =
            players.iter().filter(|_| self.0.has_amounts(mv)).map(|player| number(&self.0.amount(mv, player)));
        self.0.scale.separator().join(numbers)
    }

    pub fn label(self, mv: MoveId) -> Option<String> {
        self.0.label(mv).map(shown)
    }

    /// Says which letter on a map stands for which player, as in "a is Ann and b is Bob".
    #[cfg(feature = "explorer")]
    pub fn walker_letters(self, floor: &super::Floor) -> String {
        let whose = |walker| format!("{} is {}", super::Floor::start_sign(walker), self.0.about.player(walker));
        super::text::listed(floor.walkers.iter().map(whose), Player::MOST)
    }
}
