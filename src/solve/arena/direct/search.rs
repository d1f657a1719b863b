//! The direct engine: the least r whose sweep lets a player through from a position.
//!
//! From the start that is her regret; from anywhere else, the minmax value of a node of the product. It takes
//! O(log(cost)) sweeps, and usually a handful: a sweep that gets through reports the regret its strategy really has,
//! and one that fails reports the least r that would change it.

use super::sweep::Sweep;
use super::values::Values;
use crate::game::Cost;
use crate::solve::arena::view::position::Position;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

/// The answer lies between `low` and `high`, both included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Interval {
    pub low: Cost,
    pub high: Cost,
}

#[derive(Clone, Copy)]
pub(crate) struct Search {
    from: Position,
    pub interval: Interval,
    sweeps: usize,
}

impl Search {
    /// The strategy in hand is often optimal or nearly so, and then asking for one unit less ends the search.
    const HOPEFUL_SWEEPS: usize = 3;

    pub fn new(from: Position) -> Self {
        Self { from, interval: Interval { low: Cost::ZERO, high: Cost::INFINITE }, sweeps: 0 }
    }

    /// The r to sweep with next, until the answer is known.
    pub fn next_bound(&self) -> Option<Cost> {
        let Interval { low, high } = self.interval;
        if low >= high {
            None
        } else if high == Cost::INFINITE {
            Some(Cost::AMPLE)
        } else if self.sweeps <= Self::HOPEFUL_SWEEPS || self.sweeps % 2 == 1 {
            Some(high.just_below())
        } else {
            Some(low.midpoint(high.just_below()))
        }
    }

    /// Learns from a sweep, and says whether it got through.
    pub fn record(&mut self, values: &Values) -> bool {
        self.sweeps += 1;
        let past = self.from.regret(values.value(self.from.node));
        let through = past <= values.bound;
        if through {
            self.interval.high = past.max(values.slots[self.from.node].regret);
        } else {
            self.interval.low = past.min(values.least_refused).min(self.interval.high);
        }
        through
    }
}

/// The least regret possible from a position, and values that achieve it from there unless it is ∞.
pub(crate) struct Optimum {
    pub regret: Cost,
    pub values: Values,
}

pub(crate) fn least_regret(view: &Viewpoint, from: Position, control: &Control) -> Result<Optimum, Limit> {
    let mut search = Search::new(from);
    let mut values = Sweep::new(view, Cost::AMPLE).run(view, None, control)?;
    search.record(&values);
    while let Some(bound) = search.next_bound() {
        let tried = Sweep::resumed(view, bound, &values).run(view, Some(from.node), control)?;
        if search.record(&tried) {
            values = tried;
        }
    }
    Ok(Optimum { regret: search.interval.high, values })
}
