//! The work that is left to do after the game has changed.
//!
//! A changed game is shown at once and solved later, when no key is waiting. `restart.rs` creates this work and carries
//! it out. A *run* is the recorded sequence of the solver's steps.

use crate::explain::steps::{PhaseId, Run};

/// A step of a run, described so that the matching step can be found in the run of a changed game.
#[derive(Clone, Copy)]
pub(crate) enum StepLocation {
    /// The step that comes this many steps after the first step of the phase.
    InPhase(PhaseId, u32),
    /// The last step.
    End,
}

/// The text around the report of a change. The user sees `opening`, then the effect of the change, then `closing`.
#[derive(Clone, Default)]
pub(crate) struct Announcement {
    pub opening: String,
    pub closing: String,
}

/// What to do once the changed game has been solved.
#[derive(Default)]
pub(crate) struct PendingWork {
    /// The step to show once the new run has reached it.
    pub place: Option<StepLocation>,
    /// The run of the game before the change, and the text for the report that compares it with the new run.
    pub comparison: Option<(Run, Announcement)>,
}

impl PendingWork {
    pub fn is_empty(&self) -> bool {
        self.place.is_none() && self.comparison.is_none()
    }
}
