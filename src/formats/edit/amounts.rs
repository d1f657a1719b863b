//! Writes the players' costs or payoffs for one move or one matrix cell into the tree of a game file.
//!
//! A file can give these numbers as a list, as a mapping by player, or as one number for all. An edit keeps that form
//! where it can.

use super::tree::{Node, NodeContent};
use crate::formats::common::{SpannedText, player_named};
use crate::game::{Exact, GameInfo, Number, PerPlayer, Player};

/// Returns a player's value in a mapping whose keys are the players' names or numbers. Adds the entry if it is missing.
pub(super) fn of_player<'n>(map: &'n mut Node, info: &GameInfo, player: Player) -> &'n mut Node {
    map.entry_where(&player.number().to_string(), |key| {
        player_named(info, &SpannedText::without_span(key)) == Ok(player)
    })
}

/// Returns a list with each player's number.
pub(super) fn list_of(amounts: &[Exact]) -> Node {
    Node::list(amounts.iter().map(Node::number))
}

/// Changes the numbers in `node` from `old` to `new`. In a list or a mapping, an unchanged number is not rewritten, so
/// its formula is kept.
pub(super) fn set_amounts(node: &mut Node, info: &GameInfo, old: &PerPlayer<Number>, new: &PerPlayer<Exact>) {
    let changed = info.players().iter().filter(|&player| old[player].fraction() != Some(&new[player]));
    for player in changed {
        match node.content {
            NodeContent::List(_) => node.items_mut()[player.index()].set(Node::number(&new[player])),
            NodeContent::Map(_) => of_player(node, info, player).set(Node::number(&new[player])),
            // Keep one number for all players only if it is whole. A lone `3/4` could be mistaken for two costs.
            NodeContent::Number(_) if new.iter().all(|amount| *amount == new[player] && amount.is_integer()) => {
                node.set(Node::number(&new[player]));
            }
            _ => node.set(list_of(new)),
        }
    }
}
