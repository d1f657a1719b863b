//! Draws a small picture of a matrix game for the Timeline pane.
//!
//! The solver works in passes, called *ranks*. Each rank finds every player's regret, and then deletes the worse
//! strategies. The picture shows the *survivors* of one rank, which are the strategies that remain. A `Line` is one
//! strategy of one player.
//!
//! A game of two players is drawn as a small table. In any other game, each player gets one row of marks, which show
//! the strategies that survive. A game against *nature* is also drawn in this way. It has only one real player, and its
//! columns are events that may happen, such as rain.

use itertools::Itertools;
use ratatui::layout::Rect;

use crate::explain::steps::MatrixRun;
use crate::explorer::frame::{Frame, indented, row, split_rows, to_cells};
use crate::explorer::theme::Ink;
use crate::game::text::{shorten, with_commas};
use crate::game::{Line, Matrix, PerPlayer, Player, Players};

const LONGEST_NAME: usize = 8;

/// Returns whether the picture is a table, with one player's strategies as rows and the other's as columns.
pub(super) fn is_table(matrix: &Matrix) -> bool {
    matrix.players() == Players::TWO && !matrix.is_against_nature()
}

/// Divides `count` strategies into at most `max_bands` *bands*, which are groups of consecutive strategies. Returns one
/// flag for each band. The flag is true if the band contains a survivor.
fn bands(count: usize, survivors: &[Line], max_bands: usize) -> Vec<bool> {
    let mut bands = vec![false; count.min(max_bands.max(1))];
    for band in survivors.iter().map(|line| line.0 * bands.len() / count).collect_vec() {
        bands[band] = true;
    }
    bands
}

fn paint_cell(frame: &mut Frame, area: Rect, survives: bool) {
    let (glyph, ink) = if survives { ("■", Ink::Plain) } else { ("·", Ink::Faint) };
    frame.write_ink(area, glyph, ink);
}

/// Describes a player's surviving strategies in a few words, such as `96 to 100` or `5 left`.
fn describe_survivors(matrix: &Matrix, player: Player, survivors: &[Line]) -> String {
    let name = |line: &Line| shorten(&matrix.line_name(player, *line), LONGEST_NAME);
    match survivors {
        [only] => format!("only {}", name(only)),
        [first, .., last] if last.0 - first.0 + 1 == survivors.len() => format!("{} to {}", name(first), name(last)),
        _ => format!("{} left", with_commas(survivors.len())),
    }
}

pub(super) fn paint(frame: &mut Frame, area: Rect, run: MatrixRun, rank: usize) {
    let matrix = run.matrix;
    let survivors = if rank == 0 {
        matrix.players().each(|player| matrix.lines(player).collect())
    } else {
        run.rank_results(rank).survivors()
    };
    if !is_table(matrix) {
        paint_by_player(frame, area, matrix, &survivors);
    } else if !paint_with_names(frame, area, matrix, &survivors) {
        paint_reduced(frame, area, matrix, &survivors);
    }
}

/// Removes rows from the top of `area`, so that content of this height is centred vertically.
fn centred_vertically(area: Rect, height: usize) -> Rect {
    split_rows(area, area.height.saturating_sub(to_cells(height)) / 2).1
}

/// Draws one row for each player, with a mark for each strategy or group of strategies.
fn paint_by_player(frame: &mut Frame, area: Rect, matrix: &Matrix, survivors: &PerPlayer<Vec<Line>>) {
    let (height, deciding_players) = (usize::from(area.height), matrix.deciding_players());
    // If the players do not all fit in one column, use several columns.
    let width = usize::from(area.width) / deciding_players.count().div_ceil(height);
    let names = deciding_players
        .iter()
        .map(|player| shorten(&matrix.info.player_name(player), LONGEST_NAME.min(width / 2)))
        .collect_vec();
    let (name_width, area) = (widest(frame, &names) + 1, centred_vertically(area, names.len()));
    for (index, (player, name)) in deciding_players.iter().zip(names).enumerate() {
        let line = indented(row(area, index % height), index / height * width);
        frame.write_ink(line, &name, Ink::Player(player));
        let bands = bands(matrix.lines(player).len(), &survivors[player], width.saturating_sub(name_width + 1));
        for (across, survives) in bands.into_iter().enumerate() {
            paint_cell(frame, indented(line, name_width + across), survives);
        }
    }
}

fn widest(frame: &Frame, names: &[String]) -> usize {
    names.iter().map(|name| frame.width(name)).max().unwrap_or(0)
}

/// Draws the table with the names of its rows and columns. Returns `false`, and draws nothing, if that does not fit.
fn paint_with_names(frame: &mut Frame, area: Rect, matrix: &Matrix, survivors: &PerPlayer<Vec<Line>>) -> bool {
    let names = |player| {
        matrix
            .lines(player)
            .take(area.width.into())
            .map(|line| shorten(&matrix.line_name(player, line), LONGEST_NAME))
            .collect_vec()
    };
    let [rows, columns] = [Player::ONE, Player::TWO].map(names);
    let (left, pitch) = (widest(frame, &rows) + 1, widest(frame, &columns) + 1);
    if matrix.lines(Player::ONE).len() >= area.height.into()
        || left + pitch * columns.len() > usize::from(area.width) + 1
    {
        return false;
    }
    let survives = |player: Player, index: usize| survivors[player].contains(&Line(index));
    let ink = |player, index| if survives(player, index) { Ink::Player(player) } else { Ink::Faint };
    let area = centred_vertically(area, rows.len() + 1);
    for (across, name) in columns.iter().enumerate() {
        frame.write_ink(indented(row(area, 0), left + across * pitch), name, ink(Player::TWO, across));
    }
    for (down, name) in rows.iter().enumerate() {
        frame.write_ink(row(area, 1 + down), name, ink(Player::ONE, down));
        for across in 0..columns.len() {
            let cell = indented(row(area, 1 + down), left + across * pitch);
            paint_cell(frame, cell, survives(Player::ONE, down) && survives(Player::TWO, across));
        }
    }
    true
}

/// Draws a small table in which neighbouring strategies share a cell, and describes the survivors beside it.
fn paint_reduced(frame: &mut Frame, area: Rect, matrix: &Matrix, survivors: &PerPlayer<Vec<Line>>) {
    let side = usize::from(area.height.min(area.width / 4));
    let [rows, columns] =
        [Player::ONE, Player::TWO].map(|player| bands(matrix.lines(player).len(), &survivors[player], side));
    let area = centred_vertically(area, rows.len().max(2));
    // A character is about twice as high as it is wide. So each mark gets two columns, which makes it look square.
    for (down, across) in (0..rows.len()).cartesian_product(0..columns.len()) {
        paint_cell(frame, indented(row(area, down), 2 * across), rows[down] && columns[across]);
    }
    for player in Players::TWO {
        let words = format!(
            "{} {}",
            shorten(&matrix.info.player_name(player), LONGEST_NAME),
            describe_survivors(matrix, player, &survivors[player])
        );
        let line = indented(row(area, player.index()), 2 * columns.len() + 1);
        let is_cut = frame.width(&words) > line.width.into();
        frame.write_ink(
            line,
            &if is_cut { describe_survivors(matrix, player, &survivors[player]) } else { words },
            Ink::Player(player),
        );
    }
}
