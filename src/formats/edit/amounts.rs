//! Changes the players' costs or payoffs for one move or one matrix cell in a game file.
//!
//! The file has been parsed into a tree, in which each `Node` is one YAML or JSON value.
//!
//! A file can give the numbers in three forms: a list (`[5, 7]`), a mapping (`{Ann: 5, Bob: 7}`), or one number for all
//! players. An edit keeps the form if it can.

use super::tree::{Node, NodeContent};
use crate::formats::common::{SpannedText, player_named};
use crate::game::{Exact, GameInfo, Number, PerPlayer, Player};

/// Returns a player's value in a mapping such as `{Ann: 5, 2: 7}`. A key names a player either by name (`Ann`) or by
/// position (`2` is the second player). Adds the player's entry if it is missing.
pub(super) fn of_player<'n>(map: &'n mut Node, info: &GameInfo, player: Player) -> &'n mut Node {
    map.entry_where(&player.number().to_string(), |key| {
        player_named(info, &SpannedText::without_span(key)) == Ok(player)
    })
}

/// Returns a list node, such as `[5, 7]`, with one cost or payoff for each player.
pub(super) fn list_of(amounts: &[Exact]) -> Node {
    Node::list(amounts.iter().map(Node::number))
}

/// Changes the numbers in `node` from `old` to `new`.
///
/// In a list or a mapping, only the numbers that change are rewritten. So a number that is written as a formula keeps
/// its formula if it does not change.
pub(super) fn set_amounts(node: &mut Node, info: &GameInfo, old: &PerPlayer<Number>, new: &PerPlayer<Exact>) {
    let changed = info.players().iter().filter(|&player| old[player].fraction() != Some(&new[player]));
    for player in changed {
        match node.content {
            NodeContent::List(_) => node.items_mut()[player.index()].set(Node::number(&new[player])),
            NodeContent::Map(_) => of_player(node, info, player).set(Node::number(&new[player])),
            // Keep the form with one number for all players only if the number is an integer. A single fraction such as
            // `3/4` could be misread as the two costs 3 and 4.
            NodeContent::Number(_) if new.iter().all(|amount| *amount == new[player] && amount.is_integer()) => {
                node.set(Node::number(&new[player]));
            }
            _ => node.set(list_of(new)),
        }
    }
}
