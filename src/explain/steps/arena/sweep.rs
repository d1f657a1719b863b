//! The direct engine's sweep as it stands at one step.

use super::stamps::{AttemptStamps, Stamps};
use crate::explain::steps::step::StepId;
use crate::game::{Cost, MoveId, NodeId};
use crate::solve::{Attempt, Pass, Search, Viewpoint};

#[derive(Clone, Copy)]
pub(crate) struct SweepAtStep<'a> {
    view: &'a Viewpoint,
    /// As far as the solver has taken it, which may be past this step.
    pub pass: &'a Pass,
    stamps: &'a AttemptStamps,
    step: StepId,
}

impl<'a> SweepAtStep<'a> {
    /// After the search, the sweep on show is the one that found her strategy.
    pub(super) fn new(view: &'a Viewpoint, search: &'a Search, stamps: &'a Stamps, step: StepId) -> Option<Self> {
        let latest = stamps.attempt_at(step)?;
        let index = if stamps.attempts[latest].ended < step { search.best_pass() } else { latest };
        Some(Self { view, pass: &search.passes[index], stamps: stamps.attempts.get(index)?, step })
    }

    pub fn attempt(self) -> Attempt {
        self.stamps.known(self.pass.attempt, self.step)
    }

    /// `None` while the node is open.
    pub fn value(self, node: NodeId) -> Option<Cost> {
        (self.settled_at(node) <= self.step).then(|| self.pass.values().value(node))
    }

    pub(super) fn settled_at(self, node: NodeId) -> StepId {
        self.stamps.settled[node].min(self.stamps.ended)
    }

    /// The worst case from a move on, if its head is settled by now.
    pub fn after(self, mv: MoveId) -> Option<Cost> {
        Some(self.view.cost(mv) + self.value(self.view.graph().head(mv))?)
    }
}
