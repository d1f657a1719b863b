//! The Matrix pane and the Regrets pane of a matrix game.
//!
//! Both panes use the same grid. The Matrix pane shows the game's costs or payoffs, and the Regrets pane shows one
//! player's regrets.
//!
//! One player chooses the row. The type `Line` is one strategy of a player, so each row is a `Line`. All the other
//! players together choose the column. The type `Profile` holds one strategy for each of them, so each column is a
//! `Profile`.

mod heat_map;
mod picture;
mod scene;

use std::ops::Range;

use ratatui::layout::Rect;

pub(super) use self::picture::picture;
use self::scene::MatrixRankAtStep;
use super::context::PaneContext;
use crate::explorer::frame::{ClickTarget, Frame, WholeView, centred_range, indented, row, split_rows, to_cells};
use crate::explorer::open::{Explorer, default_cell, row_player};
use crate::explorer::theme::Ink;
use crate::game::display::format_number;
use crate::game::text::shorten;
use crate::game::{Cell, Line, Number, PerPlayer, Players};
use crate::solve::MatrixRank;
use crate::teach::Pane;
use itertools::Itertools;

/// The visible rows and columns of a matrix, and their spacing on screen.
struct MatrixGrid {
    rows: Range<usize>,
    columns: Range<usize>,
    /// The width reserved for the names of the rows, in terminal cells.
    name_width: usize,
    /// The width of one column of the matrix, in terminal cells.
    column_width: usize,
    /// The height of one row of the matrix, in terminal cells.
    row_height: usize,
    area: Rect,
}

impl MatrixGrid {
    /// Lays out the grid so that the cell `centre` is visible. Each array argument is `[rows, columns]`.
    ///
    /// The Regrets pane also shows the worst (highest) regret of each strategy, and `has_maxima` says where. If
    /// `has_maxima[0]` is true, an extra column shows the worst regret of each row. If `has_maxima[1]` is true, an
    /// extra row shows the worst regret of each column.
    fn new(
        explorer: &Explorer,
        inside: Rect,
        [row_count, column_count]: [usize; 2],
        centre: [usize; 2],
        has_maxima: [bool; 2],
    ) -> Self {
        let (width, height) = (usize::from(inside.width), usize::from(inside.height));
        let [extra_column, extra_row] = has_maxima.map(usize::from);
        let (heading_width, pair_width) = explorer.drawing_cache.column_widths;
        let cell_width = heading_width.max(if has_maxima == [false; 2] {
            pair_width
        } else {
            pair_width.div_ceil(explorer.game.players().len()).max(3)
        });
        let name_width = explorer.drawing_cache.name_width.min(width / 4).max(3 + extra_row);
        let is_roomy = width >= name_width + 3 + (column_count + extra_column) * (cell_width + 5);
        let pitch = (cell_width + if is_roomy { 5 } else { 2 }).min(width / 3).max(3);
        let spacing = if height > 2 * row_count + 3 { 2 } else { 1 };
        let maxima_width = extra_column * pitch.max(heat_map::WORST.len() + 1);
        let across = (width.saturating_sub(name_width + 2 + maxima_width) / pitch).max(1);
        let down = (height / spacing).saturating_sub(1 + extra_row).max(1);
        let (rows, columns) =
            (centred_range(centre[0], row_count, down), centred_range(centre[1], column_count, across));
        let top = to_cells(height.saturating_sub((rows.len() + 1) * spacing + 1) / 2);
        let left = width.saturating_sub(name_width + 4 + columns.len() * pitch + maxima_width) / 2;
        Self {
            rows,
            columns,
            name_width,
            column_width: pitch,
            row_height: spacing,
            area: indented(split_rows(inside, top).1, left),
        }
    }
}

