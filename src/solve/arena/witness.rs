//! The evidence for a regret: a worst play, and the cheaper play that the player could have had.
//!
//! The solver and the verifier both produce this evidence, and the `explain` layer puts it into words.

use crate::game::{Cost, MoveId};

/// A play in which the player has her worst regret. All plays here begin at the start and consist of moves of the
/// arena.
#[derive(Clone, Debug)]
pub(crate) struct Witness {
    pub regret: Cost,
    pub play: Vec<MoveId>,
    pub ending: Ending,
    /// The cheaper play that the regret is measured against, if there is one.
    pub better: Option<BetterPlay>,
}

/// How a worst play ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    Target,
    DeadEnd,
    /// The moves from this index onward repeat forever.
    Loop(usize),
    /// The moves from this index onward form a loop that costs the player something. The opponent can repeat the loop
    /// any number of times before she reaches a target.
    Unbounded(usize),
}

/// The play that the player could have had by choosing differently.
#[derive(Clone, Debug)]
pub(crate) struct BetterPlay {
    /// The index of the first move that differs from the worst play.
    pub fork: usize,
    pub play: Vec<MoveId>,
}
