//! Which pane goes where.
//!
//! The pane that the step's sentence is about is always on screen, and so is the pane with the focus. The others give
//! way to them in a small window. The arena keeps its place from step to step, unless a product needs its room.

mod arena;
mod sheet;

use ratatui::layout::{Rect, Size};

use self::arena::ProductRoom;
pub(super) use self::sheet::with_sheet;
use super::context::PaneContext;
use super::{product, timeline};
use crate::explain::steps::Phase;
use crate::explorer::frame::{cells, split_columns, split_rows};
use crate::explorer::open::{Explorer, row_player};
use crate::explorer::state::{App, Course};
use crate::game::{Game, Matrix};
use crate::teach::Pane;

/// From this height on, only a task leaves out a pane.
const TALL: u16 = 30;
/// Below this width the table of the calculation takes a whole row.
const WIDE: u16 = 110;
const BORDERS: u16 = 2;
/// About what the sentence takes under the panes.
const SENTENCE_HEIGHT: u16 = 4;
/// The share of the width that a whole view takes, and the least that it leaves.
const WHOLE_PERCENT: u16 = 64;
const NARROWEST_SIDE: u16 = 32;
/// The share of the width that the Regrets pane takes.
const REGRETS_PERCENT: u16 = 45;
/// The most of the height that the game's own pane takes above others.
const MOST_GAME_PERCENT: u16 = 60;
/// A product that fits nowhere gets at least so many cells, and this share of all the panes' cells.
const FEWEST_PRODUCT_CELLS: u32 = 1000;
const LEAST_PRODUCT_PERCENT: u32 = 40;

/// Each pane that is on screen, with its area.
pub(super) type Arrangement = Vec<(Pane, Rect)>;

fn percent(whole: u16, share: u16) -> u16 {
    cells(usize::from(whole) * usize::from(share) / 100)
}

/// What decides the arrangement at one step.
#[derive(Clone, Copy)]
struct Planner<'a> {
    explorer: &'a Explorer,
    area: Rect,
    /// What the panes have when the sentence under them is of ordinary length.
    usual_height: u16,
    /// The panes that a lesson's page asks for, if it limits them.
    only: Option<&'a [Pane]>,
}

