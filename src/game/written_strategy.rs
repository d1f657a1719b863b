//! Defines `WrittenStrategy`, which holds the contents of a strategy file.
//!
//! The module `formats` reads and writes this type. The module `solve` converts it to and from a strategy that can be
//! played. The type is defined here so that those two modules do not depend on each other.

use super::graphs::ids::{MoveId, NodeId};
use super::matrices::matrix::Line;
use super::players::player::Player;

/// The contents of a strategy file.
pub(crate) struct WrittenStrategy {
    pub player: Player,
    pub choices: WrittenChoices,
}

/// The choices that a strategy file describes.
pub(crate) enum WrittenChoices {
    /// For a matrix game: the index of one strategy, such as a row.
    Line(Line),
    /// For a game on a graph: a strategy that always makes the same move at the same node. The list has at most one
    /// move for each of the player's nodes.
    Moves(Vec<MoveId>),
    /// For a game on a graph: a strategy whose choices can depend on earlier moves. It is a state machine, which starts
    /// in the first state of the list.
    States(Vec<WrittenState>),
}

/// One state of a strategy's state machine. A state is a node of the graph, together with what the strategy remembers
/// at that node.
pub(crate) struct WrittenState {
    pub node: NodeId,
    /// The moves that can follow, each with the index of the next state. They are in the same order as in the graph.
    ///
    /// If the strategy's player chooses at this node, the list holds only her chosen move. If she has reached one of
    /// her targets, she has finished playing, and the list is empty.
    pub next: Vec<(MoveId, usize)>,
}
