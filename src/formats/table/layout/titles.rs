//! Reads the name of the game and the names of the players from the text around a table.
//!
//! The game's name is a title above the table. One player chooses a row, and that player's name is to the left of the
//! row names. The other player chooses a column, and that player's name is above the header.

use itertools::Itertools;

use super::header::TableStart;
use super::wide::LeftColumns;
use crate::formats::table::cells::{ParsedRow, strip_name_markup};
use crate::formats::table::grid::Separator;

#[derive(Default)]
pub(super) struct Titles {
    pub game: Option<String>,
    /// The names of the row player and of the column player.
    pub players: Option<[String; 2]>,
}

/// Returns the row player's name if the first row begins with it. Python's pandas library prints tables in this way:
///
/// ```text
/// Ann Up    3,1  0,0
///     Down  0,0  1,3
/// ```
pub(super) fn name_in_first_row<'g>(
    table_start: &TableStart<'g>,
    rows: &'g [ParsedRow<'g>],
    separator: Separator,
) -> Option<&'g str> {
    let (first, others) =
        rows.split_first().filter(|_| separator == Separator::SeveralSpaces && !table_start.above.is_empty())?;
    let indent = others.iter().map(|row| row.indent()).all_equal_value().ok()?;
    let (end, _) = first.line.char_indices().nth(indent).filter(|_| first.indent() == 0)?;
    first.text(0).get(..end).filter(|name| name.ends_with(' '))
}

/// Joins the cells of a row into one name, starting at the column `from`. Empty and repeated cells are skipped.
fn joined(row: &ParsedRow, from: usize, separator: Separator) -> String {
    let between = if separator == Separator::COMMA { ", " } else { " " };
    let text = row.texts_from(from).filter(|text| !text.is_empty()).dedup().join(between);
    strip_name_markup(text.trim_start_matches(['#', ' ']))
}

/// Returns the title of the game, without any names of players. `above` holds the rows of text above the header, and
/// the first of them is the title.
pub(super) fn game_title(above: &[&ParsedRow], separator: Separator) -> Titles {
    Titles { game: above.first().map(|title| joined(title, 0, separator)), players: None }
}

/// Returns the title of the game, as [`game_title`] does, and also the names of the players if the table gives them.
pub(super) fn game_title_and_players(
    table_start: &TableStart,
    above: &[&ParsedRow],
    rows: &[ParsedRow],
    left: LeftColumns,
    separator: Separator,
) -> Titles {
    let printed = name_in_first_row(table_start, rows, separator);
    let outer_cells = rows.iter().flat_map(|row| row.texts_from(0).take(left.names.unwrap_or(0)));
    let beside = outer_cells.filter(|text| !text.is_empty()).unique().exactly_one().ok().or(printed.map(str::trim));
    let over_columns = above.split_last().filter(|(row, _)| printed.is_some() || row.len() > left.end);
    if let Some((beside, (row, titles))) = beside.zip(over_columns) {
        let players = [strip_name_markup(beside), joined(row, left.end.min(row.len() - 1), separator)];
        return Titles { players: Some(players), ..game_title(titles, separator) };
    }
    let axes = table_start
        .row_names_title
        .zip(table_start.header)
        .filter(|(axis, header)| axis.len() == 1 && header.len() == rows[0].len() && header.start() == 0);
    let players = axes.map(|(axis, header)| [axis.text(0), header.text(0)].map(str::to_owned));
    Titles { players, ..game_title(above, separator) }
}
