//! Decides whether Player 1's choices are the rows or the columns of a table. By default they are the rows.
//!
//! In a game against nature, the table has choices on one side and states on the other. A state is something that may
//! happen, such as rain. Some users put the states in the rows. This file tries to detect that, from the names and from
//! any probabilities. It works on a `Block`, which is the table's rectangle of numbers with its names.

use super::block::{Block, Heading};
use super::context::{LayoutAmbiguity, LayoutContext};
use super::probabilities;
use super::vocabulary::{
    SummaryName, TableSide, could_be_state, is_true_for_most, labelled_side, likely_side, side_of_symbol, summary_name,
};
use crate::formats::common::{LayoutSwitch, Problem, quoted};

/// The title of the rows as a group, such as `Plan`, and the title of the columns as a group, such as `Demand`. A
/// missing title is an empty string.
pub(super) struct AxisLabels<'g> {
    pub rows: &'g str,
    pub columns: &'g str,
}

/// Returns a score that is positive if the rows look like states, and negative if they look like choices.
///
/// Each piece of evidence adds or subtracts 1. Names that contain probabilities, such as `Boom (0.3)`, add or subtract
/// 2.
fn evidence_for_states_in_rows(block: &Block, labels: &AxisLabels) -> i32 {
    let mostly = |headings: &[Heading], test: &dyn Fn(&str) -> bool| {
        is_true_for_most(headings.iter().map(|heading| heading.name.as_str()), test)
    };
    let are = |side: TableSide| move |name: &str| likely_side(name) == Some(side);
    // `S1` could be short for "strategy 1" or "state 1". It counts as a state only if the other side has names such as
    // `d1` ("decision 1").
    let are_symbols = |side: TableSide| move |name: &str| side_of_symbol(name) == Some(side);
    // Users often add a score for each choice, such as its expected value. If these scores form a column, the choices
    // are the rows. If the scores form a row, the choices are the columns.
    let has_scores = |headings: &[Heading], side| {
        headings.iter().rev().take(4).any(|heading| {
            let is_regret = heading.name.to_lowercase().contains("regret");
            !is_regret && summary_name(&heading.name, side) >= Some(SummaryName::Estimate)
        })
    };
    let signs = |own: &[Heading], other: &[Heading], own_label: &str, other_label: &str| {
        i32::from(labelled_side(own_label) == Some(TableSide::States))
            + i32::from(labelled_side(other_label) == Some(TableSide::Choices))
            + i32::from(mostly(own, &are(TableSide::States)))
            + i32::from(mostly(other, &are(TableSide::Choices)))
            + i32::from(mostly(own, &are_symbols(TableSide::States)) && mostly(other, &are_symbols(TableSide::Choices)))
    };
    let has_probabilities = |headings: &[Heading]| {
        let is_plain = |heading: &&Heading| summary_name(&heading.name, TableSide::States).is_none();
        probabilities::in_names(&headings.iter().filter(is_plain).cloned().collect::<Vec<_>>()).is_some()
    };
    let has_full_last_row = block.row(block.rows.len() - 1).iter().all(|entry| entry.is_value());
    let has_levels_in_header =
        mostly(&block.columns, &could_be_state) && !mostly(&block.columns, &are(TableSide::States));
    // A top left cell such as `Demand` normally suggests that the rows are states. But if only the columns have numbers
    // as their names, that cell often describes the columns. So the last term of the sum below subtracts 1 in this
    // case.
    let has_numbers_in_header = block.columns[0].at.is_value() && !block.rows[0].at.is_value();
    signs(&block.rows, &block.columns, labels.rows, labels.columns)
        + i32::from(has_full_last_row && has_scores(&block.rows, TableSide::Choices))
        - signs(&block.columns, &block.rows, labels.columns, labels.rows)
        + 2 * (i32::from(has_probabilities(&block.rows)) - i32::from(has_probabilities(&block.columns)))
        - i32::from(has_scores(&block.columns, TableSide::States))
        - i32::from(
            has_levels_in_header || (has_numbers_in_header && labelled_side(labels.rows) == Some(TableSide::States)),
        )
}

/// Returns whether the choices are the columns, so that the block must be transposed.
///
/// The user's `transpose` option decides, if it is given. Otherwise the choices are the rows if the opponent is not
/// nature, or if a row holds probabilities. In the remaining cases, this returns true only if a column holds
/// probabilities.
///
/// The names alone never cause transposing. If they weakly suggest it, this adds a warning. If they strongly suggest
/// it, this returns an error.
pub(super) fn are_choices_columns(
    block: &Block,
    labels: &AxisLabels,
    context: &mut LayoutContext,
) -> Result<bool, Problem> {
    let answer = context.options.answer(LayoutSwitch::Transpose);
    if answer.is_some()
        || !context.is_against_nature()
        || (0..block.rows.len()).any(|row| probabilities::is_probability_row(block, row))
    {
        return Ok(answer == Some(true));
    }
    let example = |headings: &[Heading]| quoted(&headings[0].name);
    let ambiguity = |at, cause: String| LayoutAmbiguity {
        switch: LayoutSwitch::Transpose,
        at,
        cause,
        meanings: [
            format!(
                "the choices are the columns, such as {}",
                example(
                    &block.columns[usize::from(
                        block.columns.len() > 1 && probabilities::is_probability_row(&block.transposed(), 0)
                    )..]
                )
            ),
            format!("the choices are the rows, such as {}", example(&block.rows)),
        ],
    };
    let transposed = block.transposed();
    if let Some(column) =
        (0..block.columns.len()).find(|&column| probabilities::is_probability_row(&transposed, column))
    {
        let heading = &block.columns[column];
        let cause = format!("the column {} holds probabilities", quoted(&heading.name));
        context.warn_of_ambiguity(ambiguity(heading.at.span(), cause), "so the rows are read as the states");
        return Ok(true);
    }
    let at = block.rows[0].at.span();
    match evidence_for_states_in_rows(block, labels) {
        ..=0 => {}
        1 => {
            context.warn_of_ambiguity(
                ambiguity(at, "the rows may be states of nature".to_owned()),
                "but they are read as the choices",
            );
        }
        _ => {
            return Err(context.ambiguity_error(ambiguity(
                at,
                "the names suggest that the rows are states of nature, and not choices".to_owned(),
            )));
        }
    }
    Ok(false)
}
