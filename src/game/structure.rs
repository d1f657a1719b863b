//! Where the plays of an arena can go.

use super::order::{Order, Routes};
use super::player::{Player, PlayerSet};
use super::{Arena, NodeMap};

/// Whether a play can loop before it ends at a target of all.
pub(crate) fn can_loop(arena: &Arena) -> bool {
    Order::within(&arena.graph, |node| !arena.graph.kind(node).target.is_everyone()).has_loop()
}

/// The nodes that some play reaches if it stops at a node that is a target of each of `players`.
pub(crate) fn reached_by(arena: &Arena, players: PlayerSet) -> NodeMap<bool> {
    let routes = Routes::within(&arena.graph, |node| !arena.graph.kind(node).target.includes(players));
    arena.nodes().map(|node| routes.reaches(node)).collect()
}

/// Returns whether some play leads from the start to one of a player's targets.
pub(crate) fn can_reach_target(arena: &Arena, player: Player) -> bool {
    let reached = reached_by(arena, arena.players().everyone());
    arena.nodes().any(|node| reached[node] && arena.is_target(node, player))
}
