//! The evidence for a player's regret. It consists of two *plays*, which are paths through the game. In the first play
//! the player has that regret. The second is a cheaper play that she missed.
//!
//! The solver produces this evidence, and so does the module `verify`, which checks a given strategy. The module
//! `explain` puts the evidence into words.

use crate::game::{Cost, MoveId};

/// A *worst play*, in which the player has her highest regret, together with the cheaper play that she missed.
///
/// Every play in this file begins at the start node. Its moves are moves of the original game graph.
#[derive(Clone, Debug)]
pub(crate) struct Witness {
    pub regret: Cost,
    pub play: Vec<MoveId>,
    pub ending: Ending,
    /// The cheaper play that she missed, if there is one. Her regret is the difference between the costs of the two
    /// plays.
    pub better: Option<BetterPlay>,
}

/// How a worst play ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    Target,
    DeadEnd,
    /// The moves from this index onward repeat forever.
    Loop(usize),
    /// The moves from this index onward form a loop, and the player pays each time round. She reaches a target in the
    /// end. But the other players can first repeat the loop as often as they like, so her cost has no upper limit.
    Unbounded(usize),
}

/// The play that the player could have had by choosing differently.
#[derive(Clone, Debug)]
pub(crate) struct BetterPlay {
    /// The index of the first move that differs from the worst play.
    pub fork: usize,
    pub play: Vec<MoveId>,
}
