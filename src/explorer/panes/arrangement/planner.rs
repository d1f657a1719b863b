//! What decides which panes are on screen at one step.

use ratatui::layout::Rect;

use crate::explain::steps::Phase;
use crate::explorer::open::Explorer;
use crate::teach::Pane;

/// Each pane that is on screen, with its area.
pub(in crate::explorer::panes) type Arrangement = Vec<(Pane, Rect)>;

/// What decides the arrangement at one step.
#[derive(Clone, Copy)]
pub(super) struct Planner<'a> {
    pub explorer: &'a Explorer,
    pub area: Rect,
    /// What the panes have when the sentence under them is of ordinary length.
    pub usual_height: u16,
    /// The panes that a lesson's page asks for, if it limits them.
    pub only: Option<&'a [Pane]>,
}

impl Planner<'_> {
    pub fn shows(self, pane: Pane) -> bool {
        self.only.is_none_or(|panes| panes.contains(&pane))
    }

    /// Returns whether a pane has the focus or is the sentence's subject.
    pub fn needs(self, pane: Pane) -> bool {
        self.shows(pane) && [self.explorer.pane, self.explorer.subject()].contains(&pane)
    }

    /// Returns whether the timeline's pictures matter more than the product and the values. They do once a rank is over,
    /// until the user selects something or looks at another pane.
    pub fn wants_filmstrip(self) -> bool {
        let explorer = self.explorer;
        let is_pointing = explorer.playhead.has_own_selection()
            && explorer.selection().focus.is_some()
            && explorer.selection().walked.is_none();
        let is_summing_up = explorer.mark().phase >= Phase::Survivors
            && explorer.pane == explorer.panes()[0]
            && !is_pointing
            && !explorer.sight.as_on_paper;
        self.shows(Pane::Timeline) && (explorer.pane == Pane::Timeline || is_summing_up)
    }
}
