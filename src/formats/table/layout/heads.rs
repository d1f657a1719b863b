//! The ways in which people and programs put names above a table. To read another, add it to `HEADS`.

use itertools::Itertools;

use super::body::Body;
use crate::formats::table::rows::{Separator, TableRow};

/// The rows above the numbers, by their places among all rows.
#[derive(Default)]
pub(super) struct Head {
    /// The row with Player 2's strategies.
    pub strategies: Option<usize>,
    /// Where the table's own rows begin. Any between the two only name the columns at the left.
    pub data: usize,
    pub players: Option<[String; 2]>,
}

/// The first that fits is taken.
const HEADS: [fn(&Body) -> Option<Head>; 4] = [named_axes, full_row, row_of_its_width, row_above];

pub(super) fn find(body: &Body) -> Head {
    HEADS.iter().find_map(|head| head(body)).unwrap_or_default()
}

fn at(row: usize) -> Head {
    Head { strategies: Some(row), data: row + 1, players: None }
}

/// pandas puts Player 2's name in the corner, and Player 1's in a row of its own below that.
fn named_axes(body: &Body) -> Option<Head> {
    let [.., head, axis] = body.above() else { return None };
    let fits = body.columns.start == 1 && body.columns.end > 2 && axis.len() == 1;
    let players = Some([axis.cell(0), head.cell(0)].map(str::to_owned));
    let strategies = Some(body.rows.start - 2);
    (fits && head.len() == body.columns.end && head.start() == 0).then_some(Head {
        strategies,
        data: body.rows.start,
        players,
    })
}

/// The first row that has a name over every column, and by preference an empty corner. The rows between it and the
/// numbers are then rows of the table, so their mistakes are reported. A row with one name all along is the upper level
/// of a header, which names Player 2.
fn full_row(body: &Body) -> Option<Head> {
    let left = body.columns.start;
    let is_full = |row: &TableRow| {
        row.len() == body.columns.end && row.cells_from(left).all(|cell| !cell.is_empty()) && body.columns.len() > 1
    };
    let is_level = |index: usize| {
        body.above()[index].cells_from(left).all_equal() && body.above().get(index + 1).is_some_and(is_full)
    };
    let full =
        || body.above().iter().positions(is_full).filter(|&index| !body.separator.is_blank() && !is_level(index));
    let row = full().find(|&index| body.all[index].start() == left).or_else(|| full().next())?;
    // Under two levels, pandas names the levels at the left in a row that has nothing else.
    let has_level_names =
        left > 1 && body.above().get(row + 1).is_some_and(|names| names.len() == left && names.start() == 0);
    Some(Head { data: row + 1 + usize::from(has_level_names), ..at(row) })
}

/// Between gaps a title is one cell, so a row with one for each column is the head, however far above it stands.
fn row_of_its_width(body: &Body) -> Option<Head> {
    let rows = body.above().iter().rev().take_while(|row| row.len() == body.columns.end).count();
    let head = body.rows.start.checked_sub(rows + 1).filter(|_| body.separator == Separator::Gap)?;
    let fits = body.columns.start > 0 && body.columns.len() > 1 && body.all[head].len() == body.columns.len();
    fits.then(|| at(head))
}

fn row_above(body: &Body) -> Option<Head> {
    body.rows.start.checked_sub(1).map(at)
}
