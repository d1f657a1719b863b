//! Defines `Planner`, which holds the inputs for arranging the panes on the screen.
//!
//! The sibling modules `arena` and `matrix` add the methods that compute an arrangement. The *caption* is the text
//! under the panes.

use ratatui::layout::Rect;

use crate::explain::steps::Phase;
use crate::explorer::open::Explorer;
use crate::teach::Pane;

/// The panes that are on screen, each with its area.
pub(in crate::explorer::panes) type Arrangement = Vec<(Pane, Rect)>;

/// The inputs that decide where the panes go.
#[derive(Clone, Copy)]
pub(super) struct Planner<'a> {
    pub explorer: &'a Explorer,
    /// The area that the panes share.
    pub area: Rect,
    /// The height that the panes have when the caption under them is of ordinary length.
    pub usual_height: u16,
    /// A page of a lesson can allow only some panes, and this lists them. `None` allows all panes.
    pub allowed_panes: Option<&'a [Pane]>,
}

impl Planner<'_> {
    /// Returns whether a pane may be shown.
    pub fn may_show(self, pane: Pane) -> bool {
        self.allowed_panes.is_none_or(|panes| panes.contains(&pane))
    }

    /// Returns whether a pane must be shown. This is true if it has the keyboard focus, or if the caption is about it.
    /// It is always false for a pane that `allowed_panes` excludes.
    pub fn must_show(self, pane: Pane) -> bool {
        self.may_show(pane) && [self.explorer.pane, self.explorer.subject_pane()].contains(&pane)
    }

    /// Returns whether the *filmstrip* should get room before the Product and Values panes do. The filmstrip is the row
    /// of small pictures in the Timeline pane.
    ///
    /// This is true in two cases:
    ///
    /// - The Timeline pane has the keyboard focus.
    /// - The solver has just deleted strategies, and the pictures show what remains. This case ends when the user
    ///   selects something or moves to another pane.
    pub fn wants_filmstrip(self) -> bool {
        let explorer = self.explorer;
        let is_pointing = explorer.playhead.has_own_selection()
            && explorer.selection().focus.is_some()
            && explorer.selection().walked.is_none();
        let is_summing_up = explorer.phase_id().phase >= Phase::Survivors
            && explorer.pane == explorer.panes()[0]
            && !is_pointing
            && !explorer.view_settings.shows_paper_table;
        self.may_show(Pane::Timeline) && (explorer.pane == Pane::Timeline || is_summing_up)
    }
}
