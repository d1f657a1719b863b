//! Which pane goes where. The arena's place depends on the window and the game only, so it holds still.

use ratatui::layout::{Rect, Size};

use super::{split_columns, split_rows};
use crate::explain::lesson::Pane;
use crate::game::text::width;
use crate::game::{Game, Player};
use crate::tui::app::App;
use crate::tui::explorer::Explorer;
use crate::tui::frame::cells;

const TIMELINE_HEIGHT: u16 = 3;
/// From this height on, a lesson leaves out no pane.
const TALL: u16 = 30;

/// `usual_height` is what the panes have when the sentence under them is of ordinary length.
pub(super) fn arrange(app: &App, explorer: &Explorer, area: Rect, usual_height: u16) -> Vec<(Pane, Rect)> {
    if explorer.is_zoomed {
        return vec![(explorer.pane, area)];
    }
    let wanted = app
        .course
        .as_ref()
        .map(|course| &course.current().panes)
        .filter(|panes| usual_height < TALL && !panes.is_empty());
    let wanted = wanted.filter(|panes| panes.contains(&explorer.pane));
    let shows = |pane| wanted.is_none_or(|panes| panes.contains(&pane));
    let timeline_height = if shows(Pane::Timeline) { TIMELINE_HEIGHT } else { 0 };
    let (area, timeline) = split_rows(area, area.height.saturating_sub(timeline_height));
    let usual_height = usual_height.saturating_sub(timeline_height);
    let mut placed = match &explorer.game {
        Game::Matrix(_) => {
            let (left, right) = split_columns(area, area.width - area.width * 9 / 20);
            vec![(Pane::Matrix, left), (Pane::Regrets, right)]
        }
        Game::Arena(_) => around_arena(explorer, area, usual_height, &shows),
    };
    placed.push((Pane::Timeline, timeline));
    placed
}

fn around_arena(explorer: &Explorer, area: Rect, usual_height: u16, shows: &dyn Fn(Pane) -> bool) -> Vec<(Pane, Rect)> {
    // Room for `(name,0,∞)` beside the three columns of numbers.
    let infinity = explorer.theme.text(explorer.game.sense().choose("∞", "-∞"));
    let needed = cells(explorer.drawings.name_width + width(&infinity) + 27);
    let values_width =
        if shows(Pane::Values) { (area.width / 5 + 2).min(44).max(needed).min(area.width / 2) } else { 0 };
    let left_width = area.width - values_width;
    let is_wide =
        explorer.drawings.compact().map_or(area.width < 110, |picture| picture.layout.width + 2 > left_width.into());
    let arena_width = if is_wide { area.width } else { left_width };
    let has_row_below = shows(Pane::Product) || (is_wide && shows(Pane::Values));
    let arena_height = match (shows(Pane::Arena), has_row_below) {
        (false, _) => 0,
        (true, false) => area.height,
        (true, true) => {
            let most = usual_height * 3 / 5;
            let needed = drawing_height(explorer, Size::new(arena_width, most)).unwrap_or(usual_height / 2);
            let least = if usual_height < TALL { 4 } else { usual_height * 2 / 5 };
            needed.max(least).min(most).min(area.height.saturating_sub(3))
        }
    };
    if is_wide {
        let (arena, below) = split_rows(area, arena_height);
        let (product, values) = split_columns(below, if shows(Pane::Product) { left_width } else { 0 });
        vec![(Pane::Arena, arena), (Pane::Product, product), (Pane::Values, values)]
    } else {
        let (left, values) = split_columns(area, left_width);
        let (arena, product) = split_rows(left, arena_height);
        vec![(Pane::Arena, arena), (Pane::Product, product), (Pane::Values, values)]
    }
}

/// The height, with its border, of the picture that a pane of this size would show.
fn drawing_height(explorer: &Explorer, pane: Size) -> Option<u16> {
    let picture =
        explorer.drawings.fitting(Size::new(pane.width.saturating_sub(2), pane.height.saturating_sub(2)), false)?;
    Some(cells(picture.layout.height + 2))
}

/// How much of an area the game gets, above a sheet that would like `sheet_height`.
pub(super) fn height_over_sheet(explorer: &Explorer, area: Rect, sheet_height: u16) -> u16 {
    let most = area.height.saturating_sub(sheet_height).clamp(area.height * 2 / 5, area.height * 3 / 5);
    let needed = match &explorer.game {
        Game::Arena(_) => drawing_height(explorer, Size::new(area.width, most)),
        Game::Matrix(matrix) => Some(cells(matrix.lines(Player::One).len() + 3)),
    };
    needed.map_or(most, |needed| needed.max(if area.height < TALL { 0 } else { area.height * 2 / 5 }).min(most))
}
