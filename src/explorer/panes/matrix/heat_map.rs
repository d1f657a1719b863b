//! Draws the Regrets pane as a heat map, for a matrix that is too large to show as numbers.
//!
//! The map is for one player. Each shade shows the player's regret for one strategy against one choice of the other
//! players. A bar beside the map shows each strategy's worst regret. A *survivor* is a strategy that the solver has not
//! deleted.
//!
//! The map is drawn with small coloured blocks, called *dots*. If there are more strategies than dots, neighbouring
//! strategies share a dot. Such a group of strategies is a *band*.

use itertools::Itertools;
use ratatui::layout::{Position, Rect};

use crate::draw::{rounded, to_f64};
use crate::explain::steps::{HeatMap, RankProgress};
use crate::explorer::fill::ScaleFraction;
use crate::explorer::frame::{ClickTarget, Frame, indented, row, to_cells};
use crate::explorer::open::row_player;
use crate::explorer::theme::Ink;
use crate::game::display::format_number;
use crate::game::{Cell, Matrix, Number, Player, Players};
use crate::solve::MatrixRank;

/// The heading for the worst regrets of the strategies.
pub(super) const WORST: &str = "worst";
/// The percentage of the pane that the bars take.
const BARS_PERCENT: usize = 30;
/// The number of cells reserved after a horizontal bar. They hold the worst regret as a number, and a `★` for a
/// survivor.
const MARGIN: usize = 4;

/// The grid of dots on which the heat map is drawn. A dot is a terminal cell, or half a cell if colours are available.
///
/// A dot has the coordinates `[along, across]`. `along` selects a strategy of the player, and `across` selects a choice
/// of the other players. For example, if the player's strategies are the rows, then `along` grows downward and `across`
/// grows to the right.
#[derive(Clone, Copy)]
struct DotGrid {
    area: Rect,
    /// The number of dots in one cell: 1 or 2.
    dots_per_cell: usize,
    /// Whether the player's own strategies are the rows.
    strategies_are_rows: bool,
}

impl DotGrid {
    /// Returns the number of dots as `[along, across]`.
    fn size(self) -> [usize; 2] {
        self.oriented([usize::from(self.area.height) * self.dots_per_cell, self.area.width.into()])
    }

    /// Converts the coordinates `[along, across]` to the screen's directions `[down, right]`. The same call also
    /// converts back.
    fn oriented<T>(self, [along, across]: [T; 2]) -> [T; 2] {
        if self.strategies_are_rows { [along, across] } else { [across, along] }
    }

    /// Returns an area of one row. It starts at the cell that contains `dot`, and ends at the right edge of the grid.
    fn cell(self, dot: [usize; 2]) -> Rect {
        let [down, right] = self.oriented(dot);
        indented(row(self.area, down / self.dots_per_cell), right)
    }

    fn paint(self, frame: &mut Frame, dot: [usize; 2], share: ScaleFraction) {
        match self.cell(dot) {
            cell if cell.is_empty() => {}
            cell if self.dots_per_cell == 1 => frame.fill(Rect { width: 1, ..cell }, share),
            cell => {
                frame.colour_half_cell(cell.as_position(), self.oriented(dot)[0] % 2 == 1, share.colour(frame.theme));
            }
        }
    }
}

