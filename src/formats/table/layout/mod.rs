//! Finds the layout of a table: which cells hold the game's numbers, and which cells are names. The file has already
//! been split into cells.
//!
//! The rows of the game are Player 1's choices. Its columns are either Player 2's choices or "states". A state is an
//! event that no player chooses, such as rain. The layout is found by heuristics, in this order:
//!
//! 1. The modules `size_line` and `header` find where the table begins.
//! 2. The table is read into a [`Block`], which is a rectangle of cells with names for its rows and columns. The module
//!    `long` first tries "long format", where each row of the file has a choice, a state and one number. If that fails,
//!    the table is read as an ordinary grid. The module `end` then finds its last row, and the module `wide` separates
//!    its names from its numbers.
//! 3. The module `orientation` decides whether to transpose the block, so that its rows are the choices.
//! 4. The module `summaries` removes the probabilities, the totals and other rows or columns that the user calculated.
//!
//! Sometimes a step can read the table in two ways. If one way is clearly more likely, the step uses it and adds a
//! warning. Otherwise the step returns an error that describes both ways.

mod block;
mod context;
mod end;
mod header;
mod long;
mod numeric_header;
mod orientation;
mod probabilities;
mod region;
mod sequence;
mod size_line;
mod statistics;
mod summaries;
mod summary_detector;
#[cfg(test)]
mod tests;
mod titles;
mod vocabulary;
mod wide;

use itertools::Itertools;

pub(super) use self::block::{Block, BlockOrientation};
use self::context::LayoutContext;
use self::header::TableStart;
use self::orientation::AxisLabels;
use self::region::TableRegion;
use self::titles::Titles;
use self::vocabulary::{is_about_calculations, names_probabilities};
use super::cells::{CellGrid, ParsedRow, ValueKind, strip_name_markup};
use super::grid::table_too_large_error;
use crate::formats::common::{LayoutSwitch, Problem, Problems, TableOptions};
use crate::game::{Exact, GameInfo, Matrix, PerPlayer};

/// The game that was found in a table, with the other information that the table gives.
pub(super) struct DetectedLayout<'g> {
    /// The cells that hold the game's numbers. The rows are Player 1's choices.
    pub block: Block<'g>,
    /// The probability of each of the block's columns, if the table gives them.
    pub probabilities: Option<Vec<Exact>>,
    /// The names of the game and of its players.
    pub info: GameInfo,
    /// Sentences that tell the user what was left out, and how unusual parts of the table were read.
    pub remarks: Vec<String>,
}

impl<'g> DetectedLayout<'g> {
    pub fn find(grid: &'g CellGrid<'g>, options: TableOptions, problems: &mut Problems) -> Result<Self, Problem> {
        let (separator, content) = (grid.separator, grid.content);
        let mut context = LayoutContext { options, separator, content, remarks: Vec::new(), problems };
        let table_start = find_table_start(&grid.rows, &mut context)?;
        let (block, titles) = match read_long(&table_start, &mut context)? {
            Some(found) => found,
            None => read_wide(&table_start, &mut context)?,
        };
        let (block, probabilities) = if looks_for_summaries(&context) {
            summaries::remove_summaries(&block, &mut context)?
        } else {
            (block, None)
        };
        block.check_names()?;
        let mut info = grid.info.clone();
        info.name = titles.game.unwrap_or(info.name);
        info.player_names = titles.players.map_or(info.player_names, PerPlayer::two);
        if block.orientation == BlockOrientation::Transposed && info.player_names != GameInfo::default().player_names {
            info.player_names = PerPlayer::two([1, 0].map(|index| info.player_names.to_vec().swap_remove(index)));
        }
        Ok(Self { block, probabilities, info, remarks: context.remarks })
    }
}

/// Returns whether rows and columns such as totals should be detected and removed.
fn looks_for_summaries(context: &LayoutContext) -> bool {
    context.content == ValueKind::Singles && context.options.answer(LayoutSwitch::Summaries) != Some(false)
}

/// Finds the header and the first row of the table. A first line such as `3 4`, which gives the table's size, is
/// skipped.
fn find_table_start<'g>(rows: &'g [ParsedRow<'g>], context: &mut LayoutContext) -> Result<TableStart<'g>, Problem> {
    let below_size = size_line::rows_below(rows, context)?;
    if let Some(table) = below_size {
        // In this case, the first line gives the table's size, and that size includes every number below it. So none of
        // these numbers is the name of a row or a column.
        let without_header = context.options.with_answer(LayoutSwitch::Header, false);
        let is_header_undecided = context.options.answer(LayoutSwitch::Header).is_none();
        if table.iter().all(|row| row.first().is_value()) {
            context.options = without_header.with_answer(LayoutSwitch::RowNames, false);
        } else if is_header_undecided && table.iter().all(|row| row.value_count() > 1) {
            context.options = without_header;
        }
    }
    header::find(below_size.unwrap_or(rows), context)?.ok_or_else(|| {
        Problem::without_span(
            "this table has no row of numbers",
            "write each choice's numbers in a row below the header",
        )
    })
}

/// Returns the rows of text above the header, which may be titles. `used` lists the rows that the caller has read for
/// another purpose, and these are skipped.
///
/// A row with several numbers is not returned, and this function warns the user that such a row is ignored. But if
/// spaces separate the cells, every row counts as text.
fn rows_of_text<'g>(
    table_start: &TableStart<'g>,
    used: &[&ParsedRow],
    context: &mut LayoutContext,
) -> Vec<&'g ParsedRow<'g>> {
    let unused = table_start.above.iter().filter(|row| !used.iter().any(|used| std::ptr::eq(*used, *row)));
    let (with_values, text): (Vec<_>, Vec<_>) =
        unused.partition(|row| row.value_count() > 1 && !context.separator.is_spaces());
    if let Some(row) = with_values.first() {
        let help = "if it is a choice, move it below the header";
        context.problems.warn(row.first().span(), "this row comes above the header, so it is ignored", help);
    }
    text
}

