//! Which pane goes where. The arena's place does not depend on the step, so it holds still.

use ratatui::layout::{Constraint, Layout, Rect, Size};

use crate::explain::prose::Light;
use crate::explain::steps::StudyAtStep;
use crate::explorer::frame::{cells, split_columns, split_rows};
use crate::explorer::open::{Explorer, row_player};
use crate::explorer::state::{App, Course, Purpose, Sheet};
use crate::game::Game;
use crate::game::text::width;
use crate::teach::Pane;

const TIMELINE_HEIGHT: u16 = 3;
/// From this height on, only a task leaves out a pane.
const TALL: u16 = 30;
/// Below this width an arena that is drawn in part takes a whole row.
const WIDE: u16 = 110;
/// What the Values pane needs beside a node's name: its borders, the rest of `(name,0,)`, and three columns of numbers.
const VALUES_BESIDE_NAME: usize = 27;
/// The same with the minmax values alone.
const LEAST_BESIDE_NAME: usize = 23;
const MOST_SPARE_VALUES_WIDTH: u16 = 44;
const BORDERS: u16 = 2;
/// The rows that a small drawing is given to spare in a tall window.
const AIR: u16 = 4;
const CHART_HEIGHT: u16 = 8;
/// About what the sentence and the timeline's line take.
const BELOW_PANES: u16 = 7;
/// The share of the width that a whole view takes, and the least that it leaves.
const WHOLE_PERCENT: u16 = 64;
const NARROWEST_SIDE: u16 = 32;
const NARROWEST_SHEET: u16 = 40;
const LOWEST_PANE: u16 = 3;

/// The share of the width that the Regrets pane takes, and that Values takes if it needs no more.
const REGRETS_PERCENT: u16 = 45;
const VALUES_PERCENT: u16 = 21;
/// The least and the most of the height that the game's own pane takes where there is room.
const LEAST_GAME_PERCENT: u16 = 40;
const MOST_GAME_PERCENT: u16 = 60;
const NEIGHBOURHOOD_PERCENT: u16 = 72;

fn percent(whole: u16, share: u16) -> u16 {
    cells(usize::from(whole) * usize::from(share) / 100)
}

/// `usual_height` is what the panes have when the sentence under them is of ordinary length.
pub(super) fn arrange(
    app: &App,
    explorer: &Explorer,
    area: Rect,
    usual_height: u16,
    is_whole: bool,
) -> Vec<(Pane, Rect)> {
    if explorer.is_zoomed {
        return vec![(explorer.pane, area)];
    }
    if is_whole {
        return beside_whole(explorer, area, usual_height);
    }
    // Beside a task, the other panes would show another rank's or another player's work.
    let page = app.course.as_ref().map(Course::current).filter(|page| usual_height < TALL || page.task.is_some());
    let wanted = page.map(|page| &page.panes).filter(|panes| !panes.is_empty());
    let wanted = wanted.filter(|panes| panes.contains(&explorer.pane));
    // In a narrow window the table takes the product's place.
    let gives_way = explorer.sight.as_on_paper && area.width < WIDE && explorer.pane != Pane::Product;
    let shows = |pane| wanted.is_none_or(|panes| panes.contains(&pane)) && !(pane == Pane::Product && gives_way);
    let timeline_height = if shows(Pane::Timeline) { timeline_height(usual_height) } else { 0 };
    let [area, timeline] = Layout::vertical([Constraint::Fill(1), Constraint::Length(timeline_height)]).areas(area);
    let usual_height = usual_height.saturating_sub(timeline_height);
    let mut placed = match &explorer.game {
        Game::Matrix(matrix) => {
            // Against nature the matrix has one number a cell, and the regrets have a column more.
            let share = if matrix.is_against_nature() { 100 - REGRETS_PERCENT } else { REGRETS_PERCENT };
            let share = if shows(Pane::Regrets) { share } else { 0 };
            let (left, right) = split_columns(area, area.width - percent(area.width, share));
            vec![(Pane::Matrix, left), (Pane::Regrets, right)]
        }
        Game::Arena(_) => around_arena(explorer, area, usual_height, &shows),
    };
    placed.push((Pane::Timeline, timeline));
    placed
}