impl Planner<'_> {
    fn shows(self, pane: Pane) -> bool {
        self.only.is_none_or(|panes| panes.contains(&pane))
    }

    /// Returns whether a pane has the focus or is the sentence's subject.
    fn needs(self, pane: Pane) -> bool {
        self.shows(pane) && [self.explorer.pane, self.explorer.subject()].contains(&pane)
    }

    /// Returns whether the timeline's pictures matter more than the product and the values. They do once a rank is over,
    /// until the user selects something or looks at another pane.
    fn wants_filmstrip(self) -> bool {
        let explorer = self.explorer;
        let is_pointing = explorer.playhead.has_own_selection()
            && explorer.selection().focus.is_some()
            && explorer.selection().walked.is_none();
        let is_summing_up = explorer.mark().phase >= Phase::Survivors
            && explorer.pane == explorer.panes()[0]
            && !is_pointing
            && !explorer.sight.as_on_paper;
        self.shows(Pane::Timeline) && (explorer.pane == Pane::Timeline || is_summing_up)
    }

    fn around_matrix(self, matrix: &Matrix) -> Arrangement {
        /// The borders, the columns' names and the worst regrets.
        const AROUND_ROWS: usize = 4;
        let rows = matrix.players().iter().map(|player| matrix.lines(row_player(matrix, player)).len()).max();
        let spare = self.usual_height.min(self.area.height).saturating_sub(cells(rows.unwrap_or(0) + AROUND_ROWS));
        // The last sentence is only about the survivors, so the matrix can spare the rows.
        let is_wanted = self.explorer.pane == Pane::Timeline || (self.wants_filmstrip() && self.explorer.is_at_end());
        let timeline_height = match spare {
            _ if !self.shows(Pane::Timeline) => 0,
            _ if self.usual_height >= TALL => timeline::USUAL_HEIGHT,
            timeline::LEAST_HEIGHT.. => spare.min(timeline::USUAL_HEIGHT),
            _ if is_wanted && self.area.height >= 2 * timeline::LEAST_HEIGHT => timeline::LEAST_HEIGHT,
            _ => 1,
        };
        let (above, timeline) = split_rows(self.area, self.area.height.saturating_sub(timeline_height));
        // Against nature the matrix has one number a cell, and the regrets have a column more.
        let share = if matrix.is_against_nature() { 100 - REGRETS_PERCENT } else { REGRETS_PERCENT };
        let share = if self.shows(Pane::Regrets) { share } else { 0 };
        let (left, right) = split_columns(above, above.width - percent(above.width, share));
        vec![(Pane::Matrix, left), (Pane::Regrets, right), (Pane::Timeline, timeline)]
    }

    /// Returns the first arrangement in which the whole product fits. If there is none, returns the first that gives
    /// it a fair part of the screen.
    fn with_room_for_product(self, context: PaneContext) -> Arrangement {
        let arrange = |room| if context.arena_is_whole { self.beside_whole(room) } else { self.around_detail(room) };
        if !self.needs(Pane::Product) {
            return arrange(ProductRoom::Usual);
        }
        let mut candidates: Vec<_> =
            ProductRoom::ALL.into_iter().filter(|&room| self.allows(room)).map(arrange).collect();
        let area = |panes: &Arrangement| {
            panes.iter().find(|pane| pane.0 == Pane::Product).map(|pane| pane.1).unwrap_or_default()
        };
        let fair = FEWEST_PRODUCT_CELLS.max(self.area.area() * LEAST_PRODUCT_PERCENT / 100);
        let fitting = candidates.iter().position(|panes| product::fits(context, area(panes)));
        let chosen = fitting.or_else(|| candidates.iter().position(|panes| area(panes).area() >= fair));
        candidates.swap_remove(chosen.unwrap_or(candidates.len() - 1))
    }
}

/// `usual_height` is what the panes have when the sentence under them is of ordinary length.
pub(super) fn arrange(app: &App, context: PaneContext, area: Rect, usual_height: u16) -> Arrangement {
    let explorer = context.explorer;
    if explorer.is_zoomed {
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

/// Returns the most rows that an arena in detail may take, of so many for all the panes.
fn most_detail_height(usual_height: u16) -> u16 {
    let for_timeline = if usual_height < TALL + timeline::USUAL_HEIGHT { 3 } else { timeline::LEAST_HEIGHT + 1 };
    percent(usual_height.saturating_sub(for_timeline), MOST_GAME_PERCENT)
}

/// Whether the arena is shown whole. Unless the person has chosen, it is if its detail would not fit beside the others,
/// or would hide its shape.
pub(super) fn is_whole(app: &App, explorer: &Explorer, body: Size) -> bool {
    let Game::Arena(arena) = &explorer.game else { return false };
    let only_survivors = explorer.sight.only_survivors && app.sheets.is_empty();
    let pane = Size::new(body.width, most_detail_height(body.height.saturating_sub(SENTENCE_HEIGHT)));
    let is_map = arena.geometry.floor().is_some() && !only_survivors;
    let loses_shape = || explorer.portrait(only_survivors).is_some_and(|portrait| portrait.loses_shape_in_detail());
    let is_usually_whole = || is_map || drawing_height(explorer, only_survivors, pane).is_none() || loses_shape();
    explorer.sight.game_is_whole.unwrap_or_else(is_usually_whole)
}

/// The height, with its border, of the picture that a pane of this size would show.
fn drawing_height(explorer: &Explorer, only_survivors: bool, pane: Size) -> Option<u16> {
    let room = Size::new(pane.width.saturating_sub(BORDERS), pane.height.saturating_sub(BORDERS));
    Some(cells(explorer.portrait(only_survivors)?.fitting(room, false)?.layout.height) + BORDERS)
}
