//! Classifies an arena (a game graph) by its loops and its costs. `regret check` reports the class to the user.

use crate::game::reachability::can_loop;
use crate::game::traversal::has_zero_cost_loop;
use crate::game::{Arena, Cost};
use crate::solve::tree_order;

/// A class of arenas. The classes follow the research paper that this program implements.
///
/// The game ends at a node that is a target of every player. So a loop through such a node does not count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ArenaClass {
    Tree,
    Acyclic,
    /// The arena has a loop, and every move costs every player more than 0.
    Positive,
    /// The arena has a loop, and at least one move costs some player 0. However, going around any loop costs every
    /// player more than 0.
    ZeroCostMoves,
    /// Some loop costs a player nothing. The paper has no algorithm for this case.
    ZeroCostLoops,
}

pub(crate) fn class_of(arena: &Arena) -> ArenaClass {
    let graph = &arena.graph;
    let is_played = |mv| !graph.kind(graph.tail(mv)).target.is_everyone();
    let has_free_move = |player| graph.all_moves().any(|mv| graph.cost(mv, player) == Cost::ZERO);
    if tree_order(graph).is_some() {
        ArenaClass::Tree
    } else if !can_loop(arena) {
        ArenaClass::Acyclic
    } else if graph.players().iter().any(|player| has_zero_cost_loop(graph, player, is_played)) {
        ArenaClass::ZeroCostLoops
    } else if graph.players().iter().any(has_free_move) {
        ArenaClass::ZeroCostMoves
    } else {
        ArenaClass::Positive
    }
}
