//! Divides the screen between the game and an open sheet. A *sheet* is a window that shows a page of text, such as an
//! explanation.
//!
//! A game on a graph has two views. The *whole view* fits the entire graph into the pane. The *detailed view* has names
//! and costs.

use ratatui::layout::{Rect, Size};

use super::sizes::{BORDERS, MAX_GAME_PERCENT, NARROWEST_SIDE, TALL, WHOLE_PERCENT, WIDE, drawing_height, percent};
use crate::explain::prose::Highlight;
use crate::explorer::frame::{split_columns, split_rows, to_cells};
use crate::explorer::open::{Explorer, row_player};
use crate::explorer::panes::sheet::width_for_table;
use crate::explorer::state::{Sheet, SheetKind};
use crate::game::Game;

const NARROWEST_SHEET: u16 = 40;
/// The smallest percentage of the height that the game gets when the sheet is below it.
///
/// There is one exception. If the area has fewer than `TALL` rows, a small game takes only the height that it needs.
const LEAST_GAME_PERCENT: u16 = 40;

/// Splits `area`, and returns the game's area and the sheet's area.
///
/// The sheet goes beside the game if both need a lot of height. Otherwise the sheet goes below the game.
///
/// `is_whole` is true if the game uses its whole view. `sheet_height` is the height that the sheet needs to show all
/// its text.
pub(in crate::explorer::panes) fn with_sheet(
    explorer: &Explorer,
    sheet: &Sheet,
    area: Rect,
    is_whole: bool,
    sheet_height: u16,
) -> (Rect, Rect) {
    let default_width = percent(area.width, WHOLE_PERCENT).min(area.width.saturating_sub(NARROWEST_SHEET));
    let widest = area.width - (area.width - percent(area.width, WHOLE_PERCENT)).max(NARROWEST_SIDE);
    // `keeps_picture` tests whether the game's detailed view fits into a given width. We want to keep that view. So if
    // it does not fit into `default_width`, the sheet may get narrower or go below the game.
    let keeps_picture = |&width: &u16| match explorer.arena_drawings(false) {
        Some(drawings) if is_whole => {
            drawings.annotated(Size::new(width - BORDERS, area.height.saturating_sub(BORDERS))).is_some()
        }
        Some(_) => drawing_height(explorer, false, Size::new(width, area.height)).is_some(),
        None => true,
    };
    // A sheet that lists strategies can go beside the game, and `has_rules` is true if we should try that. But such a
    // sheet may make the game's pane show a strategy as a state machine, which is larger than the game's graph. If the
    // area is narrower than `WIDE`, the machine needs the full width, so `has_rules` is false.
    let has_machine = sheet.page.highlights.iter().any(|highlight| matches!(highlight.1, Highlight::Machine(..)));
    let has_rules = matches!(sheet.kind, SheetKind::Strategies(_)) && !(has_machine && area.width < WIDE);
    if let SheetKind::Comparison(comparison) = &sheet.kind {
        // In this case the sheet has a table that compares strategies. If the game uses its whole view, it needs the
        // full height. So we put the sheet beside that view, if the table is narrow enough.
        let widths = [(&comparison.table, area.width / 2), (&comparison.narrow_table, NARROWEST_SIDE)];
        let beside = widths.into_iter().find_map(|(table, min_width)| {
            area.width.checked_sub(width_for_table(table).max(NARROWEST_SHEET)).filter(|&rest| rest >= min_width)
        });
        if let Some(width) = beside.filter(|_| is_whole) {
            return split_columns(area, width);
        }
    } else if (is_whole || has_rules)
        && area.width >= 2 * NARROWEST_SHEET
        && let Some(width) =
            [default_width, widest].into_iter().find(keeps_picture).or(is_whole.then_some(default_width))
    {
        return split_columns(area, width);
    }
    let max_height = area
        .height
        .saturating_sub(sheet_height)
        .clamp(percent(area.height, LEAST_GAME_PERCENT), percent(area.height, MAX_GAME_PERCENT));
    let needed = match &explorer.game {
        Game::Arena(_) => drawing_height(explorer, false, Size::new(area.width, max_height)).filter(|_| !is_whole),
        Game::Matrix(matrix) => Some(to_cells(
            matrix.players().iter().map(|player| matrix.lines(row_player(matrix, player)).len()).max().unwrap_or(0) + 3,
        )),
    };
    let min_height = if area.height < TALL { 0 } else { percent(area.height, LEAST_GAME_PERCENT) };
    split_rows(area, needed.map_or(max_height, |needed| needed.max(min_height).min(max_height)))
}
