//! Recognises a first line such as `3 4` that gives the number of rows and columns of a table.
//!
//! Tables that are written as input for programs often begin with such a "size line". Its two numbers must not be read
//! as payoffs of the game. Below, a "value" is a cell that holds a payoff.

use itertools::Itertools;

use super::context::{LayoutAmbiguity, LayoutContext};
use super::probabilities;
use crate::formats::common::{LayoutSwitch, Problem};
use crate::formats::table::cells::{ParsedRow, ValueKind};

/// Returns the two whole numbers of a line such as `3 4`, `3,4` or `3 x 4`.
fn size_in(row: &ParsedRow) -> Option<[usize; 2]> {
    let parts = row.line.split([' ', '\t', ',', ';', 'x', '×']).filter(|part| !part.trim().is_empty());
    let (rows, columns) = parts.map(|part| part.trim().parse().ok()).collect_tuple()?;
    // If the line begins with an empty cell or with spaces, it is not a size line. It is a header, and the two numbers
    // are the names of columns.
    (row.start() == 0 && row.indent() == 0).then_some([rows?, columns?])
}

/// Returns the number of rows that hold values, and the largest number of values in one row.
fn size_of_values(rows: &[ParsedRow]) -> [usize; 2] {
    let counts = rows.iter().map(|row| row.entries_from(0).filter(|entry| entry.is_value()).count());
    let counts = counts.filter(|&count| count > 0).collect_vec();
    [counts.len(), counts.iter().copied().max().unwrap_or(0)]
}

/// Returns whether a row has several cells, and its numbers add up to about 1 or 100%.
fn may_be_probabilities(row: &ParsedRow) -> bool {
    row.len() > 1
        && probabilities::add_up_to_one(row.entries_from(0).flat_map(|entry| entry.cell().quantities()), false)
}

/// Returns the rows below the size line, or `None` if the table has no size line.
///
/// Returns an error if the first line could be either the size or a row of payoffs. Also returns an error if that line
/// looks like a size, but does not match the table below it.
pub(super) fn rows_below<'g>(
    rows: &'g [ParsedRow<'g>],
    context: &mut LayoutContext,
) -> Result<Option<&'g [ParsedRow<'g>]>, Problem> {
    let comments = rows.iter().take_while(|row| row.line.starts_with('#') && row.value_count() == 0).count();
    let Some((first, rest)) = rows[comments..].split_first().filter(|_| context.content == ValueKind::Singles) else {
        return Ok(None);
    };
    let Some(size) = size_in(first) else { return Ok(None) };
    let is_size_of = |rows: &[ParsedRow]| {
        let [height, width] = size_of_values(rows);
        size == [height, width] || size == [width, height]
    };
    // A file with a size line often has one extra line at the end, which is not included in the size. That line holds
    // probabilities, or a single number such as a parameter.
    let counts_every_row = is_size_of(rest);
    let extra_line =
        rest.split_last().filter(|(_, table)| !counts_every_row && is_size_of(table)).map(|(last, _)| last);
    let has_probabilities = extra_line.is_some_and(may_be_probabilities);
    let has_parameter = extra_line.is_some_and(|line| line.len() == 1);
    let is_size_right = counts_every_row || has_probabilities || has_parameter;
    let rest = &rest[..rest.len() - usize::from(has_parameter)];
    let found = size_of_values(rest);
    let could_be_numbers = first.len() == 2 && rest.iter().all(|row| row.len() == 2);
    let stated = format!("{} by {}", size[0], size[1]);
    match (is_size_right, could_be_numbers, context.options.answer(LayoutSwitch::Header)) {
        (true, true, None) => Err(context.ambiguity_error(LayoutAmbiguity {
            switch: LayoutSwitch::Header,
            at: first.span(first.len()),
            cause: format!(
                "the first line could give the table's size, {stated}, or it could be the first row of numbers"
            ),
            meanings: ["the first line gives the size", "the first line is a row of numbers"].map(str::to_owned),
        })),
        (true, false, _) | (true, true, Some(true)) => {
            context.remarks.push("The first line gives the size.".to_owned());
            context.remarks.extend(has_parameter.then(|| "The last line is left out.".to_owned()));
            if has_probabilities && context.options.answer(LayoutSwitch::Summaries).is_none() {
                context.options = context.options.with_answer(LayoutSwitch::Summaries, true);
            }
            Ok(Some(rest))
        }
        (false, false, None) if found[1] > 2 && rest.iter().all(|row| row.first().is_value()) => {
            let cause =
                format!("this line seems to give the size {stated}, but the table is {} by {}", found[0], found[1]);
            Err(Problem::new(first.span(first.len()), cause, "correct the size, or remove the line"))
        }
        _ => Ok(None),
    }
}
