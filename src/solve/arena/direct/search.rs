//! Finds the least regret that a player can guarantee from a position, by testing several bounds.
//!
//! A *position* is a node, together with two numbers about the moves that led to it. They are the amount that the
//! player has paid, and the lowest total that she could have paid by choosing differently.
//!
//! A *sweep* is one backward pass over the graph. It tests whether the player can keep her regret at a bound r or less.
//! It also finds her *worst case*: the most that the others can force her to pay while she keeps to that bound.
//!
//! **Input:** a position, and a `Viewpoint`, which holds the graph with some data about one player. **Output:** the
//! least r that succeeds, and a strategy for it. If the position is the start of the game, this r is her regret in the
//! game.
//!
//! **Invariant:** the least r lies in `SweepSearch::interval`.
//!
//! **Why it is right:** a higher r allows every move that a lower r allows. So if r succeeds, every higher bound
//! succeeds too, and a binary search on r works. A successful sweep finds a strategy, and that strategy's regret
//! becomes the upper end of the interval. A failed sweep finds the least bound with which it could have given a
//! different result. Every smaller bound must fail too, so that bound becomes the lower end.
//!
//! **Cost:** the number of sweeps is logarithmic in the size of the costs. Usually only a few are needed.

use super::levels::Level;
use super::sweep::{Settled, Sweep};
use super::values::Values;
use crate::game::{Cost, to_u32};
use crate::solve::arena::attempt::{Attempt, AttemptResult, Interval};
use crate::solve::arena::event::Event;
use crate::solve::arena::view::position::Position;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};
use crate::solve::method::Detail;

/// One sweep of the search.
pub(crate) struct Pass {
    sweep: Sweep,
    /// The groups of nodes that this sweep solved together. All the nodes of a group get the same value in one step.
    ///
    /// The list is empty unless the player may assume that another player reaches a target. The module `levels`
    /// explains this case.
    pub levels: Vec<Level>,
    pub attempt: Attempt,
}

impl Pass {
    pub fn values(&self) -> &Values {
        &self.sweep.values
    }
}

/// The least regret that the player can guarantee from a position. Unless it is ∞, `values` holds a strategy that
/// achieves it.
pub(crate) struct Optimum {
    pub regret: Cost,
    pub values: Values,
}

/// A search for the least regret from one position, which can run one step at a time.
pub(crate) struct SweepSearch {
    from: Position,
    detail: Detail,
    interval: Interval,
    /// If this is true, the search accepts only strategies that have the lowest possible worst case. The first sweep
    /// finds that lowest worst case, because its bound is so high that it allows any finite regret.
    keeps_least_worst_case: bool,
    sweeps_made: usize,
    /// The stored sweeps. With [`Detail::Steps`], all sweeps are kept. Otherwise only the best sweep so far and the
    /// running sweep are kept.
    pub passes: Vec<Pass>,
}

impl SweepSearch {
    /// After the first sweep, this many sweeps use a bound just below the best regret found so far.
    ///
    /// This is a heuristic. The best strategy so far is often optimal already, and one failed sweep then ends the
    /// search.
    const OPTIMISTIC_SWEEPS: usize = 3;

    pub fn new(from: Position, detail: Detail) -> Self {
        let interval = Interval { low: Cost::ZERO, high: Cost::INFINITE };
        Self { from, detail, interval, keeps_least_worst_case: false, sweeps_made: 0, passes: Vec::new() }
    }

