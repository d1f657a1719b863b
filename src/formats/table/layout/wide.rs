//! Reads a table of payoffs in the usual ("wide") format, with one row for each of Player 1's choices.
//!
//! Each column is a choice of Player 2. In a game without a second player, each column is a *state*: something that may
//! happen, such as rain.
//!
//! The cells with the payoffs are called *values*. To their left, a table can have one or more columns of names. The
//! main task of this module is to guess where the names end and the values begin.

use itertools::Itertools;

use super::block::{Block, BlockOrientation, Heading};
use super::context::{LayoutAmbiguity, LayoutContext};
use super::region::TableRegion;
use super::sequence::NumberPattern;
use super::vocabulary::{are_of_one_series, could_be_state, is_about_calculations, is_label, may_be_summary};
use crate::formats::common::{LayoutSwitch, Problem, quoted};
use crate::formats::table::cells::{CellRef, ParsedCell, ParsedRow, ValueKind};
use crate::game::text::counted;

/// Describes the columns of names at the left of a table.
#[derive(Clone, Copy)]
pub(super) struct LeftColumns {
    /// The column that holds the names of the rows, or `None` if the rows have no names.
    pub names: Option<usize>,
    /// The first column of values.
    pub end: usize,
}

/// Returns whether the numbers in the first column are names, such as the order sizes 10, 20, 30.
///
/// Returns `None` if that is not clear.
fn numbers_are_names(region: &TableRegion) -> Option<bool> {
    let first = region.columns.start;
    // Skip a row such as `Total`, because its name says nothing about the other cells of the column.
    let cells = || region.column(first).filter(|entry| !is_about_calculations(entry.text()));
    let (sequence, has_text) =
        (NumberPattern::of(cells()), cells().any(|entry| !entry.is_value() && *entry.cell() != ParsedCell::Blank));
    if region.header.is_none() {
        let may_be_numbered = sequence >= NumberPattern::Counting
            && region.columns.len() > 2
            && NumberPattern::of(region.column(first + 1)) < NumberPattern::EvenlyRising;
        return (!has_text && !may_be_numbered).then_some(false);
    }
    let (corner, others) = (
        region.heading(first)?,
        (first + 1..region.columns.end).filter_map(|column| region.heading(column)).collect_vec(),
    );
    let is_series = |first: CellRef, second: CellRef| {
        are_of_one_series(first.text(), second.text()) || (first.is_value() && second.is_value())
    };
    let is_state = |entry: CellRef| could_be_state(entry.text());
    let (is_like_others, others_are_alike) = match others[..] {
        [next, after, ..] => (is_series(corner, next), is_series(next, after)),
        [next] => (is_series(corner, next), next.is_value()),
        [] => return Some(false),
    };
    let others_are_states = others.iter().copied().all(is_state);
    let counts_two_rows = cells().map(CellRef::text).eq(["1", "2"]);
    if is_label(corner.text()) || (others_are_alike && !is_like_others) {
        Some(true)
    } else if is_like_others || (is_state(corner) && others_are_states && !has_text) {
        (!has_text).then_some(false)
    } else if sequence >= NumberPattern::Counting
        || counts_two_rows
        || (others_are_states && sequence >= NumberPattern::Rising)
    {
        Some(true)
    } else {
        (sequence == NumberPattern::Unordered && !has_text).then_some(false)
    }
}

/// Returns whether the table's first column holds names. Returns an error if that is ambiguous.
fn has_name_column(region: &TableRegion, context: &LayoutContext) -> Result<bool, Problem> {
    let first = region.columns.start;
    let has_empty_corner = region.header.is_some() && region.heading_text(first).is_empty();
    let is_mostly_values = 2 * region.column(first).filter(|entry| entry.is_value()).count() > region.rows.len();
    let answer = context.options.answer(LayoutSwitch::RowNames);
    let verdict = match context.content {
        _ if answer.is_some() => answer,
        _ if has_empty_corner || region.is_text_column(first + 1) => Some(true),
        _ if !is_mostly_values => Some(
            region.header.is_some() || !region.column(first).any(CellRef::is_value) || region.is_text_column(first),
        ),
        // A cell such as `1,5` could be the two payoffs 1 and 5. It could also be a row's name: the number 1.5, written
        // with a decimal comma. We read the first column as names if all its cells have this form, and no cell of the
        // second column has it. The table must also have a header.
        ValueKind::Pairs => Some(
            region.header.is_some()
                && region.column(first).all(CellRef::has_decimal_comma)
                && !region.column(first + 1).any(CellRef::has_decimal_comma),
        ),
        ValueKind::Singles => numbers_are_names(region),
    };
    verdict.ok_or_else(|| {
        context.ambiguity_error(LayoutAmbiguity {
            switch: LayoutSwitch::RowNames,
            at: region.heading(first).unwrap_or(region.rows[0].at(first)).span(),
            cause: "the first column could hold the names of the rows, or it could hold ordinary numbers".to_owned(),
            meanings: [
                "the first column holds the names of the rows",
                "the first column holds numbers, like the columns beside it",
            ]
            .map(str::to_owned),
        })
    })
}

