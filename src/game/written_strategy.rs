//! Defines a strategy in the form that a strategy file has.
//!
//! `formats` reads and writes this form, and `solve` converts it to and from a strategy that can be played. The form is
//! defined here so that neither layer depends on the other.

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
    /// A strategy of a matrix.
    Line(Line),
    /// A strategy of an arena without memory. It has at most one move for each of the player's nodes.
    Moves(Vec<MoveId>),
    /// A strategy of an arena with memory, as a state machine. Every play begins in the first state.
    States(Vec<WrittenState>),
}

/// One state of a strategy with memory. It stands for a node of the arena, together with what the strategy remembers
/// there.
pub(crate) struct WrittenState {
    pub node: NodeId,
    /// The moves that can follow, in the arena's order, each with the index of the next state. The list has one move at
    /// the player's own nodes, and no move at her targets.
    pub next: Vec<(MoveId, usize)>,
}
