//! Removes the rows and columns of a table that are not part of the game.
//!
//! In the game, each row is a choice of Player 1, and each column is a state (something that may happen). But a table
//! may also contain probabilities and summaries. A summary is a row or column that the user calculated, such as a total
//! or an expected value.
//!
//! The table is given as a `Block`, which is a rectangle of cells with names.

use itertools::Itertools;

use super::block::Block;
use super::context::{LayoutAmbiguity, LayoutContext};
use super::probabilities::{self, ProbabilityRow};
use super::statistics::approximate;
use super::summary_detector::{SummaryDetector, SummaryVerdict};
use super::vocabulary::{TableSide, summary_name};
use crate::formats::common::{LayoutSwitch, Problem, quoted};
use crate::game::Exact;
use crate::game::text::listed;

/// Takes a list of row indices, and returns the indices of the rows that are part of the game.
///
/// It adds a note that lists the removed rows, and a warning for each uncertain row. The argument `noun` is the word
/// "row" or "column", which these messages use.
fn rows_in_game(detector: &SummaryDetector, rows: &[usize], noun: &str, context: &mut LayoutContext) -> Vec<usize> {
    let is_answered = context.options.answer(LayoutSwitch::Summaries).is_some();
    let role = if detector.side == TableSide::Choices { "a choice" } else { "a state" };
    let (mut kept, mut left_out) = (Vec::new(), Vec::new());
    for (&row, verdict) in rows.iter().zip(detector.classify_rows(rows)) {
        let heading = &detector.block.rows[row];
        let name = if heading.name.is_empty() { "without a name".to_owned() } else { quoted(&heading.name) };
        let is_left_out = verdict.is_summary() || (verdict == SummaryVerdict::PossibleSummary && is_answered);
        if matches!(verdict, SummaryVerdict::PossibleSummary | SummaryVerdict::ProbableSummary) && !is_answered {
            let ambiguity = LayoutAmbiguity {
                switch: LayoutSwitch::Summaries,
                at: heading.at.span(),
                cause: format!("the {noun} {name} looks like a summary of the table"),
                meanings: [format!("the {noun} {name} is a summary"), format!("the {noun} {name} is {role}")],
            };
            context.warn_of_ambiguity(
                ambiguity,
                &if is_left_out { "so it is left out".to_owned() } else { format!("but it is read as {role}") },
            );
        }
        if is_left_out { left_out.push(name) } else { kept.push(row) }
    }
    match left_out.len() {
        0 => {}
        1 => context.remarks.push(format!("The {noun} {} is a summary, so it is left out.", left_out[0])),
        _ => context.remarks.push(format!("The {noun}s {} are summaries, so they are left out.", listed(left_out, 6))),
    }
    kept
}

/// Returns the block without its summaries and probabilities. Also returns the probability of each column, if there are
/// any.
///
/// The caller must already have transposed `block` if necessary, so that its rows are the choices.
pub(super) fn remove_summaries<'g>(
    block: &Block<'g>,
    context: &mut LayoutContext,
) -> Result<(Block<'g>, Option<Vec<Exact>>), Problem> {
    let probability_rows = probabilities::find_rows(block, context)?;
    let rows = (0..block.rows.len()).filter(|row| probability_rows.binary_search(row).is_err()).collect_vec();
    let probability_row = probability_rows
        .first()
        .map(|&row| ProbabilityRow { heading: block.rows[row].clone(), cells: block.row(row).to_vec() });
    let weights = probability_row.iter().flat_map(|row| &row.cells).copied().map(approximate).collect_vec();

    // Find the summary columns before the summary rows. To check the columns, use only the rows that are clearly
    // choices (`plain_rows`), because a summary row would mislead the check. For example, the cell in the row `Total`
    // and the column `Max` may be the total of its column, and not the maximum of its row.
    let is_plain = |row: &usize| {
        !block.rows[*row].name.is_empty() && summary_name(&block.rows[*row].name, TableSide::Choices).is_none()
    };
    let plain_rows = Some(rows.iter().copied().filter(is_plain).collect_vec())
        .filter(|plain| plain.len() > 1)
        .unwrap_or_else(|| rows.clone());
    let transposed = block.transposed();
    let column_detector =
        SummaryDetector { block: &transposed, side: TableSide::States, columns: &plain_rows, weights: &weights };
    let columns =
        rows_in_game(&column_detector, &(0..block.columns.len()).collect_vec(), transposed.row_noun(), context);
    let row_detector = SummaryDetector { block, side: TableSide::Choices, columns: &columns, weights: &[] };
    let rows = rows_in_game(&row_detector, &rows, block.row_noun(), context);
    if rows.is_empty() || columns.is_empty() {
        let help =
            format!("if they are the game, add {}", context.options.format_answer(LayoutSwitch::Summaries, false));
        return Err(Problem::new(
            block.rows[0].at.span(),
            "this table has nothing but probabilities and summaries",
            help,
        ));
    }

    let game = block.select(&rows, &columns);
    let probabilities = match &probability_row {
        Some(row) if context.is_against_nature() => probabilities::from_row(row, &columns, block.row_noun(), context),
        None if context.is_against_nature() => probabilities::in_names(&game.columns).inspect(|_| {
            context.remarks.push(
                "The probabilities in the names of the states are used as weights, for the expected value only."
                    .to_owned(),
            );
        }),
        _ => None,
    };
    for &row in probability_rows.iter().skip(usize::from(context.is_against_nature())).take(3) {
        context.remarks.push(format!("The {} {} is left out.", block.row_noun(), quoted(&block.rows[row].name)));
    }
    Ok((game, probabilities))
}
