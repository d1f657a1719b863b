//! Decides which panes are on screen, and where each pane goes. The `screen` module calls this each time it draws.
//!
//! In a small window, some panes shrink or are hidden. Two panes have priority. One is the pane with the keyboard
//! focus. The other is the pane that the caption is about. The *caption* is the text under the panes.
//!
//! The Arena pane shows the *arena*, which is the graph of the game. This pane stays in the same position, unless the
//! Product pane needs the room.

mod arena;
mod matrix;
mod planner;
mod sheet;
mod sizes;

use ratatui::layout::{Rect, Size};

pub(super) use self::planner::Arrangement;
use self::planner::Planner;
pub(super) use self::sheet::with_sheet;
use self::sizes::{TALL, drawing_height, max_detail_height};
use super::context::PaneContext;
use crate::explorer::open::Explorer;
use crate::explorer::state::{App, LessonSession};
use crate::game::Game;

/// The approximate number of rows that the caption takes.
const SENTENCE_HEIGHT: u16 = 4;

/// Divides `area` among the panes. If the user has zoomed in on a pane or is editing the game, one pane gets the whole
/// area.
///
/// `usual_height` is the height that the panes have when the caption is of ordinary length.
pub(super) fn arrange(app: &App, context: PaneContext, area: Rect, usual_height: u16) -> Arrangement {
    let explorer = context.explorer;
    if explorer.is_zoomed || explorer.editing.is_some() {
        return vec![(explorer.pane, area)];
    }
    // A page of a lesson lists the panes that it needs. The other panes are hidden in two cases. The first case is a
    // window that is not tall. The second is a page with a task for the student, because the other panes could show a
    // calculation that does not belong to that task.
    let page = app
        .lesson_session
        .as_ref()
        .map(LessonSession::current_page)
        .filter(|page| usual_height < TALL || page.task.is_some());
    let only =
        page.map(|page| &page.panes[..]).filter(|panes| panes.contains(&explorer.pane) && !context.arena_is_whole);
    let planner = Planner { explorer, area, usual_height, allowed_panes: only };
    let mut arrangement = match &explorer.game {
        Game::Matrix(matrix) => planner.around_matrix(matrix),
        Game::Arena(_) => planner.with_room_for_product(context),
    };
    arrangement.retain(|(_, area)| !area.is_empty());
    arrangement
}

/// Returns whether the Arena pane uses its *whole view*, which fits the entire graph into the pane. Otherwise it uses
/// its *detailed view*, which has names and costs.
///
/// If the user has chosen a view, that view is used. Otherwise the whole view is used in three cases:
///
/// - The game is played on a map of tiles.
/// - The detailed view would not fit.
/// - The graph has a regular form, such as a grid, and the detailed view would not show that form.
pub(super) fn uses_whole_view(app: &App, explorer: &Explorer, body: Size) -> bool {
    let Game::Arena(arena) = &explorer.game else { return false };
    // The edit mode defaults to the detailed view, which shows the labels and the costs.
    if explorer.editing.is_some() {
        return explorer.view_settings.game_is_whole == Some(true);
    }
    let only_survivors = explorer.view_settings.only_survivors && app.sheets.is_empty();
    let pane = Size::new(body.width, max_detail_height(body.height.saturating_sub(SENTENCE_HEIGHT)));
    let is_map = arena.geometry.tile_map().is_some() && !only_survivors;
    let loses_shape =
        || explorer.arena_drawings(only_survivors).is_some_and(|drawings| drawings.loses_shape_in_detail());
    let is_usually_whole = || is_map || drawing_height(explorer, only_survivors, pane).is_none() || loses_shape();
    explorer.view_settings.game_is_whole.unwrap_or_else(is_usually_whole)
}
