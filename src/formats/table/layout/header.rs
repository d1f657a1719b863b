//! Finds where the table begins: the titles above it, the header that names its columns, and its first row.
//!
//! The search starts from the first row of values. The header is a row of text above that one, or else that row itself
//! if its numbers are names, or else there is no header.

use std::ops::Range;

use itertools::Itertools;

use super::context::Context;
use super::numeric_header::{are_values_names, has_empty_corner, is_shaped_like_header};
use super::vocabulary::{Side, is_label, labelled_side, names_probabilities};
use crate::formats::common::{LayoutSwitch, Problem};
use crate::formats::table::cells::{Cell, Content, Entry, Row};
use crate::formats::table::grid::Separator;

pub(super) struct Top<'g> {
    pub above: &'g [Row<'g>],
    pub header: Option<&'g Row<'g>>,
    /// A row below the header that names only the column of names. pandas prints one.
    pub axis: Option<&'g Row<'g>>,
    /// The rows from the table's first one to the end of the file.
    pub body: &'g [Row<'g>],
    /// Some columns that certainly hold values. The table may have more.
    pub value_columns: Range<usize>,
}

/// Returns the number of values that stand together in a row. Placeholders among them count too.
fn run_length(row: &Row) -> usize {
    let after_names = row.entries_from(row.start() + 1).skip_while(|entry| entry.is_name());
    let is_placeholder = |entry: &Entry| *entry.cell() == Cell::Blank && !entry.is_empty();
    let run =
        after_names.take_while(|entry| !entry.is_name()).filter(|entry| entry.is_value() || is_placeholder(entry));
    let begins_with_value = row.first().is_value() && !row.at(row.start() + 1).is_name();
    if row.value_count() == 0 { 0 } else { run.count() + usize::from(begins_with_value) }
}

/// Returns the first run of values in a row, apart from the row's first cell.
fn value_columns(row: &Row) -> Range<usize> {
    let start =
        row.entries_from(row.start() + 1).find(|entry| entry.is_value()).map_or(row.len(), |entry| entry.column);
    start..start + row.entries_from(start).take_while(|entry| entry.is_value()).count()
}

/// Returns the position of the first row of values that belongs to the table.
fn first_value_row(rows: &[Row], context: &Context) -> Option<usize> {
    // A title may contain one number, so two are asked for, unless the table has only one column of values.
    let wanted = rows.iter().map(run_length).max()?.clamp(1, 2);
    let candidates = || rows.iter().positions(|row| run_length(row) >= wanted);
    // Probabilities and parameters are sometimes written above the header.
    let stands_before_table = |&index: &usize| {
        let is_alone = rows
            .get(index + 1)
            .is_some_and(|next| next.value_count() == 0 && (next.len() > 1 || !is_shaped_like_header(&rows[index..])));
        context.content == Content::Singles && (is_alone || names_probabilities(rows[index].first().text()))
    };
    let first = candidates().next()?;
    // A remark that contains a number must not be preferred to a table of one row.
    let is_no_remark =
        |index: usize| !context.separator.is_spaces() || rows[index].len() <= rows[index].value_count() + 3;
    candidates().find(|index| !stands_before_table(index) && is_no_remark(*index)).or(Some(first))
}

