//! The record of one test in a search for a player's regret.
//!
//! The solver finds a regret by testing several bounds. Each test asks: "Can the player keep her regret at this bound
//! or less?" The user interface shows each test as a step.

use crate::game::Cost;

/// The range in which a regret is known to lie. Both `low` and `high` are included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Interval {
    pub low: Cost,
    pub high: Cost,
}

/// One test of whether the player can keep her regret within a bound.
#[derive(Clone, Copy)]
pub(crate) struct Attempt {
    /// The regret that this attempt tests.
    pub bound: Cost,
    /// The range of possible regrets before this attempt.
    pub before: Interval,
    /// The result, or `None` while the attempt is still running.
    pub result: Option<AttemptResult>,
}

/// The result of an [`Attempt`].
#[derive(Clone, Copy)]
pub(crate) struct AttemptResult {
    /// Whether the player can keep her regret within the bound.
    pub succeeded: bool,
    /// The range of possible regrets after the attempt.
    pub after: Interval,
}

impl Attempt {
    pub fn new(bound: Cost, before: Interval) -> Self {
        Self { bound, before, result: None }
    }

    /// Returns whether the attempt has finished and the player can keep her regret within the bound.
    pub fn has_succeeded(&self) -> bool {
        self.result.is_some_and(|result| result.succeeded)
    }
}
