//! The sizes and size calculations that all arrangements of the panes share. Sizes are in terminal cells.
//!
//! The Arena pane shows the *arena*, which is the graph of the game. Its *whole view* fits the entire graph into the
//! pane. Its *detailed view* has names and costs.

use ratatui::layout::Size;

use crate::explorer::frame::to_cells;
use crate::explorer::open::Explorer;
use crate::explorer::panes::timeline;

/// The panes' area is *tall* if it has at least this many rows. A tall area normally has room for every pane.
pub(super) const TALL: u16 = 30;
/// The area that the panes share is *wide* if it has at least this many columns. In a narrower area, some contents take
/// the full width and get no other pane beside them. An example is the table of moves in the Values pane.
pub(super) const WIDE: u16 = 110;
/// The space that two opposite borders of a pane take: two rows for top and bottom, or two columns for left and right.
pub(super) const BORDERS: u16 = 2;
/// The percentage of the width that the whole view of an arena takes.
pub(super) const WHOLE_PERCENT: u16 = 64;
/// The smallest width for the panes beside the game.
pub(super) const NARROWEST_SIDE: u16 = 32;
/// The largest percentage of the height that the game's pane takes when it is above other panes.
pub(super) const MAX_GAME_PERCENT: u16 = 60;

pub(super) fn percent(whole: u16, share: u16) -> u16 {
    to_cells(usize::from(whole) * usize::from(share) / 100)
}

/// Returns the largest height that the detailed view may have.
///
/// `usual_height` is the height that all the panes share when the caption (the text that explains the current step) has
/// an ordinary length.
pub(super) fn max_detail_height(usual_height: u16) -> u16 {
    let for_timeline = if usual_height < TALL + timeline::USUAL_HEIGHT { 3 } else { timeline::MIN_HEIGHT + 1 };
    percent(usual_height.saturating_sub(for_timeline), MAX_GAME_PERCENT)
}

/// Returns the height that the detailed view needs, including borders. `pane` is the largest size that the Arena pane
/// may have.
///
/// Returns `None` if no detailed picture of the whole arena fits.
pub(super) fn drawing_height(explorer: &Explorer, only_survivors: bool, pane: Size) -> Option<u16> {
    let room = Size::new(pane.width.saturating_sub(BORDERS), pane.height.saturating_sub(BORDERS));
    Some(to_cells(explorer.arena_drawings(only_survivors)?.fitting(room, false)?.layout.height) + BORDERS)
}
