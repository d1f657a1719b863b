//! Writes the players' numbers for a move or a cell.

use super::tree::{Content, Node};
use crate::formats::common::{Word, player_named};
use crate::game::{About, Exact, Number, PerPlayer, Player};

/// Returns the value for one player in a map whose keys are the players' names or numbers. It is added if it is missing.
pub(super) fn of_player<'n>(map: &'n mut Node, about: &About, player: Player) -> &'n mut Node {
    map.entry_where(&player.number().to_string(), |key| player_named(about, &Word::unplaced(key)) == Ok(player))
}

/// Returns a list with each player's number.
pub(super) fn list_of(amounts: &[Exact]) -> Node {
    Node::list(amounts.iter().map(Node::number))
}

/// Changes the numbers in `node` from `old` to `new`. A player whose number stays the same keeps her formula.
pub(super) fn set_amounts(node: &mut Node, about: &About, old: &PerPlayer<Number>, new: &PerPlayer<Exact>) {
    let changed = about.players().iter().filter(|&player| old[player].fraction() != Some(&new[player]));
    for player in changed {
        match node.content {
            Content::List(_) => node.items_mut()[player.index()].set(Node::number(&new[player])),
            Content::Map(_) => of_player(node, about, player).set(Node::number(&new[player])),
            // A single fraction could be taken for a pair, so only a whole number is shared.
            Content::Number(_) if new.iter().all(|amount| *amount == new[player] && amount.is_integer()) => {
                node.set(Node::number(&new[player]));
            }
            _ => node.set(list_of(new)),
        }
    }
}
