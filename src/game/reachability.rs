//! Finds which nodes can be reached in an *arena*, which is a game on a graph. These functions only follow the moves,
//! and do not need the solver.
//!
//! A *target* is a node at which a player stops paying. A *play* is a path from the start node. It ends at a node that
//! is a target for every player.

use super::arena::Arena;
use super::graphs::ids::NodeMap;
use super::graphs::traversal::{FinishOrder, ShortestPaths};
use crate::game::players::player::{Player, PlayerSet};

/// Returns whether a play can enter a loop before it reaches a node that is a target for every player.
pub(crate) fn can_loop(arena: &Arena) -> bool {
    FinishOrder::within(&arena.graph, |node| !arena.graph.kind(node).target.is_everyone()).has_loop()
}

/// Returns, for each node, whether some play reaches it. For this function, a play ends at the first node that is a
/// target for every member of `players`.
pub(crate) fn reached_by(arena: &Arena, players: PlayerSet) -> NodeMap<bool> {
    let paths = ShortestPaths::within(&arena.graph, |node| !arena.graph.kind(node).target.includes(players));
    arena.nodes().map(|node| paths.reaches(node)).collect()
}

/// Returns whether some play leads from the start to one of a player's targets.
pub(crate) fn can_reach_target(arena: &Arena, player: Player) -> bool {
    let reached = reached_by(arena, arena.players().everyone());
    arena.nodes().any(|node| reached[node] && arena.is_target(node, player))
}
