//! Reads the title above a table, and the players' names beside and above their strategies.

use itertools::Itertools;

use super::header::Top;
use super::wide::LeftColumns;
use crate::formats::table::cells::{Row, bare_name};
use crate::formats::table::grid::Separator;

#[derive(Default)]
pub(super) struct Titles {
    pub game: Option<String>,
    /// The player of the rows, and the player of the columns.
    pub players: Option<[String; 2]>,
}

/// Returns the player's name that begins the first row, if pandas has printed it there.
///
/// pandas prints that name once, one space before the first strategy, and indents the other strategies past it.
pub(super) fn name_in_first_row<'g>(top: &Top<'g>, rows: &'g [Row<'g>], separator: Separator) -> Option<&'g str> {
    let (first, others) = rows.split_first().filter(|_| separator == Separator::Gap && !top.above.is_empty())?;
    let indent = others.iter().map(|row| row.indent()).all_equal_value().ok()?;
    let (end, _) = first.line.char_indices().nth(indent).filter(|_| first.indent() == 0)?;
    first.text(0).get(..end).filter(|name| name.ends_with(' '))
}

/// Returns the text of a row from a column on, as one name.
fn joined(row: &Row, from: usize, separator: Separator) -> String {
    let between = if separator == Separator::COMMA { ", " } else { " " };
    let text = row.texts_from(from).filter(|text| !text.is_empty()).dedup().join(between);
    bare_name(text.trim_start_matches(['#', ' ']))
}

/// `above` holds the rows of text above the header.
pub(super) fn of_game(above: &[&Row], separator: Separator) -> Titles {
    Titles { game: above.first().map(|title| joined(title, 0, separator)), players: None }
}

/// Like [`of_game`], but also finds the players of a table that has one row for each choice.
pub(super) fn with_players(top: &Top, above: &[&Row], rows: &[Row], left: LeftColumns, separator: Separator) -> Titles {
    let printed = name_in_first_row(top, rows, separator);
    let outer_cells = rows.iter().flat_map(|row| row.texts_from(0).take(left.names.unwrap_or(0)));
    let beside = outer_cells.filter(|text| !text.is_empty()).unique().exactly_one().ok().or(printed.map(str::trim));
    let over_columns = above.split_last().filter(|(row, _)| printed.is_some() || row.len() > left.end);
    if let Some((beside, (row, titles))) = beside.zip(over_columns) {
        let players = [bare_name(beside), joined(row, left.end.min(row.len() - 1), separator)];
        return Titles { players: Some(players), ..of_game(titles, separator) };
    }
    let axes = top
        .axis
        .zip(top.header)
        .filter(|(axis, header)| axis.len() == 1 && header.len() == rows[0].len() && header.start() == 0);
    let players = axes.map(|(axis, header)| [axis.text(0), header.text(0)].map(str::to_owned));
    Titles { players, ..of_game(above, separator) }
}