    /// Takes one step and returns its event. Returns `None` once the regret is known.
    ///
    /// A step begins a sweep, solves a node or a set of nodes, or ends the sweep.
    #[inline]
    pub fn advance(&mut self, view: &Viewpoint, control: &Control) -> Result<Option<Event>, Limit> {
        let Some(pass) = self.passes.last_mut().filter(|pass| pass.attempt.result.is_none()) else {
            return Ok(self.begin_sweep(view));
        };
        // If only the result is needed, a sweep may stop as soon as the node `self.from.node` has its final value. But
        // the first sweep must finish, because later sweeps reuse its values.
        let can_stop =
            self.detail == Detail::Results && self.sweeps_made > 0 && pass.values().is_settled(self.from.node);
        Ok(Some(match if can_stop { None } else { pass.sweep.advance(view, control)? } {
            Some(Settled::Node(node)) => Event::Settled(node),
            Some(Settled::Level(level)) => {
                pass.levels.push(level);
                Event::Level(to_u32(pass.levels.len() - 1))
            }
            None => {
                self.end_sweep();
                Event::SweepEnded
            }
        }))
    }

    /// Takes all remaining steps and returns the result.
    pub fn finish(&mut self, view: &Viewpoint, control: &Control) -> Result<Optimum, Limit> {
        let mut steps = 0;
        while let Some(event) = self.advance(view, control)? {
            steps += 1;
            if matches!(event, Event::Settled(_)) { control.tick(steps)? } else { control.check_cancelled()? }
        }
        let best = self.best_pass();
        let values = match self.detail {
            Detail::Results => self.passes.swap_remove(best).sweep.values,
            Detail::Steps => self.passes[best].values().clone(),
        };
        Ok(Optimum { regret: self.interval.high, values })
    }

    /// Returns the index of the last successful sweep, or 0 if none has succeeded.
    pub fn best_pass(&self) -> usize {
        self.passes.iter().rposition(|pass| pass.attempt.has_succeeded()).unwrap_or(0)
    }

    /// Returns the bound for the next sweep, or `None` if the regret is known.
    fn next_bound(&self) -> Option<Cost> {
        let Interval { low, high } = self.interval;
        if low >= high {
            None
        } else if high == Cost::INFINITE {
            Some(Cost::MAX_BOUND)
        } else if self.sweeps_made <= Self::OPTIMISTIC_SWEEPS || self.sweeps_made % 2 == 1 {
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
        // `self.passes[0]` has the lowest possible worst case. It is either the first sweep of the search, or a later
        // successful sweep that has replaced it. This value is used only if `keeps_least_worst_case` is true, and in
        // that case a sweep can succeed only if it has the same worst case.
        let least_worst_case = self.passes.first().map(|pass| pass.values().value(self.from.node));
        let Some(Pass { sweep, attempt, .. }) = self.passes.last_mut() else { return };
        self.sweeps_made += 1;
        sweep.stop();
        let worst_case = sweep.values.value(self.from.node);
        let is_too_risky = self.keeps_least_worst_case && Some(worst_case) > least_worst_case;
        let past = if is_too_risky { Cost::INFINITE } else { self.from.regret(worst_case) };
        let succeeded = past <= attempt.bound;
        if succeeded {
            self.interval.high = past.max(sweep.values.slots[self.from.node].regret);
        } else {
            self.interval.low = past.min(sweep.values.least_refused).min(self.interval.high);
        }
        attempt.result = Some(AttemptResult { succeeded, after: self.interval });
        if self.detail == Detail::Results {
            let best = self.best_pass();
            self.passes = vec![self.passes.swap_remove(best)];
        }
    }
}

/// Returns the least regret that the player can guarantee from a position.
pub(crate) fn least_regret(view: &Viewpoint, from: Position, control: &Control) -> Result<Optimum, Limit> {
    SweepSearch::new(from, Detail::Results).finish(view, control)
}

/// Considers only the strategies with the lowest worst case, and returns the least regret among them. The caller
/// already knows that this regret is `at_least` or more.
pub(crate) fn safest(view: &Viewpoint, at_least: Cost, control: &Control) -> Result<Optimum, Limit> {
    let mut search =
        SweepSearch { keeps_least_worst_case: true, ..SweepSearch::new(Position::start(view), Detail::Results) };
    // `at_least` may be ∞, but `interval.low` must stay finite. Otherwise the search would end before its first sweep,
    // and would have no values to return.
    search.interval.low = at_least.min(Cost::MAX_BOUND);
    search.finish(view, control)
}
