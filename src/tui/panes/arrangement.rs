//! Which pane goes where. The arena's place depends on the window and the game only, so it holds still.

use ratatui::layout::{Constraint, Layout, Rect, Size};

use crate::explain::lesson::Pane;
use crate::game::text::width;
use crate::game::{Game, Player};
use crate::tui::explorer::open_game::Explorer;
use crate::tui::frame::{cells, split_columns, split_rows};
use crate::tui::state::app::App;

const TIMELINE_HEIGHT: u16 = 3;
/// From this height on, a lesson leaves out no pane.
const TALL: u16 = 30;
/// Below this width an arena that is drawn in part takes a whole row.
const WIDE: u16 = 110;
/// What the Values pane needs beside a node's name: its borders, the rest of `(name,0,)`, and three columns of numbers.
const VALUES_BESIDE_NAME: usize = 27;
const MOST_SPARE_VALUES_WIDTH: u16 = 44;
const BORDERS: u16 = 2;
const LOWEST_PANE: u16 = 3;

/// The share of the width that the Regrets pane takes, and that Values takes if it needs no more.
const REGRETS_PERCENT: u16 = 45;
const VALUES_PERCENT: u16 = 21;
/// The least and the most of the height that the game's own pane takes where there is room.
const LEAST_GAME_PERCENT: u16 = 40;
const MOST_GAME_PERCENT: u16 = 60;

fn percent(whole: u16, share: u16) -> u16 {
    cells(usize::from(whole) * usize::from(share) / 100)
}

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
    let [area, timeline] = Layout::vertical([Constraint::Fill(1), Constraint::Length(timeline_height)]).areas(area);
    let usual_height = usual_height.saturating_sub(timeline_height);
    let mut placed = match &explorer.game {
        Game::Matrix(_) => {
            let (left, right) = split_columns(area, area.width - percent(area.width, REGRETS_PERCENT));
            vec![(Pane::Matrix, left), (Pane::Regrets, right)]
        }
        Game::Arena(_) => around_arena(explorer, area, usual_height, &shows),
    };
    placed.push((Pane::Timeline, timeline));
    placed
}

fn around_arena(explorer: &Explorer, area: Rect, usual_height: u16, shows: &dyn Fn(Pane) -> bool) -> Vec<(Pane, Rect)> {
    let infinity = explorer.theme.text(explorer.game.sense().choose("∞", "-∞"));
    let needed = cells(explorer.drawings.name_width + width(&infinity) + VALUES_BESIDE_NAME);
    let spare = percent(area.width, VALUES_PERCENT).min(MOST_SPARE_VALUES_WIDTH);
    let values_width = if shows(Pane::Values) { needed.max(spare).min(area.width / 2) } else { 0 };
    let left_width = area.width - values_width;
    let is_wide =
        explorer.drawings.compact().map_or(area.width < WIDE, |picture| picture.layout.width + 2 > left_width.into());
    let arena_width = if is_wide { area.width } else { left_width };
    let has_row_below = shows(Pane::Product) || (is_wide && shows(Pane::Values));
    let arena_height = match (shows(Pane::Arena), has_row_below) {
        (false, _) => 0,
        (true, false) => area.height,
        (true, true) => {
            let most = percent(usual_height, MOST_GAME_PERCENT);
            let needed = drawing_height(explorer, Size::new(arena_width, most)).unwrap_or(usual_height / 2);
            let least = if usual_height < TALL { LOWEST_PANE + 1 } else { percent(usual_height, LEAST_GAME_PERCENT) };
            needed.max(least).min(most).min(area.height.saturating_sub(LOWEST_PANE))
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
    let picture = explorer
        .drawings
        .fitting(Size::new(pane.width.saturating_sub(BORDERS), pane.height.saturating_sub(BORDERS)), false)?;
    Some(cells(picture.layout.height + 2))
}

/// How much of an area the game gets, above a sheet that would like `sheet_height`.
pub(super) fn height_over_sheet(explorer: &Explorer, area: Rect, sheet_height: u16) -> u16 {
    let most = area
        .height
        .saturating_sub(sheet_height)
        .clamp(percent(area.height, LEAST_GAME_PERCENT), percent(area.height, MOST_GAME_PERCENT));
    let needed = match &explorer.game {
        Game::Arena(_) => drawing_height(explorer, Size::new(area.width, most)),
        Game::Matrix(matrix) => Some(cells(matrix.lines(Player::One).len() + 3)),
    };
    needed.map_or(most, |needed| {
        needed.max(if area.height < TALL { 0 } else { percent(area.height, LEAST_GAME_PERCENT) }).min(most)
    })
}