fn timeline_height(usual_height: u16) -> u16 {
    if usual_height < TALL + CHART_HEIGHT { TIMELINE_HEIGHT } else { CHART_HEIGHT }
}

/// Whether the arena is shown whole. Unless the person has chosen, it is if its detail would not fit beside the others,
/// or would hide its shape.
pub(super) fn is_whole(app: &App, explorer: &Explorer, body: Size) -> bool {
    let usual_height = body
        .height
        .saturating_sub(BELOW_PANES + timeline_height(body.height.saturating_sub(TIMELINE_HEIGHT)) - TIMELINE_HEIGHT);
    is_whole_in(
        explorer,
        explorer.sight.only_survivors && app.sheets.is_empty(),
        Size::new(body.width, percent(usual_height, MOST_GAME_PERCENT)),
    )
}

fn is_whole_in(explorer: &Explorer, only_survivors: bool, pane: Size) -> bool {
    let Game::Arena(arena) = &explorer.game else { return false };
    let is_map = arena.geometry.floor().is_some() && !only_survivors;
    let loses_shape = || explorer.portrait(only_survivors).is_some_and(|portrait| portrait.loses_shape_in_detail());
    let is_usually_whole = || is_map || drawing_height(explorer, only_survivors, pane).is_none() || loses_shape();
    explorer.sight.game_is_whole.unwrap_or_else(is_usually_whole)
}

/// A whole view takes the full height, and the other panes a column beside it: in a low window, one at a time.
fn beside_whole(explorer: &Explorer, area: Rect, usual_height: u16) -> Vec<(Pane, Rect)> {
    let narrow = (area.width - percent(area.width, WHOLE_PERCENT))
        .max(cells(explorer.drawings.name_width + LEAST_BESIDE_NAME))
        .max(if explorer.sight.as_on_paper { super::table::WIDTH } else { NARROWEST_SIDE })
        .min(area.width / 2);
    // The pane that has the focus gets the room.
    let side_width = if explorer.pane == Pane::Product { area.width - narrow } else { narrow };
    let columns = Layout::horizontal([Constraint::Fill(1), Constraint::Length(side_width)]);
    let timeline = Constraint::Length(timeline_height(usual_height));
    if usual_height < TALL {
        let [above, timeline] = Layout::vertical([Constraint::Fill(1), timeline]).areas(area);
        let [arena, side] = columns.areas(above);
        let beside = if explorer.pane == Pane::Product { Pane::Product } else { Pane::Values };
        return vec![(Pane::Arena, arena), (beside, side), (Pane::Timeline, timeline)];
    }
    let [arena, side] = columns.areas(area);
    let product = match explorer.study().and_then(StudyAtStep::product) {
        None if explorer.browsed.is_none() => Constraint::Length(LOWEST_PANE + AIR),
        None if explorer.pane != Pane::Product => Constraint::Fill(1),
        _ => Constraint::Fill(3),
    };
    let [product, values, timeline] = Layout::vertical([product, Constraint::Fill(2), timeline]).areas(side);
    vec![(Pane::Arena, arena), (Pane::Product, product), (Pane::Values, values), (Pane::Timeline, timeline)]
}

