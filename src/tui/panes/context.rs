//! What a pane draws from.

use crate::explain::lesson::Pane;
use crate::explain::page::{Light, Page};
use crate::tui::explorer::open_game::Explorer;

#[derive(Clone, Copy)]
pub(crate) struct PaneContext<'a> {
    pub explorer: &'a Explorer,
    /// The sheet whose plays are drawn on the game.
    pub page: Option<&'a Page>,
    pub light: Option<&'a Light>,
    /// The rank that the sheet is about, if it is not the step's.
    pub rank: Option<usize>,
    pub arena_is_whole: bool,
}

impl PaneContext<'_> {
    pub fn has_focus(self, pane: Pane) -> bool {
        self.page.is_none() && self.explorer.pane == pane
    }

    /// A page's plays may leave the survivors, so it is always shown on the whole arena.
    pub fn only_survivors(self) -> bool {
        self.page.is_none() && self.explorer.sight.only_survivors
    }
}
