//! A worst play, as evidence of a regret.

use crate::game::{Cost, MoveId};

/// All plays are in the arena's moves, from the start.
#[derive(Clone, Debug)]
pub(crate) struct Witness {
    pub regret: Cost,
    pub play: Vec<MoveId>,
    pub ending: Ending,
    pub better: Option<BetterPlay>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    Target,
    DeadEnd,
    /// The moves from this index on repeat for ever.
    Loop(usize),
    /// The moves from this index on cost her something, and repeat as often as the opponent likes before she arrives.
    Unbounded(usize),
}

/// The play that she would rather have made.
#[derive(Clone, Debug)]
#[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only shown"))]
pub(crate) struct BetterPlay {
    /// The index of the move at which it parts from the worst play.
    pub fork: usize,
    pub play: Vec<MoveId>,
}
