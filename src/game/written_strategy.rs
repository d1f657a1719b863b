//! A strategy as a file holds it. The reader and the writer of strategy files share this form with the solver.

use super::ids::{MoveId, NodeId};
use super::matrix::Line;
use super::player::Player;

pub(crate) struct WrittenStrategy {
    pub player: Player,
    pub choices: WrittenChoices,
}

pub(crate) enum WrittenChoices {
    /// A strategy of a matrix.
    Line(Line),
    /// At most one move for each of the player's nodes.
    Moves(Vec<MoveId>),
    /// A strategy with memory. Every play begins in the first state.
    States(Vec<WrittenState>),
}

/// A node of the arena, together with what a strategy remembers there.
pub(crate) struct WrittenState {
    pub node: NodeId,
    /// The moves that can follow, in the arena's order, each with the index of the state that it leads to. There is one
    /// at the player's own nodes, and none at her targets.
    pub next: Vec<(MoveId, usize)>,
}
