//! The sizes that all arrangements share.

use ratatui::layout::Size;

use crate::explorer::frame::cells;
use crate::explorer::open::Explorer;
use crate::explorer::panes::timeline;

/// From this height on, only a task leaves out a pane.
pub(super) const TALL: u16 = 30;
/// Below this width the table of the calculation takes a whole row.
pub(super) const WIDE: u16 = 110;
pub(super) const BORDERS: u16 = 2;
/// The share of the width that a whole view takes, and the least that it leaves.
pub(super) const WHOLE_PERCENT: u16 = 64;
pub(super) const NARROWEST_SIDE: u16 = 32;
/// The most of the height that the game's own pane takes above others.
pub(super) const MOST_GAME_PERCENT: u16 = 60;

pub(super) fn percent(whole: u16, share: u16) -> u16 {
    cells(usize::from(whole) * usize::from(share) / 100)
}

/// Returns the most rows that an arena in detail may take, of so many for all the panes.
pub(super) fn most_detail_height(usual_height: u16) -> u16 {
    let for_timeline = if usual_height < TALL + timeline::USUAL_HEIGHT { 3 } else { timeline::LEAST_HEIGHT + 1 };
    percent(usual_height.saturating_sub(for_timeline), MOST_GAME_PERCENT)
}

/// The height, with its border, of the picture that a pane of this size would show.
pub(super) fn drawing_height(explorer: &Explorer, only_survivors: bool, pane: Size) -> Option<u16> {
    let room = Size::new(pane.width.saturating_sub(BORDERS), pane.height.saturating_sub(BORDERS));
    Some(cells(explorer.portrait(only_survivors)?.fitting(room, false)?.layout.height) + BORDERS)
}
