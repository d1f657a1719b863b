//! Finds where a table of payoffs begins in its file: the titles above it, its header, and its first row.
//!
//! The comments use these words:
//!
//! - A "value" is a cell with a payoff. It is a single number in some tables, and a pair of numbers in others.
//! - The "header" is the row that names the columns.
//! - The "corner" is the top left cell of the table, above the names of the rows.
//!
//! This is a heuristic. It first finds the first row of values. The header is usually a row of text above that row. But
//! the header can also consist of numbers, such as years, and some tables have no header.

use std::ops::Range;

use itertools::Itertools;

use super::context::LayoutContext;
use super::numeric_header::{has_empty_corner, is_numeric_header, is_shaped_like_header};
use super::vocabulary::{TableSide, is_label, labelled_side, names_probabilities};
use crate::formats::common::{LayoutSwitch, Problem};
use crate::formats::table::cells::{CellRef, ParsedCell, ParsedRow, ValueKind};
use crate::formats::table::grid::Separator;

/// The rows of a file, divided at the point where the table begins.
pub(super) struct TableStart<'g> {
    /// The rows that come before the header, or before the table if it has no header. They are usually titles.
    pub above: &'g [ParsedRow<'g>],
    pub header: Option<&'g ParsedRow<'g>>,
    /// An extra row directly below the header, which holds only a title for the names of the rows. Python's pandas
    /// library prints such a row.
    pub row_names_title: Option<&'g ParsedRow<'g>>,
    /// All the rows from the table's first row to the end of the file.
    pub body: &'g [ParsedRow<'g>],
    /// A range of columns that are known to hold values. Other columns may hold values too.
    pub value_columns: Range<usize>,
}

/// Returns the number of values in a row, up to the first name that follows them. Names at the start of the row are
/// skipped. For example, the result for `Plan A, 3, 5, note, 7` is 2.
///
/// A placeholder such as `n/a` is counted as a value, but only if the row has at least one real value.
fn run_length(row: &ParsedRow) -> usize {
    let after_names = row.entries_from(row.start() + 1).skip_while(|entry| entry.is_name());
    let is_placeholder = |entry: &CellRef| *entry.cell() == ParsedCell::Blank && !entry.is_empty();
    let run =
        after_names.take_while(|entry| !entry.is_name()).filter(|entry| entry.is_value() || is_placeholder(entry));
    let begins_with_value = row.first().is_value() && !row.at(row.start() + 1).is_name();
    if row.value_count() == 0 { 0 } else { run.count() + usize::from(begins_with_value) }
}

/// Finds the first group of adjacent values in a row, and returns their columns. The row's first cell is skipped.
fn value_columns(row: &ParsedRow) -> Range<usize> {
    let start =
        row.entries_from(row.start() + 1).find(|entry| entry.is_value()).map_or(row.len(), |entry| entry.column);
    start..start + row.entries_from(start).take_while(|entry| entry.is_value()).count()
}

/// Returns the index of the first row of values that belongs to the table.
fn first_value_row(rows: &[ParsedRow], context: &LayoutContext) -> Option<usize> {
    // A title may contain one number. So require two values in a row. If no row has two values, one is enough.
    let wanted = rows.iter().map(run_length).max()?.clamp(1, 2);
    let candidates = || rows.iter().positions(|row| run_length(row) >= wanted);
    // Skip rows of numbers that come before the header. Users sometimes write probabilities or parameters there.
    let is_before_header = |&index: &usize| {
        let is_alone = rows
            .get(index + 1)
            .is_some_and(|next| next.value_count() == 0 && (next.len() > 1 || !is_shaped_like_header(&rows[index..])));
        context.content == ValueKind::Singles && (is_alone || names_probabilities(rows[index].first().text()))
    };
    let first = candidates().next()?;
    // With spaces as the separator, a sentence that contains numbers looks like a row of values. Recognise such a
    // sentence by its many words.
    let is_not_a_sentence =
        |index: usize| !context.separator.is_spaces() || rows[index].len() <= rows[index].value_count() + 3;
    candidates().find(|index| !is_before_header(index) && is_not_a_sentence(*index)).or(Some(first))
}

/// Finds the header among the rows in `above`, and returns its index. The header must have text in each of `columns`.
///
/// This function is for separators such as commas, where an empty cell can be detected. Several rows may be candidates
/// for the header. If some candidates have no values, only those are considered. The function then chooses in this
/// order:
///
/// 1. The lowest candidate with a general word such as `Plan` in the corner.
/// 2. The highest candidate with an empty corner.
/// 3. The highest candidate. A lower one may really be a row of the game whose values are invalid. It must stay in the
///    table, so that the user gets an error about it.
fn header_over(above: &[ParsedRow], columns: &Range<usize>) -> Option<usize> {
    let texts = |index: usize| columns.clone().map(move |column| above[index].text(column));
    // Skip the upper row of a two-row header, which repeats one name above all the columns.
    let is_upper_level = |index: usize| columns.len() > 1 && texts(index).all_equal();
    let covers = |&index: &usize| texts(index).all(|text| !text.is_empty()) && !is_upper_level(index);
    let covering = (0..above.len()).filter(covers).filter(|&index| run_length(&above[index]) < columns.len().min(2));
    let candidates = covering.min_set_by_key(|&index| above[index].value_count() > 0);
    let labelled = candidates
        .iter()
        .rfind(|&&index| above[index].start() < columns.start && is_label(above[index].first().text()));
    let with_empty_corner = || candidates.iter().find(|&&index| above[index].start() >= columns.start);
    labelled.or_else(with_empty_corner).or(candidates.first()).copied()
}

