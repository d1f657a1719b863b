//! Finds where a table of payoffs ends in its file, and reports any text below or beside the table. This is a
//! heuristic.
//!
//! After the table, a file may have a comment, a second table, or the user's own calculations. (The messages call these
//! calculations "working".) If a row might belong to the table, it is kept. The user then gets an error about a bad
//! row, instead of losing it silently.
//!
//! A "value" is a cell with a payoff. It is a single number in some tables, and a pair of numbers in others.

use super::context::LayoutContext;
use super::header::TableStart;
use super::region::TableRegion;
use super::vocabulary::{is_about_calculations, may_be_summary};
use crate::formats::common::Problem;
use crate::formats::table::cells::{CellRef, ParsedCell, ParsedRow, ValueKind};
use crate::formats::table::grid::LineAbove;

/// Returns the number of rows in the table. `table_start.body` holds these rows, followed by the rest of the file.
pub(super) fn count_rows(table_start: &TableStart, context: &mut LayoutContext) -> usize {
    let (body, columns) = (table_start.body, &table_start.value_columns);
    let in_value_columns =
        |row: &'_ ParsedRow| row.entries_from(columns.start).filter(|entry| entry.is_value()).count();
    let repeats = |row: &ParsedRow, earlier: &ParsedRow, mut columns: std::ops::Range<usize>| {
        columns.all(|column| row.text(column) == earlier.text(column))
    };
    let repeats_header = |row: &ParsedRow| {
        let is_same = |header: &ParsedRow| repeats(row, header, columns.clone()) || row.line == header.line;
        table_start.header.is_some_and(|header| {
            is_same(header)
                && (row.value_count() == 0
                    || row.text(0) == header.text(0)
                    || is_about_calculations(row.first().text()))
        })
    };
    let repeats_first_name = |row: &ParsedRow| body[0].first().is_name() && repeats(row, &body[0], 0..columns.start);
    // An empty line can mark the end of a table that has one number per cell. But some tables have an empty line after
    // every row. So we use this sign only if the table's first two rows have no empty line between them.
    let are_rows_close = body.get(1).is_some_and(|second| second.line_above != LineAbove::Empty);
    let follows_empty_line =
        |row: &ParsedRow| context.content == ValueKind::Singles && are_rows_close && row.line_above == LineAbove::Empty;
    let has_summary_name =
        |row: &ParsedRow| context.content == ValueKind::Singles && may_be_summary(row.first().text());

    let belongs = |index: usize| {
        let (row, next) = (&body[index], body.get(index + 1));
        let (values, is_spaced) = (in_value_columns(row), context.separator.is_spaces());
        // Users often write the result of their own calculation below the table, such as the word "Best" and a number.
        // We recognise such a row by its word, and because it begins under the numbers and not under the row names.
        let is_answer = row.start() >= columns.start && is_about_calculations(row.first().text());
        if is_answer || repeats_header(row) || (follows_empty_line(row) && repeats_first_name(row)) {
            false
        } else if values > 0 {
            let is_sentence =
                is_spaced && row.entries_from(columns.start).filter(|entry| entry.is_name()).count() > values;
            let is_remark = follows_empty_line(row) && values < columns.len().min(2);
            !is_sentence && (has_summary_name(row) || !is_remark)
        } else if follows_empty_line(row)
            || is_about_calculations(row.first().text())
            || next.is_some_and(|next| repeats_header(next) || repeats_first_name(next))
        {
            false
        } else {
            let may_be_row_with_mistakes =
                !is_spaced || row.entries_from(columns.start).all(|entry| *entry.cell() != ParsedCell::Name);
            (row.len() >= columns.end && may_be_row_with_mistakes)
                || next.is_some_and(|next| in_value_columns(next) >= columns.len().min(2))
        }
    };
    let count = (1..body.len()).find(|&index| !belongs(index)).unwrap_or(body.len());

    let is_suspicious =
        |row: &&ParsedRow| follows_empty_line(row) && !has_summary_name(row) && row.start() == body[0].start();
    if let Some(row) = body[1..count].iter().find(is_suspicious) {
        let cause = "an empty line stands above this row, but the row is read as part of the table";
        context.problems.warn(
            row.first().span(),
            cause,
            "remove the empty line, or else the rows that are not choices",
        );
    }
    count
}

/// Tells the user that the rows below the table are ignored. If the rows look like the user's calculations, this is
/// only a note. Otherwise it is a warning.
pub(super) fn report_rows_below(below: &[ParsedRow], context: &mut LayoutContext) {
    let Some(first) = below.first() else { return };
    if below.iter().flat_map(|row| row.texts_from(0)).take(1000).any(is_about_calculations) {
        context.remarks.push("The working below the table is left out.".to_owned());
    } else {
        let help = "if it is a strategy, give it numbers in each column";
        let help =
            if below.iter().any(|row| row.value_count() > 1) { "give each table a file of its own" } else { help };
        context.problems.warn(first.first().span(), "this text comes below the table, so it is ignored", help);
    }
}

/// Tells the user that any cells to the right of the table are ignored. An empty column separates these cells from the
/// table.
///
/// Returns an error if those cells form a full column of values, because they may be part of the table. There is no
/// error if their text shows that they are the user's own calculations.
pub(super) fn report_cells_beside(
    table_start: &TableStart,
    region: &TableRegion,
    context: &mut LayoutContext,
) -> Result<(), Problem> {
    let Some(beside) = region.beside else { return Ok(()) };
    let neighbours = table_start.above.iter().chain([beside.row]).flat_map(|row| row.texts_from(beside.column));
    let help = "if it is part of the table, remove the empty column";
    if neighbours.take(1000).any(is_about_calculations) {
        context.remarks.push("The working beside the table is left out.".to_owned());
    } else if region.column(beside.column).all(CellRef::is_value) {
        return Err(Problem::new(
            beside.span(),
            "an empty column separates this column of numbers from the table",
            help,
        ));
    } else {
        context.problems.warn(beside.span(), "an empty column separates this from the table, so it is ignored", help);
    }
    Ok(())
}
