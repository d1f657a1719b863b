//! Finds the probabilities in a table of payoffs.
//!
//! Some tables describe one player's decision under uncertainty. Each row is a choice of the player. Each column is a
//! *state*, which is something that may happen, such as a boom or a recession.
//!
//! A table can give the probabilities of the states in an extra row, or in the states' names, as in `Boom (0.3)`. The
//! probabilities are used only to show expected values.
//!
//! The functions take a `Block`, which is the table's rectangle of numbers with its names.

use itertools::Itertools;

use super::block::{Block, Heading};
use super::context::{LayoutAmbiguity, LayoutContext};
use super::vocabulary::{ProbabilityName, SummaryName, TableSide, probability_name, summary_name};
use crate::formats::common::{LayoutSwitch, Problem, quoted};
use crate::formats::table::cells::{CellRef, DecimalMark, ParsedCell, Quantity, Unit, ValueKind};
use crate::game::Exact;

/// A row that holds probabilities. It has one cell for each column of the block that it came from.
pub(super) struct ProbabilityRow<'g> {
    pub heading: Heading<'g>,
    pub cells: Vec<CellRef<'g>>,
}

/// Returns whether the numbers could be probabilities. They must add up to 1, must not be negative, and must not have a
/// currency sign.
///
/// The sum may be wrong by 1%, because users write 1/3 as 0.33.
///
/// Numbers with a `%` sign must add up to 100 instead. If `may_be_percentages` is true, a sum of 100 is also accepted
/// without `%` signs.
pub(super) fn add_up_to_one<'q>(
    mut numbers: impl Iterator<Item = &'q Quantity> + Clone,
    may_be_percentages: bool,
) -> bool {
    let Some(sum) = Exact::bounded_sum(numbers.clone().map(|number| number.value.clone())) else { return false };
    let is_near = |whole: u64| (&sum - &Exact::from_u64(whole)).abs() <= Exact::ratio(whole, 100);
    let has_percent = numbers.clone().any(|number| number.unit == Some(Unit::Percent));
    let is_share = |number: &Quantity| !number.value.is_negative() && !matches!(number.unit, Some(Unit::Currency(_)));
    numbers.all(is_share) && ((is_near(1) && !has_percent) || (is_near(100) && (has_percent || may_be_percentages)))
}

/// Returns the numbers in one row of the block. Columns such as `Total` are skipped, because they are not states.
fn numbers_of<'g>(block: &Block<'g>, row: usize) -> Vec<&'g Quantity> {
    let is_state = |heading: &Heading| summary_name(&heading.name, TableSide::States) < Some(SummaryName::Statistic);
    let cells = block.row(row).iter().zip(&block.columns).filter(|(_, heading)| is_state(heading));
    cells.flat_map(|(entry, _)| entry.cell().quantities()).collect()
}

/// Returns whether a row clearly holds probabilities. Its numbers must add up to 1 or 100%. Its name must be empty, or
/// must be a word such as `Probability` or `P`.
pub(super) fn is_probability_row(block: &Block, row: usize) -> bool {
    let name = &block.rows[row].name;
    let kind = probability_name(name).or(name.is_empty().then_some(ProbabilityName::Possible));
    kind.is_some_and(|kind| {
        let numbers = numbers_of(block, row);
        // A row called `P` with the numbers 1, 0 and 0 adds up to 1, but it could well be a choice with those payoffs.
        // So at least two numbers must differ from 0.
        let is_spread = numbers.iter().filter(|number| !number.value.is_zero()).count() > 1;
        let is_numbered = kind == ProbabilityName::Possible && name.contains(char::is_numeric);
        is_spread && !is_numbered && add_up_to_one(numbers.iter().copied(), name.len() > 2 || name == "%")
    })
}

/// Looks for a row of probabilities by its numbers alone, and returns its index.
///
/// Only the last and the first row are candidates. Returns `None` if another row looks like probabilities too.
fn possible_probability_row(block: &Block) -> Option<usize> {
    let is_like_probabilities = |row: usize| {
        let numbers = block.row(row).iter().flat_map(|entry| entry.cell().quantities());
        numbers.clone().all(|number| number.unit == Some(Unit::Percent))
            || numbers.clone().all(|number| (Exact::ZERO..=Exact::ONE).contains(&number.value))
    };
    let is_suspect = |&row: &usize| {
        let numbers = numbers_of(block, row);
        numbers.len() > 1
            && numbers.iter().all(|number| !number.value.is_zero())
            && add_up_to_one(numbers.iter().copied(), false)
            && !(0..block.rows.len()).any(|other| other != row && is_like_probabilities(other))
    };
    [block.rows.len() - 1, 0].into_iter().filter(|_| block.rows.len() > 2).find(is_suspect)
}