/// Returns the index of the header in `above`, for a table that is separated by spaces.
///
/// Empty cells cannot be detected in such a table, so a row is judged by its number of cells and its indentation.
fn header_of_spaced_table(above: &[ParsedRow], first: &ParsedRow, separator: Separator) -> Option<usize> {
    let columns = value_columns(first).len();
    let fits = |row: &ParsedRow| {
        (row.len() > 1 || row.indent() > first.indent()) && (columns..=first.len()).contains(&row.len())
    };
    if let [.., header, axis] = above
        && axis.len() == 1
        && axis.indent() == 0
        && fits(header)
    {
        return Some(above.len() - 2);
    }
    // `above` may end with rows that belong to the table, but have a missing or invalid value. Skip those rows if the
    // row above them has the shape of a header. Otherwise take the last row of `above`.
    let is_table_row = |row: &ParsedRow| row.value_count() > 0 || names_probabilities(row.text(0));
    let over_table_rows = above.iter().rposition(|row| !is_table_row(row)).filter(|&index| fits(&above[index]));
    let nearest = over_table_rows.or(above.len().checked_sub(1))?;
    // The header may be even further up. An indented header with no corner has fewer cells than the table's rows. So
    // find the last row whose length differs from that of `first`, and test whether it is such a header. If it is
    // chosen, all the rows below it belong to the table, even those without values.
    let upper = above.iter().rposition(|row| row.len() != first.len());
    let upper = upper.filter(|&index| {
        separator == Separator::SeveralSpaces && above[index].len() == columns && above[index].indent() > 0
    });
    upper.filter(|_| !is_label(above[nearest].text(0))).or(Some(nearest)).filter(|&index| fits(&above[index]))
}

/// Returns the index of the header row, or `None` if there is no header. `first` is the index of the first row of
/// values.
fn find_header(rows: &[ParsedRow], first: usize, context: &mut LayoutContext) -> Result<Option<usize>, Problem> {
    let (above, row) = (&rows[..first], &rows[first]);
    let is_header_itself = is_shaped_like_header(&rows[first..]);
    let text_header = if context.separator.is_spaces() {
        header_of_spaced_table(above, row, context.separator)
            .filter(|_| !rows.get(first + 1).is_some_and(|second| has_empty_corner(row, second)))
    } else {
        header_over(above, &value_columns(row))
    };
    // Prepare for the case that `text_header` is `None`. Take the nearest row above the values that is not a row of
    // probabilities. If that row has several cells, it is probably a header with the wrong number of cells.
    let nearest = above.iter().rposition(|row| !names_probabilities(row.first().text()));
    let mismatched_header = nearest.filter(|&index| above[index].len() - above[index].start() > 1 && !is_header_itself);
    match (text_header, context.options.answer(LayoutSwitch::Header)) {
        (Some(header), Some(false)) => {
            let help =
                format!("remove {}, or remove this row", context.options.format_answer(LayoutSwitch::Header, false));
            Err(Problem::new(
                rows[header].span(rows[header].len()),
                "this row holds names, so the table has a header",
                help,
            ))
        }
        (Some(header), _) => Ok(Some(header)),
        (None, None) if mismatched_header.is_some() => {
            let is_header = is_numeric_header(&rows[first..], context);
            Ok(if is_header == Ok(true) { Some(first) } else { mismatched_header })
        }
        (None, _) => Ok(is_numeric_header(&rows[first..], context)?.then_some(first)),
    }
}

/// Returns whether `row`, the first row below the header, holds only a title for the column of row names.
fn is_row_names_title(row: &ParsedRow, header: &ParsedRow, columns: &Range<usize>) -> bool {
    let has_several_name_columns = columns.start > header.start().min(row.start()) + 1;
    let has_labelled_corner = header.start() < columns.start && (header.indent() == 0 || header.start() > 0);
    row.len() <= columns.start
        && (has_several_name_columns || has_labelled_corner || is_label(row.first().text()) || header.indent() > 0)
}

/// Finds the header and the first row of the table. Returns `None` if the table has no row of values.
pub(super) fn find<'g>(
    rows: &'g [ParsedRow<'g>],
    context: &mut LayoutContext,
) -> Result<Option<TableStart<'g>>, Problem> {
    let Some(first) = first_value_row(rows, context) else { return Ok(None) };
    let Some(position) = find_header(rows, first, context)? else {
        let (above, body) = rows.split_at(first);
        return Ok(Some(TableStart {
            above,
            header: None,
            row_names_title: None,
            body,
            value_columns: value_columns(&rows[first]),
        }));
    };
    let (header, below) = (&rows[position], &rows[position + 1..]);
    let Some(sample) = rows[first.max(position + 1)..].iter().find(|row| row.value_count() > 0) else {
        return Ok(None);
    };
    let value_columns = value_columns(sample);
    // The row below the header may have a name but no numbers. This can mean two things. In a CSV file, it is usually
    // one of the player's choices, whose cells were left empty. In the output of Python's pandas library, it is a
    // `row_names_title`. Assume a title only if the file looks like the output of pandas.
    let may_be_blank_choice = |row: &ParsedRow| {
        let has_levels = rows[..position].last().is_some_and(|upper| upper.len() == header.len()) || row.len() > 1;
        let is_labelled =
            is_label(row.first().text()) || labelled_side(header.first().text()) == Some(TableSide::States);
        context.content == ValueKind::Singles && !context.separator.is_spaces() && !has_levels && !is_labelled
    };
    let axis = below.first().filter(|row| is_row_names_title(row, header, &value_columns) && !may_be_blank_choice(row));
    let body = &below[usize::from(axis.is_some())..];
    Ok(Some(TableStart { above: &rows[..position], header: Some(header), row_names_title: axis, body, value_columns }))
}
