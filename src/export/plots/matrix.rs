//! A matrix as a table.

use itertools::Itertools;

use crate::draw::{CHARACTER_WIDTH, Colour, Element, Plot, real};
use crate::game::text::{listed, shorten, width};
use crate::game::words::pair;
use crate::game::{Matrix, Player};
use crate::solve::Fate;

/// The most strategies of a player that a table lists.
pub(super) const MOST_LISTED: usize = 12;
pub(super) const ROW_HEIGHT: f64 = 20.0;
/// Adds a table below what the plot holds. Its first row and column are headings.
pub(super) fn add_table(plot: &mut Plot, rows: Vec<Vec<(String, Colour)>>) {
    let pitch = real(rows.iter().flatten().map(|cell| width(&cell.0)).max().unwrap_or(0) + 2) * CHARACTER_WIDTH;
    let (top, size) = (plot.size[1] + ROW_HEIGHT / 2.0, [pitch * real(rows[0].len()), ROW_HEIGHT * real(rows.len())]);
    for ends in [[[0.0, top + ROW_HEIGHT], [size[0], top + ROW_HEIGHT]], [[pitch, top], [pitch, top + size[1]]]] {
        plot.elements.push(Element::Line { ends, colour: Colour::Faded, fate: Fate::Survives, has_head: false });
    }
    for (down, row) in rows.into_iter().enumerate() {
        let cell = |(across, (text, colour))| {
            Element::Text([(real(across) + 0.5) * pitch, top + (real(down) + 0.5) * ROW_HEIGHT], text, colour)
        };
        plot.elements.extend(row.into_iter().enumerate().map(cell));
    }
    plot.size = [plot.size[0].max(size[0]), top + size[1] + ROW_HEIGHT / 2.0];
}

/// `None` if the matrix is too large for a table.
pub(crate) fn payoff_plot(matrix: &Matrix) -> Option<Plot> {
    let (rows, columns) = (matrix.lines(Player::ONE), matrix.profiles(Player::ONE));
    (rows.len().max(columns.len()) <= MOST_LISTED).then_some(())?;
    let heading = |theirs| (shorten(&matrix.profile_name(Player::ONE, theirs, ","), 16), Colour::Of(Player::TWO));
    let head = std::iter::once((String::new(), Colour::Ink)).chain(columns.clone().map(heading));
    let row = |own| {
        let cells = columns.clone().map(move |theirs| {
            (pair(matrix.separator, &matrix.numbers(matrix.meeting(Player::ONE, own, theirs))), Colour::Ink)
        });
        std::iter::once((shorten(&matrix.line_name(Player::ONE, own), 16), Colour::Of(Player::ONE)))
            .chain(cells)
            .collect_vec()
    };
    let (first, others) = (matrix.about.player(Player::ONE), listed(matrix.about.names().skip(1), Player::MOST));
    let noun = matrix.sense.noun();
    let whose = if matrix.is_against_nature() { format!("{first}'s {noun}") } else { format!("their {noun}s") };
    let caption = format!("Rows: {first}. Columns: {others}. Each cell has {whose}.");
    let mut plot = Plot { title: matrix.about.title(), caption, ..Plot::default() };
    add_table(&mut plot, std::iter::once(head.collect()).chain(rows.map(row)).collect());
    Some(plot)
}