/// Returns the row above that has a name over each column of values, in a table whose separator shows empty cells.
///
/// If several have, the upper one is preferred. The rows below it are then part of the table, so that a first row that
/// is full of mistakes is reported, and is not taken for the header.
fn header_over(above: &[Row], columns: &Range<usize>) -> Option<usize> {
    let texts = |index: usize| columns.clone().map(move |column| above[index].text(column));
    // In a header of two levels, the upper level repeats one name.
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

/// Returns the header of a table that is separated by spaces. Only the number of its cells shows that a row fits.
fn header_of_spaced_table(above: &[Row], first: &Row, separator: Separator) -> Option<usize> {
    let columns = value_columns(first).len();
    let fits =
        |row: &Row| (row.len() > 1 || row.indent() > first.indent()) && (columns..=first.len()).contains(&row.len());
    if let [.., header, axis] = above
        && axis.len() == 1
        && axis.indent() == 0
        && fits(header)
    {
        return Some(above.len() - 2);
    }
    // A row with a missing or spoilt value is still a row of the table, if a header stands above it.
    let is_table_row = |row: &Row| row.value_count() > 0 || names_probabilities(row.text(0));
    let over_table_rows = above.iter().rposition(|row| !is_table_row(row)).filter(|&index| fits(&above[index]));
    let nearest = over_table_rows.or(above.len().checked_sub(1))?;
    // Full rows below a header without a corner are rows of the table, even if they hold no value.
    let upper = above.iter().rposition(|row| row.len() != first.len());
    let upper = upper
        .filter(|&index| separator == Separator::Gap && above[index].len() == columns && above[index].indent() > 0);
    upper.filter(|_| !is_label(above[nearest].text(0))).or(Some(nearest)).filter(|&index| fits(&above[index]))
}

/// Returns the position of the header. `first` is the position of the first row of values.
fn find_header(rows: &[Row], first: usize, context: &mut Context) -> Result<Option<usize>, Problem> {
    let (above, row) = (&rows[..first], &rows[first]);
    let is_header_itself = is_shaped_like_header(&rows[first..]);
    let of_text = if context.separator.is_spaces() {
        header_of_spaced_table(above, row, context.separator)
            .filter(|_| !rows.get(first + 1).is_some_and(|second| has_empty_corner(row, second)))
    } else {
        header_over(above, &value_columns(row))
    };
    // A row with several cells that stands directly above the values was meant as their header, even if it does not fit.
    let nearest = above.iter().rposition(|row| !names_probabilities(row.first().text()));
    let misfit = nearest.filter(|&index| above[index].len() - above[index].start() > 1 && !is_header_itself);
    match (of_text, context.options.answer(LayoutSwitch::Header)) {
        (Some(header), Some(false)) => {
            let help =
                format!("remove {}, or remove this row", context.options.spell_answer(LayoutSwitch::Header, false));
            Err(Problem::new(
                rows[header].place(rows[header].len()),
                "this row holds names, so the table has a header",
                help,
            ))
        }
        (Some(header), _) => Ok(Some(header)),
        (None, None) if misfit.is_some() => {
            let is_header = are_values_names(&rows[first..], context);
            Ok(if is_header == Ok(true) { Some(first) } else { misfit })
        }
        (None, _) => Ok(are_values_names(&rows[first..], context)?.then_some(first)),
    }
}

/// Returns whether the first row below the header only names the column of names.
fn is_axis(row: &Row, header: &Row, columns: &Range<usize>) -> bool {
    let has_several_name_columns = columns.start > header.start().min(row.start()) + 1;
    let has_labelled_corner = header.start() < columns.start && (header.indent() == 0 || header.start() > 0);
    row.len() <= columns.start
        && (has_several_name_columns || has_labelled_corner || is_label(row.first().text()) || header.indent() > 0)
}

/// Returns `None` if no row holds values.
pub(super) fn find<'g>(rows: &'g [Row<'g>], context: &mut Context) -> Result<Option<Top<'g>>, Problem> {
    let Some(first) = first_value_row(rows, context) else { return Ok(None) };
    let Some(position) = find_header(rows, first, context)? else {
        let (above, body) = rows.split_at(first);
        return Ok(Some(Top { above, header: None, axis: None, body, value_columns: value_columns(&rows[first]) }));
    };
    let (header, below) = (&rows[position], &rows[position + 1..]);
    let Some(sample) = rows[first.max(position + 1)..].iter().find(|row| row.value_count() > 0) else {
        return Ok(None);
    };
    let value_columns = value_columns(sample);
    // Between commas, a name with no numbers after it is more often a choice that was left blank, unless pandas wrote it.
    let may_be_blank_choice = |row: &Row| {
        let has_levels = rows[..position].last().is_some_and(|upper| upper.len() == header.len()) || row.len() > 1;
        let is_labelled = is_label(row.first().text()) || labelled_side(header.first().text()) == Some(Side::States);
        context.content == Content::Singles && !context.separator.is_spaces() && !has_levels && !is_labelled
    };
    let axis = below.first().filter(|row| is_axis(row, header, &value_columns) && !may_be_blank_choice(row));
    let body = &below[usize::from(axis.is_some())..];
    Ok(Some(Top { above: &rows[..position], header: Some(header), axis, body, value_columns }))
}
