//! The direct engine: the least r whose sweep lets a player through from a position.
//!
//! From the start that is her regret; from anywhere else, the minmax value of a node of the product. It takes
//! O(log(cost)) sweeps, and usually a handful: a sweep that gets through reports the regret its strategy really has,
//! and one that fails reports the least r that would change it.

use super::levels::Level;
use super::sweep::{Settled, Sweep};
use super::values::Values;
use crate::game::{Cost, compact};
use crate::solve::arena::attempt::{Attempt, Finding, Interval};
use crate::solve::arena::event::Event;
use crate::solve::arena::view::position::Position;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};
use crate::solve::method::Detail;

/// One sweep of the search.
pub(crate) struct Pass {
    sweep: Sweep,
    /// The levels of waiting nodes that it has settled.
    pub levels: Vec<Level>,
    pub attempt: Attempt,
}

impl Pass {
    pub fn values(&self) -> &Values {
        &self.sweep.values
    }
}

/// The least regret possible from a position, and values that achieve it from there unless it is ∞.
pub(crate) struct Optimum {
    pub regret: Cost,
    pub values: Values,
}

pub(crate) struct Search {
    from: Position,
    detail: Detail,
    interval: Interval,
    /// Whether a sweep gets through only if its worst case is as low as that of the first sweep, which has no bound.
    keeps_least_worst_case: bool,
    sweeps_made: usize,
    /// With [`Detail::Steps`] every sweep, and otherwise the best so far and the one under way.
    pub passes: Vec<Pass>,
}

impl Search {
    /// The strategy in hand is often optimal or nearly so, and then asking for one unit less ends the search.
    const HOPEFUL_SWEEPS: usize = 3;

    pub fn new(from: Position, detail: Detail) -> Self {
        let interval = Interval { low: Cost::ZERO, high: Cost::INFINITE };
        Self { from, detail, interval, keeps_least_worst_case: false, sweeps_made: 0, passes: Vec::new() }
    }

    /// Begins a sweep, settles a node or a level, or ends the sweep. `None` once the regret is known.
    #[inline]
    pub fn advance(&mut self, view: &Viewpoint, control: &Control) -> Result<Option<Event>, Limit> {
        let Some(pass) = self.passes.last_mut().filter(|pass| pass.attempt.finding.is_none()) else {
            return Ok(self.begin_sweep(view));
        };
        // Later sweeps resume from the first, so that one must be whole.
        let can_stop =
            self.detail == Detail::Results && self.sweeps_made > 0 && pass.values().is_settled(self.from.node);
        Ok(Some(match if can_stop { None } else { pass.sweep.advance(view, control)? } {
            Some(Settled::Node(node)) => Event::Settled(node),
            Some(Settled::Level(level)) => {
                pass.levels.push(level);
                Event::Level(compact(pass.levels.len() - 1))
            }
            None => {
                self.end_sweep();
                Event::Swept
            }
        }))
    }

    /// Takes all the steps that are left.
    pub fn finish(&mut self, view: &Viewpoint, control: &Control) -> Result<Optimum, Limit> {
        let mut steps = 0;
        while let Some(event) = self.advance(view, control)? {
            steps += 1;
            if matches!(event, Event::Settled(_)) { control.tick(steps)? } else { control.check()? }
        }
        let best = self.best_pass();
        let values = match self.detail {
            Detail::Results => self.passes.swap_remove(best).sweep.values,
            Detail::Steps => self.passes[best].values().clone(),
        };
        Ok(Optimum { regret: self.interval.high, values })
    }

    /// The index of the latest sweep that got through, or else of the first.
    pub fn best_pass(&self) -> usize {
        self.passes.iter().rposition(|pass| pass.attempt.is_won()).unwrap_or(0)
    }

    fn next_bound(&self) -> Option<Cost> {
        let Interval { low, high } = self.interval;
        if low >= high {
            None
        } else if high == Cost::INFINITE {
            Some(Cost::AMPLE)
        } else if self.sweeps_made <= Self::HOPEFUL_SWEEPS || self.sweeps_made % 2 == 1 {
            Some(high.just_below())
        } else {
            Some(low.midpoint(high.just_below()))
        }
    }

    fn begin_sweep(&mut self, view: &Viewpoint) -> Option<Event> {
        let bound = self.next_bound()?;
        let sweep = match (self.detail, self.passes.last()) {
            (Detail::Results, Some(best)) => Sweep::resumed(view, bound, best.values()),
            _ => Sweep::new(view, bound),
        };
        self.passes.push(Pass { sweep, levels: Vec::new(), attempt: Attempt::new(bound, self.interval) });
        Some(Event::SweepBegun)
    }

    fn end_sweep(&mut self) {
        // The first pass that is kept has got through, so it has the least worst case.
        let least_worst_case = self.passes.first().map(|pass| pass.values().value(self.from.node));
        let Some(Pass { sweep, attempt, .. }) = self.passes.last_mut() else { return };
        self.sweeps_made += 1;
        sweep.stop();
        let worst_case = sweep.values.value(self.from.node);
        let is_too_risky = self.keeps_least_worst_case && Some(worst_case) > least_worst_case;
        let past = if is_too_risky { Cost::INFINITE } else { self.from.regret(worst_case) };
        let won = past <= attempt.bound;
        if won {
            self.interval.high = past.max(sweep.values.slots[self.from.node].regret);
        } else {
            self.interval.low = past.min(sweep.values.least_refused).min(self.interval.high);
        }
        attempt.finding = Some(Finding { won, after: self.interval });
        if self.detail == Detail::Results {
            let best = self.best_pass();
            self.passes = vec![self.passes.swap_remove(best)];
        }
    }
}

pub(crate) fn least_regret(view: &Viewpoint, from: Position, control: &Control) -> Result<Optimum, Limit> {
    Search::new(from, Detail::Results).finish(view, control)
}

/// Returns the least regret among the strategies whose worst case is least. `at_least` is a known lower bound for it.
pub(crate) fn safest(view: &Viewpoint, at_least: Cost, control: &Control) -> Result<Optimum, Limit> {
    let mut search = Search { keeps_least_worst_case: true, ..Search::new(Position::start(view), Detail::Results) };
    // The first sweep must be made even if no strategy has a finite regret.
    search.interval.low = at_least.min(Cost::AMPLE);
    search.finish(view, control)
}
