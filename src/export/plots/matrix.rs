//! Draws the costs or payoffs of a matrix game as a table in a `Plot`.
//!
//! Each row is a strategy of Player 1. Each column is a combination of the other players' strategies.

use itertools::Itertools;

use super::table::add_table;
use crate::draw::{Colour, Plot};
use crate::formats::common::WriteError;
use crate::game::display::format_numbers;
use crate::game::text::{listed, shorten};
use crate::game::{Cell, Matrix, Player, PlayerSet};

/// The largest number of rows or columns that a drawn table can have, not counting the headings.
pub(in crate::export) const MAX_LISTED: usize = 12;

/// Draws the matrix as a table. Each cell has the numbers of the players in the set `shown`. Fails if the matrix is too
/// large for a table.
///
/// The function `highlight` returns a colour for each cell to highlight, and `None` for other cells.
pub(crate) fn payoff_plot(
    matrix: &Matrix,
    shown: PlayerSet,
    highlight: impl Fn(Cell) -> Option<Colour>,
) -> Result<Plot, WriteError> {
    let (rows, columns) = (matrix.lines(Player::ONE), matrix.profiles(Player::ONE));
    if rows.len().max(columns.len()) > MAX_LISTED {
        let advice = "this matrix is too large for a table; export a rank, for a heat map of its regrets";
        return Err(WriteError(advice.to_owned()));
    }
    let highlight = &highlight;
    let heading = |theirs| (shorten(&matrix.profile_name(Player::ONE, theirs, ","), 16), Colour::Player(Player::TWO));
    let head = std::iter::once((String::new(), Colour::Ink)).chain(columns.clone().map(heading));
    let row = |own| {
        let cells = columns.clone().map(move |theirs| {
            let cell = matrix.cell_against(Player::ONE, own, theirs);
            let text = format_numbers(
                matrix.separator,
                &shown.iter().map(|player| matrix.numbers(cell)[player].clone()).collect_vec(),
            );
            // Add brackets, so that the highlight is still visible when printed without colour.
            highlight(cell).map_or((text.clone(), Colour::Ink), |colour| (format!("[{text}]"), colour))
        });
        std::iter::once((shorten(&matrix.line_name(Player::ONE, own), 16), Colour::Player(Player::ONE)))
            .chain(cells)
            .collect_vec()
    };
    let (first, others) =
        (matrix.info.player_name(Player::ONE), listed(matrix.info.player_names().skip(1), Player::MAX));
    let noun = matrix.sense.noun();
    let whose = if matrix.is_against_nature() {
        format!("{first}'s {noun}")
    } else if shown.is_everyone() {
        format!("their {noun}s")
    } else {
        format!("the {noun} for {}", shown.iter().map(|player| matrix.info.player_name(player)).format("/"))
    };
    let caption = format!("Rows: {first}. Columns: {others}. Each cell has {whose}.");
    let mut plot = Plot { title: matrix.info.title(), caption, ..Plot::default() };
    add_table(&mut plot, std::iter::once(head.collect()).chain(rows.map(row)).collect());
    Ok(plot)
}
