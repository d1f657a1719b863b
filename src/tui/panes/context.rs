//! What a pane draws from.

use crate::explain::lesson::Pane;
use crate::explain::page::Page;
use crate::tui::explorer::open_game::Explorer;

#[derive(Clone, Copy)]
pub(crate) struct PaneContext<'a> {
    pub explorer: &'a Explorer,
    /// The sheet whose plays are drawn on the game.
    pub page: Option<&'a Page>,
}

impl PaneContext<'_> {
    pub fn has_focus(self, pane: Pane) -> bool {
        self.page.is_none() && self.explorer.pane == pane
    }
}
