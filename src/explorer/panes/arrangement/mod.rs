//! Which pane goes where.
//!
//! The pane that the step's sentence is about is always on screen, and so is the pane with the focus. The others give
//! way to them in a small window. The arena keeps its place from step to step, unless a product needs its room.

mod arena;
mod matrix;
mod planner;
mod sheet;
mod sizes;

use ratatui::layout::{Rect, Size};

pub(super) use self::planner::Arrangement;
use self::planner::Planner;
pub(super) use self::sheet::with_sheet;
use self::sizes::{TALL, drawing_height, most_detail_height};
use super::context::PaneContext;
use crate::explorer::open::Explorer;
use crate::explorer::state::{App, Course};
use crate::game::Game;

/// About what the sentence takes under the panes.
const SENTENCE_HEIGHT: u16 = 4;

/// `usual_height` is what the panes have when the sentence under them is of ordinary length.
pub(super) fn arrange(app: &App, context: PaneContext, area: Rect, usual_height: u16) -> Arrangement {
    let explorer = context.explorer;
    if explorer.is_zoomed || explorer.editing.is_some() {
        return vec![(explorer.pane, area)];
    }
    // Beside a task, the other panes would show another rank's or another player's work.
    let page = app.course.as_ref().map(Course::current).filter(|page| usual_height < TALL || page.task.is_some());
    let only =
        page.map(|page| &page.panes[..]).filter(|panes| panes.contains(&explorer.pane) && !context.arena_is_whole);
    let planner = Planner { explorer, area, usual_height, only };
    let mut arrangement = match &explorer.game {
        Game::Matrix(matrix) => planner.around_matrix(matrix),
        Game::Arena(_) => planner.with_room_for_product(context),
    };
    arrangement.retain(|(_, area)| !area.is_empty());
    arrangement
}

/// Whether the arena is shown whole. Unless the person has chosen, it is if its detail would not fit beside the others,
/// or would hide its shape.
pub(super) fn is_whole(app: &App, explorer: &Explorer, body: Size) -> bool {
    let Game::Arena(arena) = &explorer.game else { return false };
    // The edit mode needs the detail, which has the labels and the numbers.
    if explorer.editing.is_some() {
        return explorer.sight.game_is_whole == Some(true);
    }
    let only_survivors = explorer.sight.only_survivors && app.sheets.is_empty();
    let pane = Size::new(body.width, most_detail_height(body.height.saturating_sub(SENTENCE_HEIGHT)));
    let is_map = arena.geometry.floor().is_some() && !only_survivors;
    let loses_shape = || explorer.portrait(only_survivors).is_some_and(|portrait| portrait.loses_shape_in_detail());
    let is_usually_whole = || is_map || drawing_height(explorer, only_survivors, pane).is_none() || loses_shape();
    explorer.sight.game_is_whole.unwrap_or_else(is_usually_whole)
}