/// Finds the column that names the rows, and the column where the values begin.
pub(super) fn left_columns(region: &TableRegion, context: &mut LayoutContext) -> Result<LeftColumns, Problem> {
    let first = region.columns.start;
    if !has_name_column(region, context)? {
        return Ok(LeftColumns { names: None, end: first });
    }
    // An "outer level" is a column whose non-empty cells all have the same text. It names all the rows together, so it
    // cannot give each row its own name. An example is a column that says only `Ann`, to the left of Ann's strategies.
    let is_outer_level = |column: usize| {
        region.rows.len() > 1 && region.column(column).filter(|entry| !entry.is_empty()).map(CellRef::text).all_equal()
    };
    // Python's pandas library adds an index, which is a first column of row numbers without a heading.
    let has_index = region.column(first).all(|entry| entry.number().is_some())
        && (region.heading_text(first).is_empty() || is_label(region.heading_text(first)));
    // Each time that pandas loads and saves the table, it adds another index. The older ones get headings such as
    // `Unnamed: 0`.
    let is_earlier_index = |column: &usize| region.heading_text(*column).starts_with("Unnamed: 0");
    let index_end = first + 1 + (first + 1..region.columns.end - 1).take_while(is_earlier_index).count();
    let is_index =
        |column: usize| has_index && column < index_end && (column == first || !region.is_text_column(column));
    let holds_names = |column: usize| {
        let (heading, follows_level) = (region.heading_text(column), is_outer_level(column - 1));
        let follows_index = has_index && column <= index_end;
        if region.header.is_some() && heading.is_empty() {
            follows_level || !region.column(column).any(CellRef::is_value)
        } else if region.is_text_column(column) {
            // This column holds text, which could be names or could be mistyped values. If the header's first cell is
            // empty, we expect values in every column that has a heading. So in such a table the text counts as names
            // only if the column follows an outer level or an index.
            let may_have_text = follows_level || region.header.is_none() || !region.heading_text(first).is_empty();
            follows_index || (may_have_text && !region.column(column).any(CellRef::is_value))
        } else {
            follows_index
                && is_label(heading)
                && (region.heading_text(first).is_empty() || region.heading_text(first).starts_with("Unnamed"))
        }
    };
    let end = (first + 1..region.columns.end - 1)
        .find(|&column| !holds_names(column))
        .unwrap_or(region.columns.end - 1)
        .max(first + 1);
    let has_no_headings = region.header.is_some() && (first..end).all(|column| region.heading_text(column).is_empty());
    let names = (first..end)
        .find(|&column| !is_outer_level(column) && !is_index(column) && !has_no_headings)
        .unwrap_or(end - 1);
    for heading in (names + 1..end).map(|column| region.heading_text(column)).filter(|heading| !heading.is_empty()) {
        context.remarks.push(format!("The column {} holds text, so it is left out.", quoted(heading)));
    }
    Ok(LeftColumns { names: Some(names), end })
}

/// Returns the table's values as a `Block`, which is a rectangle of cells with names for its rows and columns.
///
/// `extra_rows` are appended to the block. They come from above or below the table, for example a row of probabilities.
pub(super) fn read<'g>(
    region: &TableRegion<'g>,
    left: LeftColumns,
    extra_rows: &[&'g ParsedRow<'g>],
    context: &mut LayoutContext,
) -> Result<Block<'g>, Problem> {
    let columns = left.end..region.columns.end;
    if let Some(header) = region.header {
        let is_too_long = context.separator.is_spaces() && region.rows.iter().all(|row| row.len() < header.len());
        let lacks_names = columns.clone().filter(|&column| region.heading_text(column).is_empty()).count() > 1;
        if region.header_offset > left.end || is_too_long || lacks_names || columns.is_empty() {
            let width = region.rows.iter().map(|row| row.len()).max().unwrap_or(0).saturating_sub(left.end);
            let cause = format!("this row does not name the table's {}", counted(width, "column"));
            let no_header = context.options.format_answer(LayoutSwitch::Header, false);
            let help =
                format!("write one name above each column of numbers; if this row is only a title, add {no_header}");
            return Err(Problem::new(header.span(header.len()), cause, help));
        }
    }
    // If spaces separate the cells and a row is too short, there is no way to know which cell is missing. So reject
    // such a row.
    let is_summary = |row: &ParsedRow| context.content == ValueKind::Singles && may_be_summary(row.first().text());
    if let Some(row) =
        region.rows.iter().find(|row| context.separator.is_spaces() && row.len() < columns.end && !is_summary(row))
    {
        return Err(Problem::new(
            row.span(row.len()),
            "this row has an empty cell, or too few cells",
            "fill in each of its cells; if a name in the table has a space in it, put that name in quotes",
        ));
    }
    let rows = region.rows.iter().chain(extra_rows.iter().copied());
    let row_heading = |(index, row): (usize, &'g ParsedRow<'g>)| match left.names {
        Some(column) => Heading::written(row.at(column)),
        None => Heading::numbered(index, row.first()),
    };
    let column_heading = |(index, column)| {
        region.heading(column).map_or_else(|| Heading::numbered(index, region.rows[0].at(column)), Heading::written)
    };
    context.remarks.extend(
        match (region.header, left.names) {
            (None, None) if context.is_against_nature() => {
                Some("It has no names, so its choices and states are numbered.")
            }
            (None, None) => Some("It has no names, so the strategies are numbered."),
            (None, Some(_)) => Some("It has no header, so its columns are numbered."),
            (Some(_), None) => Some("Its rows have no names, so they are numbered."),
            (Some(header), Some(_)) => {
                (header.value_count() > 1).then_some("The numbers in its first row are read as names.")
            }
        }
        .map(str::to_owned),
    );
    Ok(Block {
        rows: rows.clone().enumerate().map(row_heading).collect(),
        columns: columns.clone().enumerate().map(column_heading).collect(),
        cells: rows.cartesian_product(columns).map(|(row, column)| row.at(column)).collect(),
        orientation: BlockOrientation::AsWritten,
    })
}
