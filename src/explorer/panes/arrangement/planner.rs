//! Defines `Planner`, which holds the inputs for arranging the panes at one step.
//!
//! The sibling modules `arena` and `matrix` add the methods that compute an arrangement.

use ratatui::layout::Rect;

use crate::explain::steps::Phase;
use crate::explorer::open::Explorer;
use crate::teach::Pane;

/// The panes that are on screen, each with its area.
pub(in crate::explorer::panes) type Arrangement = Vec<(Pane, Rect)>;

/// The inputs that decide the arrangement of the panes at one step.
#[derive(Clone, Copy)]
pub(super) struct Planner<'a> {
    pub explorer: &'a Explorer,
    /// The area that the panes share.
    pub area: Rect,
    /// The height that the panes have when the caption under them is of ordinary length.
    pub usual_height: u16,
    /// The only panes that may be shown, if a lesson's page limits them.
    pub allowed_panes: Option<&'a [Pane]>,
}

impl Planner<'_> {
    /// Returns whether a pane may be shown.
    pub fn may_show(self, pane: Pane) -> bool {
        self.allowed_panes.is_none_or(|panes| panes.contains(&pane))
    }

    /// Returns whether a pane must be shown, because it has the focus or the caption is about it.
    pub fn must_show(self, pane: Pane) -> bool {
        self.may_show(pane) && [self.explorer.pane, self.explorer.subject_pane()].contains(&pane)
    }

    /// Returns whether the timeline's pictures should get room before the Product and Values panes do.
    ///
    /// This is true while the timeline has the focus. It is also true once a rank's deletions are finished, until the
    /// user selects something or moves to another pane.
    pub fn wants_filmstrip(self) -> bool {
        let explorer = self.explorer;
        let is_pointing = explorer.playhead.has_own_selection()
            && explorer.selection().focus.is_some()
            && explorer.selection().walked.is_none();
        let is_summing_up = explorer.mark().phase >= Phase::Survivors
            && explorer.pane == explorer.panes()[0]
            && !is_pointing
            && !explorer.view_settings.shows_paper_table;
        self.may_show(Pane::Timeline) && (explorer.pane == Pane::Timeline || is_summing_up)
    }
}
