//! The work that is left to do after the game has changed.
//!
//! A changed game is shown at once. It is solved later, when the program has no key press to handle. Until then, a
//! `PendingWork` remembers what to do with the solution. `restart.rs` creates that value, and later does the work.

use crate::explain::steps::{PhaseId, Run};

/// A position in a *run*, which is the recorded sequence of the solver's steps.
///
/// The position is not a plain step number, because a changed game has a new run, whose steps have different numbers.
#[derive(Clone, Copy)]
pub(crate) enum StepLocation {
    /// A phase (one section of the run), and the number of steps from the start of that phase.
    InPhase(PhaseId, u32),
    /// The last step.
    End,
}

/// The fixed parts of the message about a change. The user sees the text `opening`, then a description of how the
/// solution changed, and then the text `closing`.
#[derive(Clone, Default)]
pub(crate) struct Announcement {
    pub opening: String,
    pub closing: String,
}

/// What to do once the changed game has been solved.
#[derive(Default)]
pub(crate) struct PendingWork {
    /// The position to jump to in the new run.
    pub place: Option<StepLocation>,
    /// The run of the old game, and the message to show. The old run is compared with the new run, to describe how the
    /// solution changed.
    pub comparison: Option<(Run, Announcement)>,
}

impl PendingWork {
    pub fn is_empty(&self) -> bool {
        self.place.is_none() && self.comparison.is_none()
    }
}