/// Reads the table in long format, where each row gives the number for one combination of a choice and a state. An
/// example is the row `walk, rain, 3`. Returns `None` if the table is not in that format.
fn read_long<'g>(
    table_start: &TableStart<'g>,
    context: &mut LayoutContext,
) -> Result<Option<(Block<'g>, Titles)>, Problem> {
    let is_total = |row: &ParsedRow| is_about_calculations(row.first().text()) && row.at(row.start() + 1).is_empty();
    let is_table_row = |row: &ParsedRow| {
        row.len() + 1 >= table_start.body[0].len()
            && row.len() <= table_start.body[0].len()
            && row.len() > 1
            && !is_total(row)
    };
    let (rows, below) =
        table_start.body.split_at(table_start.body.iter().rposition(is_table_row).map_or(1, |last| last + 1));
    let region = TableRegion::new(table_start.header, rows, table_start.value_columns.start, context.separator);
    let Some(block) = long::read(&region, context)? else { return Ok(None) };
    end::report_rows_below(below, context);
    Ok(Some((block, titles::game_title(&rows_of_text(table_start, &[], context), context.separator))))
}

/// Returns a row of probabilities that is outside the table, either above the header or below the last row.
fn probabilities_outside_table<'g>(
    table_start: &TableStart<'g>,
    region: &TableRegion,
    below: &'g [ParsedRow<'g>],
    values_start: usize,
) -> Option<&'g ParsedRow<'g>> {
    let is_full = |row: &&ParsedRow| row.value_count() > 0 && row.at(values_start).is_value();
    let is_named = |row: &ParsedRow| names_probabilities(row.first().text());
    let named = table_start.above.iter().chain(below).filter(is_full).find(|row| is_named(row));
    let is_fraction = |value: &Exact| (Exact::ZERO..Exact::ONE).contains(value);
    let nameless = table_start
        .above
        .last()
        .filter(is_full)
        .filter(|row| row.start() == values_start && row.first().number().is_some_and(is_fraction));
    named.or(nameless).filter(|_| !region.rows.iter().any(is_named))
}

/// Reads the table as an ordinary grid, and transposes it if the choices are its columns.
fn read_wide<'g>(table_start: &TableStart<'g>, context: &mut LayoutContext) -> Result<(Block<'g>, Titles), Problem> {
    let (rows, below) = table_start.body.split_at(end::count_rows(table_start, context));
    let region = TableRegion::new(table_start.header, rows, table_start.value_columns.start, context.separator);
    // The table may have more cells than the game, because of names and totals. So allow 4 times the largest matrix.
    if rows.len().saturating_mul(region.columns.len()) > 4 * Matrix::MAX_CELLS {
        return Err(table_too_large_error());
    }
    let left = wide::left_columns(&region, context)?;
    let outside_probabilities = probabilities_outside_table(table_start, &region, below, left.end)
        .filter(|_| looks_for_summaries(context) && left.names.is_some());
    let mut block = wide::read(&region, left, outside_probabilities.as_slice(), context)?;
    if let Some(player) = titles::name_in_first_row(table_start, rows, context.separator) {
        block.rows[0].name = strip_name_markup(&rows[0].text(0)[player.len()..]);
    }
    end::report_rows_below(below, context);
    end::report_cells_beside(table_start, &region, context)?;
    let above = rows_of_text(table_start, outside_probabilities.as_slice(), context);
    let titles = titles::game_title_and_players(table_start, &above, rows, left, context.separator);

    let corner = left.names.map_or("", |column| region.heading_text(column));
    let over_columns = above.last().filter(|row| row.start() >= left.end).map_or("", |row| row.first().text());
    let labels = match (table_start.row_names_title, corner.split(['\\', '/']).collect_tuple()) {
        (Some(axis), _) => AxisLabels { rows: axis.first().text(), columns: corner },
        (None, Some((rows, columns))) => AxisLabels { rows, columns },
        (None, None) => AxisLabels { rows: corner, columns: over_columns },
    };
    let is_transposed = orientation::are_choices_columns(&block, &labels, context)?;
    Ok((if is_transposed { block.transposed() } else { block }, titles))
}