/// Draws the heat map of a player's regrets, with the same rows as the Matrix pane.
///
/// If the player's strategies are the rows, the bars are on the right of the map. Otherwise they are below it.
pub(super) fn render(
    frame: &mut Frame,
    inside: Rect,
    matrix: &Matrix,
    (rank_results, progress): (&MatrixRank, RankProgress),
    player: Player,
    selected: Option<Cell>,
) {
    let row_player = row_player(matrix, player);
    let names = rank_results.lines[row_player].iter().map(|&line| frame.width(&matrix.line_name(row_player, line)));
    let name_width = names.max().unwrap_or(1).clamp(WORST.len() - 1, 10).min(usize::from(inside.width) / 4);
    let area = indented(Rect { y: inside.y + 1, height: inside.height - 1, ..inside }, name_width + 1);
    let dots = DotGrid {
        area,
        dots_per_cell: 1 + usize::from(frame.theme.uses_colour_fills()),
        strategies_are_rows: player == row_player,
    };
    let [along, across] = dots.size();
    let (gap, margin) = if dots.strategies_are_rows { (1, MARGIN) } else { (dots.dots_per_cell, dots.dots_per_cell) };
    let room = across.saturating_sub((across * BARS_PERCENT / 100).max(margin + 1) + gap).max(1);
    let heat_map = HeatMap::new(matrix, rank_results, player, progress, [along, room], selected);
    let band = |dot: usize, dots: usize, bands: usize| dot * bands / dots.max(1);
    let selected = selected.map(|at| (matrix.line_at(at, player), matrix.profile_at(at, player)));
    let (base, surviving, mut pointed) = (room + gap, heat_map.surviving(), None);
    let mut bar_ends = Vec::new();
    for dot in 0..along {
        let index = band(dot, along, heat_map.own.len());
        let own = &heat_map.own[index];
        for across in 0..room {
            let column = band(across, room, heat_map.theirs.len());
            let (theirs, cell) = (&heat_map.theirs[column], dots.cell([dot, across]));
            match heat_map.regrets[index][column] {
                Some(regret) => dots.paint(frame, [dot, across], ScaleFraction::new(regret, heat_map.highest())),
                None => frame.write_over(cell, "·", Ink::Faint),
            }
            frame.clickable(
                Rect { width: 1, ..cell },
                ClickTarget::Cell(matrix.cell_against(player, own.line, theirs.line)),
            );
            if selected == Some((own.line, theirs.line)) {
                pointed.get_or_insert(cell);
            }
        }
        let Some(maximum) = heat_map.maximum(own) else { continue };
        let reach = across.saturating_sub(base + margin);
        let length = rounded(maximum / heat_map.highest().max(f64::MIN_POSITIVE) * to_f64(reach));
        // Bars that are below the map grow upward from the bottom of the pane.
        let step =
            |step: usize| [dot, if dots.strategies_are_rows { base + step } else { across.saturating_sub(1 + step) }];
        (0..length).for_each(|at| dots.paint(frame, step(at), ScaleFraction::new(maximum, heat_map.highest())));
        // A vertical bar can end in the middle of a cell. Its label needs a whole cell, so the label goes in the next
        // cell.
        let end = if dots.strategies_are_rows { length } else { length.next_multiple_of(dots.dots_per_cell) };
        bar_ends.push((index, dots.cell(step(end))));
    }
    bar_ends.dedup_by_key(|end| end.0);
    // A row of text can be two dots high, so the bars of two bands can share a row. That row has room for only one
    // label. The code below keeps the label of the last band in the list, so sort the more important bands to the end.
    let is_selected = |index: usize| selected.is_some_and(|cell| cell.0 == heat_map.own[index].line);
    let importance = |index: usize| (is_selected(index), heat_map.own[index].is_kept, surviving[index]);
    bar_ends.sort_by_key(|end| importance(end.0));
    if dots.strategies_are_rows {
        bar_ends = bar_ends.into_iter().rev().unique_by(|end| end.1.y).collect();
    }
    for (index, end) in bar_ends {
        let is_labelled = dots.strategies_are_rows && (heat_map.own[index].is_kept || surviving[index]);
        let number = heat_map.maximum_in_words(&heat_map.own[index]).filter(|_| is_labelled).unwrap_or_default();
        let (star, ink) = if surviving[index] { ("★", Ink::New) } else { ("", Ink::Plain) };
        frame.write_ink(end, &format!("{star}{number}"), ink);
    }
    if let Some(cell) = pointed {
        frame.write(cell, "◆", frame.theme.selected(Ink::New, true));
    }
    let [rows, columns] = dots.oriented([
        (along, heat_map.own.iter().map(|band| heat_map.name(band.line)).collect::<Vec<_>>()),
        (room, heat_map.theirs.iter().map(|band| heat_map.their_name(band.line)).collect()),
    ]);
    let lines = rows.0.div_ceil(dots.dots_per_cell);
    let name_on = |line: usize| {
        let sharing = (line * dots.dots_per_cell..rows.0.min((line + 1) * dots.dots_per_cell))
            .map(|dot| band(dot, rows.0, rows.1.len()));
        let is_outermost = |index: usize| index == 0 || index + 1 == rows.1.len();
        let priority = |&index: &usize| (dots.strategies_are_rows.then(|| importance(index)), is_outermost(index));
        Some((line, sharing.max_by_key(priority)?))
    };
    for (line, index) in (0..lines).filter_map(name_on).dedup_by(|a, b| a.1 == b.1) {
        let name_area = Rect { width: to_cells(name_width), ..row(inside, 1 + line) };
        frame.write_ink_right(name_area, &rows.1[index], Ink::Player(row_player));
    }
    let top = Rect { width: to_cells(columns.0), ..indented(row(inside, 0), name_width + 1) }.intersection(inside);
    let [first, last] = [&columns.1[0], &columns.1[columns.1.len() - 1]];
    frame.write_ink(top, first, column_ink(matrix));
    if frame.width(first) + frame.width(last) < top.width.into() {
        frame.write_ink_right(top, last, column_ink(matrix));
    }
    let heading = if dots.strategies_are_rows {
        Position::new(area.x + to_cells(base), inside.y)
    } else {
        Position::new(inside.x, inside.bottom() - 1)
    };
    frame.write_ink(Rect::new(heading.x, heading.y, to_cells(WORST.len()), 1).intersection(inside), WORST, Ink::Strong);
    frame.colour_legend(inside, &["0".to_owned(), heat_map.highest_in_words()]);
    let survivors = heat_map.survivors_in_words().map(|words| format!("★ {words}"));
    let in_cell = selected.filter(|_| pointed.is_some()).and_then(|(own, theirs)| {
        rank_results.profile_index(player, theirs).filter(|&place| place < progress.regrets)?;
        let regret = format_number(&Number::exact(rank_results.regret_in(matrix, player, own, theirs)?));
        Some(format!("◆ regret {regret} for {} against {}", heat_map.name(own), heat_map.their_name(theirs)))
    });
    frame.footer_notes(
        inside,
        &[survivors, in_cell, Some("M shows the numbers".to_owned())].into_iter().flatten().collect_vec(),
    );
}

/// Returns the colour of the column names. They have a player's colour only in a game of two players.
pub(super) fn column_ink(matrix: &Matrix) -> Ink {
    if matrix.players() == Players::TWO { Ink::Player(Player::TWO) } else { Ink::Strong }
}
