//! Shows a sweep as the user sees it at one step of the solver, without the results of later steps.
//! `StudyAtStep::sweep` creates this view.
//!
//! A *sweep* is one pass of the solver over the game, from the end backward. It tests whether one player can keep her
//! regret within some limit. The solver does several sweeps, with different limits.
//!
//! A sweep finds the *worst case* of each node. This is the most that the other players can force her to pay from that
//! node on. A node is *settled* when its worst case is known.

use super::stamps::{AttemptStamps, Stamps};
use crate::explain::steps::step::StepId;
use crate::game::{Cost, MoveId, NodeId};
use crate::solve::{Attempt, Pass, SweepSearch, Viewpoint};

/// One sweep, as it is known at one step.
#[derive(Clone, Copy)]
pub(crate) struct SweepAtStep<'a> {
    view: &'a Viewpoint,
    /// The solver's data for this sweep. It may contain results that are found only after this step.
    pub pass: &'a Pass,
    /// The steps at which the sweep began, ended, and settled each node.
    stamps: &'a AttemptStamps,
    step: StepId,
}

impl<'a> SweepAtStep<'a> {
    /// Returns the sweep that is in progress at `step`, or `None` if no sweep has begun.
    ///
    /// If all sweeps have ended, returns the sweep that found the player's best strategy.
    pub(super) fn new(view: &'a Viewpoint, search: &'a SweepSearch, stamps: &'a Stamps, step: StepId) -> Option<Self> {
        let latest = stamps.attempt_at(step)?;
        let index = if stamps.attempts[latest].ended < step { search.best_pass() } else { latest };
        Some(Self { view, pass: &search.passes[index], stamps: stamps.attempts.get(index)?, step })
    }

    /// Returns the regret limit that this sweep tests. The result of the test is included only if the sweep has ended.
    pub fn attempt(self) -> Attempt {
        self.stamps.known(self.pass.attempt, self.step)
    }

    /// Returns a node's worst case, or `None` if the node is not settled yet.
    pub fn value(self, node: NodeId) -> Option<Cost> {
        (self.settled_at(node) <= self.step).then(|| self.pass.values().value(node))
    }

    pub(super) fn settled_at(self, node: NodeId) -> StepId {
        self.stamps.settled[node].min(self.stamps.ended)
    }

    /// Returns a move's cost plus the worst case of the node that it leads to. Returns `None` if that node is not
    /// settled yet.
    pub fn worst_case_of_move(self, mv: MoveId) -> Option<Cost> {
        Some(self.view.cost(mv) + self.value(self.view.graph().head(mv))?)
    }
}