/// Draws `pane`, which must be the Matrix pane or the Regrets pane.
pub(super) fn render(frame: &mut Frame, context: PaneContext, pane: Pane, area: Rect) {
    let explorer = context.explorer;
    let Some(run) = explorer.run.matrix() else { return };
    let (matrix, player) = (run.matrix, explorer.player());
    let known = MatrixRankAtStep::new(explorer, run);
    let (row_player, profiles) = (row_player(matrix, player), explorer.columns());
    let names = matrix.players().each(|player| shorten(&matrix.info.player_name(player), 12));
    let title = if pane == Pane::Matrix {
        let whose = if are_too_long(&names) {
            "each in turn".to_owned()
        } else {
            matrix.deciding_players().iter().map(|player| &names[player]).join("/")
        };
        format!("Matrix · {}s of {whose}", matrix.sense.noun())
    } else {
        format!("Regrets · {}", matrix.info.player_name(player))
    };
    let inside = frame.border(area, &title, context.has_focus(pane));
    let selected = context.page.and_then(|page| page.cell).or(explorer.selection().cell);
    let centre = selected.unwrap_or_else(|| default_cell(explorer));

    let has_maxima =
        [true, false].map(|are_own_strategies| pane == Pane::Regrets && are_own_strategies == (player == row_player));
    let centre = [
        matrix.line_at(centre, row_player).0,
        profiles.partition_point(|&column| column < matrix.profile_at(centre, row_player)).min(profiles.len() - 1),
    ];
    let counts = [matrix.lines(row_player).len(), profiles.len()];
    let MatrixGrid { rows, columns, name_width, column_width: pitch, row_height: spacing, area: grid } =
        MatrixGrid::new(explorer, inside, counts, centre, has_maxima);
    // If the regrets do not fit in the pane, they are drawn as a heat map, with shades instead of numbers. This happens
    // automatically only in a game of two players. With more players, the user could not tell which choices a shade
    // belongs to. So `fits` is always true unless there are exactly two players.
    let fits = |(rank_results, _): (&MatrixRank, _)| {
        matrix.players() != Players::TWO
            || (rank_results.lines[row_player].len() <= rows.len()
                && rank_results.profiles[row_player].len() <= columns.len())
    };
    if let Some(work) =
        known.work.filter(|&work| pane == Pane::Regrets && explorer.view_settings.game_is_whole.unwrap_or(!fits(work)))
    {
        frame.whole_views.push((pane, WholeView::HeatMap));
        return heat_map::render(frame, inside, matrix, work, player, selected);
    }
    let mut asked = explorer.asked_lines();
    if let Some(drawing) = context.strategy() {
        asked[drawing.player] = drawing.line;
    }
    let mut put =
        |across: usize, down: usize, (text, ink): (String, Ink), target: Option<Cell>, is_highlighted: bool| {
            let line = row(grid, down * spacing);
            let own_width = if across > columns.len() { pitch.max(heat_map::WORST.len() + 1) } else { pitch };
            let (offset, width) = across
                .checked_sub(1)
                .map_or((0, name_width + 2), |column| (name_width + 2 + column * pitch, own_width));
            let cell = Rect { width: to_cells(width), ..indented(line, offset) }.intersection(line);
            let text = shorten(&frame.theme.text(&text), width - 1);
            if let Some(at) = target {
                frame.clickable(cell, ClickTarget::Cell(at));
            }
            frame.write(
                indented(cell, width.saturating_sub(frame.width(&text))),
                &text,
                frame.theme.selected(ink, is_highlighted),
            );
        };
    for (across, &column) in (1..).zip(&profiles[columns.clone()]) {
        let is_asked =
            known.strategies_in(column.0).all(|(player, line)| player == row_player || asked[player] == Some(line));
        put(across, 0, known.column_heading(row_player, column, pitch - 2), None, is_asked);
    }
    for (down, line) in (1..).zip(rows.clone().map(Line)) {
        put(0, down, known.row_heading(row_player, line, name_width), None, asked[row_player] == Some(line));
        for (across, at) in
            (1..).zip(profiles[columns.clone()].iter().map(|&column| matrix.cell_against(row_player, line, column)))
        {
            put(across, down, known.cell(pane, at), Some(at), selected == Some(at));
        }
    }
    if pane == Pane::Regrets {
        let lines = if player == row_player { rows.clone() } else { columns.clone() };
        for (place, text) in std::iter::once((heat_map::WORST.to_owned(), Ink::Strong))
            .chain(lines.map(|line| known.worst_regret(Line(line))))
            .enumerate()
        {
            let (across, down) =
                if player == row_player { (columns.len() + 1, place) } else { (place, rows.len() + 1) };
            put(across, down, text, None, false);
        }
    }
    let more = [columns.start > 0, columns.end < counts[1], rows.start > 0, rows.end < counts[0]];
    frame.mark_overflow(inside, more);
    frame.footer(inside, &footer(&known, pane, &names), Ink::Plain);
}

/// Returns whether the players' names are too long to list on a pane's border. Always returns false for one or two
/// players.
fn are_too_long(names: &[String]) -> bool {
    names.len() > 2 && names.iter().map(|name| crate::game::text::width(name) + 1).sum::<usize>() > 18
}

fn footer(known: &MatrixRankAtStep, pane: Pane, names: &PerPlayer<String>) -> String {
    let rows = row_player(known.run.matrix, known.player);
    match (pane, known.work, names.len()) {
        (Pane::Matrix, Some((_, progress)), _) if progress.responses > 0 => {
            format!("* {}'s best response", names[known.player])
        }
        (Pane::Regrets, Some((rank_results, progress)), _) if progress.has_regret => {
            format!("* the lowest worst regret is {}", format_number(&Number::exact(rank_results.regret(known.player))))
        }
        (_, _, 1) | (Pane::Regrets, _, 2) => String::new(),
        _ if !are_too_long(names) => format!(
            "rows: {} · columns: {}",
            names[rows],
            names.players().others(rows).map(|other| &names[other]).join(",")
        ),
        (Pane::Regrets, ..) => "columns: the others".to_owned(),
        _ => format!("rows: {} · columns: the others", names[rows]),
    }
}