fn around_arena(explorer: &Explorer, area: Rect, usual_height: u16, shows: &dyn Fn(Pane) -> bool) -> Vec<(Pane, Rect)> {
    let infinity = explorer.theme.text(explorer.game.sense().choose("∞", "-∞"));
    let needed = cells(explorer.drawings.name_width + width(&infinity) + VALUES_BESIDE_NAME);
    let spare = if explorer.sight.as_on_paper {
        super::table::WIDTH
    } else {
        percent(area.width, VALUES_PERCENT).min(MOST_SPARE_VALUES_WIDTH)
    };
    let values_width = if shows(Pane::Values) { needed.max(spare).min(area.width / 2) } else { 0 };
    let left_width = area.width - values_width;
    let portrait = explorer.portrait(explorer.sight.only_survivors);
    let compact = portrait
        .as_ref()
        .and_then(|portrait| portrait.compact())
        .filter(|picture| picture.layout.width + 2 <= area.width.into());
    let is_wide = compact.map_or(area.width < WIDE, |picture| picture.layout.width + 2 > left_width.into())
        || (explorer.sight.as_on_paper && !shows(Pane::Product));
    let arena_width = if is_wide { area.width } else { left_width };
    let has_row_below = shows(Pane::Product) || (is_wide && shows(Pane::Values));
    let mut most = percent(usual_height, MOST_GAME_PERCENT);
    if let Some(picture) = compact.filter(|_| explorer.sight.as_on_paper && is_wide) {
        // The arena gives up its boxes before the table scrolls.
        most = most.min(
            area.height.saturating_sub(super::table::height(explorer)).max(cells(picture.layout.height) + BORDERS),
        );
    }
    let needed = drawing_height(explorer, explorer.sight.only_survivors, Size::new(arena_width, most));
    let is_neighbourhood = needed.is_none() && explorer.pane == Pane::Arena;
    let arena_height = match (shows(Pane::Arena), has_row_below) {
        (false, _) => 0,
        (true, false) => area.height,
        // A neighbourhood can use any room. In a low window the others then show only while they have the focus.
        (true, true) if is_neighbourhood && usual_height < TALL => area.height,
        (true, true) if is_neighbourhood => percent(usual_height, NEIGHBOURHOOD_PERCENT).min(area.height),
        (true, true) => needed
            .unwrap_or(usual_height / 2)
            .max(LOWEST_PANE + if usual_height < TALL { 1 } else { AIR })
            .min(most)
            .min(area.height.saturating_sub(LOWEST_PANE)),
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
fn drawing_height(explorer: &Explorer, only_survivors: bool, pane: Size) -> Option<u16> {
    let room = Size::new(pane.width.saturating_sub(BORDERS), pane.height.saturating_sub(BORDERS));
    Some(cells(explorer.portrait(only_survivors)?.fitting(room, false)?.layout.height) + BORDERS)
}

/// The game's area and the sheet's, which would like `sheet_height`. They stand side by side if both need height.
pub(super) fn with_sheet(
    explorer: &Explorer,
    sheet: &Sheet,
    area: Rect,
    is_whole: bool,
    sheet_height: u16,
) -> (Rect, Rect) {
    let usual = percent(area.width, WHOLE_PERCENT).min(area.width.saturating_sub(NARROWEST_SHEET));
    let widest = area.width - (area.width - percent(area.width, WHOLE_PERCENT)).max(NARROWEST_SIDE);
    // A game keeps its picture: the sheet gives way to it, or else goes below.
    let keeps_picture = |&width: &u16| match explorer.portrait(false) {
        Some(portrait) if is_whole => {
            portrait.annotated(Size::new(width - BORDERS, area.height.saturating_sub(BORDERS))).is_some()
        }
        Some(_) => drawing_height(explorer, false, Size::new(width, area.height)).is_some(),
        None => true,
    };
    // A machine unrolls loops, and needs the width.
    let has_machine = sheet.page.lights.iter().any(|light| matches!(light.1, Light::Machine(..)));
    let has_rules = matches!(sheet.purpose, Purpose::Strategies(_)) && !(has_machine && area.width < WIDE);
    if (is_whole || has_rules)
        && area.width >= 2 * NARROWEST_SHEET
        && let Some(width) = [usual, widest].into_iter().find(keeps_picture).or(is_whole.then_some(usual))
    {
        return split_columns(area, width);
    }
    let most = area
        .height
        .saturating_sub(sheet_height)
        .clamp(percent(area.height, LEAST_GAME_PERCENT), percent(area.height, MOST_GAME_PERCENT));
    let needed = match &explorer.game {
        Game::Arena(_) => drawing_height(explorer, false, Size::new(area.width, most)).filter(|_| !is_whole),
        Game::Matrix(matrix) => Some(cells(
            matrix.players().iter().map(|player| matrix.lines(row_player(matrix, player)).len()).max().unwrap_or(0) + 3,
        )),
    };
    let least = if area.height < TALL { 0 } else { percent(area.height, LEAST_GAME_PERCENT) };
    split_rows(area, needed.map_or(most, |needed| needed.max(least).min(most)))
}