/// Returns the indices of the rows that hold probabilities, and so are not choices.
///
/// Returns an error if a row could be either probabilities or a choice.
pub(super) fn find_rows(block: &Block, context: &mut LayoutContext) -> Result<Vec<usize>, Problem> {
    let is_named = |&row: &usize| {
        let kind = probability_name(&block.rows[row].name);
        kind.is_some_and(|kind| kind != ProbabilityName::Possible) || is_probability_row(block, row)
    };
    let named = (0..block.rows.len()).filter(is_named).collect_vec();
    let Some(row) = possible_probability_row(block).filter(|_| named.is_empty()) else { return Ok(named) };
    if context.options.answer(LayoutSwitch::Summaries) == Some(true) {
        return Ok(vec![row]);
    }
    let (noun, name) = (block.row_noun(), quoted(&block.rows[row].name));
    let ambiguity = LayoutAmbiguity {
        switch: LayoutSwitch::Summaries,
        at: block.rows[row].at.span(),
        cause: format!("the {noun} {name} could be a choice, or it could hold the probabilities of the states"),
        meanings: [format!("the {noun} {name} holds probabilities"), format!("the {noun} {name} is a choice")],
    };
    // If all the numbers are equal, the row is probably a safe choice that always pays the same. Its sum is 1 only by
    // coincidence.
    if numbers_of(block, row).iter().all_equal() {
        context.warn_of_ambiguity(ambiguity, "but it is read as a choice");
        return Ok(Vec::new());
    }
    Err(context.ambiguity_error(ambiguity))
}

/// Returns the probabilities in the given `columns` of `row`. They are scaled so that they add up to exactly 1.
///
/// If the numbers are not valid probabilities, adds a warning and returns `None`. The argument `noun` is the word "row"
/// or "column", which the messages use.
pub(super) fn from_row(
    row: &ProbabilityRow,
    columns: &[usize],
    noun: &str,
    context: &mut LayoutContext,
) -> Option<Vec<Exact>> {
    let name = if row.heading.name.is_empty() { "without a name".to_owned() } else { quoted(&row.heading.name) };
    let numbers = columns.iter().flat_map(|&column| row.cells[column].cell().quantities());
    let are_weights = probability_name(&row.heading.name) == Some(ProbabilityName::Weight);
    let values = numbers.clone().map(|number| number.value.clone()).collect_vec();
    let probabilities = Exact::normalised(&values)
        .filter(|_| values.len() == columns.len() && (are_weights || add_up_to_one(numbers, true)));
    if probabilities.is_some() {
        context.remarks.push(format!("The {noun} {name} is used as weights, for the expected value only."));
    } else {
        context.remarks.push(format!("The {noun} {name} is left out."));
        let cause =
            format!("the {noun} {name} does not hold probabilities that add up to 1, so no expected value is shown");
        context.problems.warn(row.heading.at.span(), cause, "give each state a probability, and make them add up to 1");
    }
    probabilities
}

/// Returns the probabilities in names such as `Boom (0.3)`, `Rain (p = 0.4)` or `Up 40%`.
///
/// Returns `None` unless every name has a probability and they add up to 1.
pub(super) fn in_names(headings: &[Heading]) -> Option<Vec<Exact>> {
    let in_name = |heading: &Heading| {
        let separators: &[char] = if heading.name.ends_with('%') { &['(', '=', ' '] } else { &['(', '='] };
        let text = heading.name.trim_end_matches(')').rsplit_once(separators)?.1.trim();
        let read =
            |mark| ParsedCell::read(text, ValueKind::Singles, mark).quantities().iter().exactly_one().ok().cloned();
        DecimalMark::BOTH.into_iter().find_map(read)
    };
    let numbers: Vec<Quantity> = headings.iter().map(in_name).collect::<Option<_>>()?;
    let values = numbers.iter().map(|number| number.value.clone()).collect_vec();
    Exact::normalised(&values).filter(|_| add_up_to_one(numbers.iter(), false))
}
