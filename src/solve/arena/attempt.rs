//! One try at a bound on a regret, by any engine.

use crate::game::Cost;

/// The regret lies between `low` and `high`, both included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Interval {
    pub low: Cost,
    pub high: Cost,
}

#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only shown"))]
pub(crate) struct Attempt {
    /// The regret that this attempt tests.
    pub bound: Cost,
    pub before: Interval,
    /// `None` while the attempt is under way.
    pub finding: Option<Finding>,
}

#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only shown"))]
pub(crate) struct Finding {
    /// Whether she can keep her regret within the bound.
    pub won: bool,
    pub after: Interval,
}

impl Attempt {
    pub fn new(bound: Cost, before: Interval) -> Self {
        Self { bound, before, finding: None }
    }

    pub fn is_won(&self) -> bool {
        self.finding.is_some_and(|finding| finding.won)
    }
}
