//! The work that is left to do after the game has changed.

use crate::explain::steps::{Mark, Run};

/// A step of a run, described so that it can be found in the run of a changed game.
#[derive(Clone, Copy)]
pub(crate) enum Place {
    /// So many steps after the first step of a phase.
    InPhase(Mark, u32),
    End,
}

/// What is said about a change, before and after the words on its effect.
#[derive(Clone, Default)]
pub(crate) struct Announcement {
    pub opening: String,
    pub closing: String,
}

#[derive(Default)]
pub(crate) struct Pending {
    /// Where the playhead goes once the new run has come that far.
    pub place: Option<Place>,
    /// The run of the game before the change, which the new run is compared with.
    pub comparison: Option<(Run, Announcement)>,
}

impl Pending {
    pub fn is_empty(&self) -> bool {
        self.place.is_none() && self.comparison.is_none()
    }
}
