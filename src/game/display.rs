//! Formats the names and numbers of a game for display. The screen and the exported files both use these functions, so
//! their text is the same.
//!
//! An *arena* is a game on a graph. The *owner* of a node is the player who chooses the move there.

use super::text::display_name;
use super::{Arena, MoveId, NodeId, Number, Player, PlayerSet, Separator};

/// Returns one number for each player, joined by `separator`. For example, 5 and 7 can give `5/7`.
pub(crate) fn format_numbers(separator: Separator, numbers: &[Number]) -> String {
    separator.join(numbers.iter().map(format_number))
}

/// Returns a number ready for display. A very long number is shortened.
pub(crate) fn format_number(number: &Number) -> String {
    display_name(&number.readable())
}

/// Returns the brackets that go around the names of a player's nodes: round for Player 1, square for Player 2, and so
/// on. With these brackets, the user can see a node's owner without colours.
pub(crate) fn brackets(player: Player) -> [&'static str; 2] {
    [["(", ")"], ["[", "]"], ["{", "}"], ["<", ">"], ["/", "/"], ["\\", "\\"], ["!", "!"], [":", ":"]][player.index()]
}

/// Returns the text inside the owner's brackets, or the plain text if there is no owner.
pub(crate) fn bracketed(text: &str, owner: Option<Player>) -> String {
    owner.map_or_else(|| text.to_owned(), |owner| brackets(owner).join(text))
}

/// A wrapper around an arena that returns its names, labels and numbers ready for display.
#[derive(Clone, Copy)]
pub(crate) struct ArenaWords<'a>(pub &'a Arena);

impl ArenaWords<'_> {
    pub fn node(self, node: NodeId) -> String {
        display_name(self.0.node_name(node))
    }

    /// Returns the player who chooses at a node, or `None` if the node has no moves.
    pub fn mover(self, node: NodeId) -> Option<Player> {
        (self.0.moves(node).len() > 0).then(|| self.0.owner(node))
    }

    /// Returns the costs or payoffs of a move for the given players only.
    pub fn amounts_of(self, mv: MoveId, players: PlayerSet) -> String {
        let numbers =
            players.iter().filter(|_| self.0.has_amounts(mv)).map(|player| format_number(&self.0.amount(mv, player)));
        self.0.scale.separator().join(numbers)
    }

    pub fn label(self, mv: MoveId) -> Option<String> {
        self.0.label(mv).map(display_name)
    }
}
