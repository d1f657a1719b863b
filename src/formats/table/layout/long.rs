//! Reads a table of payoffs in "long format", where each row of the file gives only one payoff.
//!
//! For example, take the row `tent,June,6`. `tent` is a *choice* of Player 1, `June` is a *state* (something that may
//! happen), and `6` is the payoff. The first two columns hold names, and the code calls them `keys`.
//!
//! Each choice has one row for every state, so the same names appear many times in both columns. This is how we
//! recognise the format.
//!
//! The result is a `Block`: a rectangle of cells with one row for each choice and one column for each state.

use std::collections::HashMap;

use indexmap::IndexMap;
use itertools::Itertools;

use super::block::{Block, BlockOrientation, Heading};
use super::context::{LayoutAmbiguity, LayoutContext};
use super::region::TableRegion;
use super::sequence::NumberPattern;
use super::vocabulary::{
    SummaryName, TableSide, is_true_for_most, labelled_side, likely_side, probability_name, summary_name,
};
use crate::formats::common::{LayoutSwitch, Problem, quoted};
use crate::formats::table::cells::CellRef;

/// Says which column of a long table holds what. All the fields are column indices.
struct LongTableColumns {
    /// The two columns of names, from left to right. One holds the choices, and the other holds the states.
    keys: [usize; 2],
    value: usize,
    probability: Option<usize>,
    /// Further columns that the user calculated from the values, such as a regret. They are ignored.
    summaries: Vec<usize>,
}

/// Assumes that the table is in long format, and decides which column holds what. Returns `None` if the columns do not
/// fit that format.
fn find_columns(region: &TableRegion) -> Option<LongTableColumns> {
    const MAX_COLUMNS: usize = 8;
    let mut columns = Some(region.columns.clone()).filter(|all| (3..=MAX_COLUMNS).contains(&all.len()))?.collect_vec();
    if columns.len() > 3
        && NumberPattern::of(region.column(columns[0])) >= NumberPattern::Rising
        && region.column(columns[0]).all(|entry| entry.number().is_some())
    {
        columns.remove(0);
    }
    let probability = columns.iter().position(|&column| probability_name(region.heading_text(column)).is_some());
    let probability = probability.filter(|_| columns.len() > 3).map(|position| columns.remove(position));
    let summaries = columns.split_off(columns.len().min(3));
    let is_summary =
        |&column: &usize| summary_name(region.heading_text(column), TableSide::States) >= Some(SummaryName::Estimate);
    let value = columns
        .iter()
        .rposition(|&column| !region.is_text_column(column) && region.column(column).any(CellRef::is_value))?;
    let value = columns.remove(value);
    let keys = columns.try_into().ok().filter(|_| summaries.iter().all(is_summary))?;
    Some(LongTableColumns { keys, value, probability, summaries })
}

/// The distinct names in one column, in the order in which they first appear.
struct ColumnNames<'g> {
    headings: IndexMap<&'g str, Heading<'g>>,
    /// For each row of the table, the index of its name in `headings`.
    index_by_row: Vec<usize>,
}

impl<'g> ColumnNames<'g> {
    /// Collects the names in a column. An empty cell repeats the name above it. Returns `None` if the first cell is
    /// empty.
    fn new(entries: impl Iterator<Item = CellRef<'g>>) -> Option<Self> {
        let mut keys = Self { headings: IndexMap::new(), index_by_row: Vec::new() };
        for entry in entries {
            let position = if entry.is_empty() {
                *keys.index_by_row.last()?
            } else {
                let slot = keys.headings.entry(entry.text());
                let position = slot.index();
                slot.or_insert_with(|| Heading::written(entry));
                position
            };
            keys.index_by_row.push(position);
        }
        Some(keys)
    }

    fn count(&self) -> usize {
        self.headings.len()
    }

    /// Guesses whether this column lists choices or states, from the words in its names. Returns `None` if that is
    /// unclear.
    fn likely_side(&self) -> Option<TableSide> {
        let is_usual =
            |&side: &TableSide| is_true_for_most(self.headings.keys().copied(), |name| likely_side(name) == Some(side));
        [TableSide::Choices, TableSide::States].into_iter().find(is_usual)
    }
}

/// Returns whether a table is in long format. The caller has already checked that each of the two `keys` columns
/// contains some text or number more than once.
///
/// If both columns hold numbers, a row such as `1,2,6` has two possible meanings. It can be a choice, a state and a
/// payoff, or it can be three payoffs. Returns an error if we cannot tell which is meant.
fn is_long(
    region: &TableRegion,
    columns: &LongTableColumns,
    keys: &[ColumnNames; 2],
    context: &LayoutContext,
) -> Result<bool, Problem> {
    let combinations = keys[0].count().saturating_mul(keys[1].count());
    let [first_is_text, second_is_text] = columns.keys.map(|column| region.is_text_column(column));
    let is_labelled = columns.keys.iter().all(|&column| labelled_side(region.heading_text(column)).is_some());
    let is_complete =
        combinations == region.rows.len() && keys[0].index_by_row.iter().zip(&keys[1].index_by_row).all_unique();
    if second_is_text || is_labelled {
        return Ok(true);
    }
    if first_is_text {
        return Ok(4 * region.rows.len() >= combinations.saturating_mul(3));
    }
    match context.options.answer(LayoutSwitch::RowNames) {
        _ if !is_complete => Ok(false),
        Some(answer) => Ok(answer),
        None if columns.keys.iter().any(|&column| labelled_side(region.heading_text(column)).is_some()) => Ok(true),
        None => Err(context.ambiguity_error(LayoutAmbiguity {
            switch: LayoutSwitch::RowNames,
            at: region.rows[0].span(columns.keys[0]),
            cause: "the first two columns could be names, with one row for each choice and state".to_owned(),
            meanings: ["each row names a choice and a state, and then has one number", "each row has three numbers"]
                .map(str::to_owned),
        })),
    }
}

/// Returns whether the choices are in the second column of names, and not in the first.
///
/// If the user has set the `transpose` option, that option is the answer. Otherwise the column headings decide, such as
/// `Plan` and `Weather`. If the headings do not help, the result is `false`.
///
/// In that last case, the names inside the columns may suggest that the choices are second. This is weak evidence, so
/// it only causes a warning.
fn are_choices_second(
    region: &TableRegion,
    columns: &LongTableColumns,
    keys: &[ColumnNames; 2],
    context: &mut LayoutContext,
) -> bool {
    if let Some(answer) = context.options.answer(LayoutSwitch::Transpose) {
        return answer;
    }
    let sides = columns.keys.map(|column| labelled_side(region.heading_text(column)));
    if sides[0] != sides[1] {
        return sides[0] == Some(TableSide::States) || sides[1] == Some(TableSide::Choices);
    }
    let [first, second] = keys.each_ref().map(ColumnNames::likely_side);
    if first != second
        && (first == Some(TableSide::States) || second == Some(TableSide::Choices))
        && context.is_against_nature()
    {
        let meaning = |(which, keys): (&str, &ColumnNames)| {
            format!("the choices are in the {which} column of names, such as {}", quoted(&keys.headings[0].name))
        };
        let ambiguity = LayoutAmbiguity {
            switch: LayoutSwitch::Transpose,
            at: keys[0].headings[0].at.span(),
            cause: "the names in this column may be states of nature".to_owned(),
            meanings: [("second", &keys[1]), ("first", &keys[0])].map(meaning),
        };
        context.warn_of_ambiguity(ambiguity, "but they are read as the choices");
    }
    false
}

/// Reads a long table into a block. Returns `None` if the table is not in long format.
pub(super) fn read<'g>(region: &TableRegion<'g>, context: &mut LayoutContext) -> Result<Option<Block<'g>>, Problem> {
    let Some(mut columns) = find_columns(region) else { return Ok(None) };
    // A file may hold several ordinary tables, one below the other. Its names repeat too, but it is not in long format.
    // Such a file has a title or a repeated header between its tables. In the second column of names, a title leaves an
    // empty cell, and a header repeats the column's heading.
    let second = columns.keys[1];
    let is_interrupted =
        region.column(second).any(|entry| entry.is_empty() || (entry.text() == region.heading_text(second)));
    let [Some(first), Some(second)] = columns.keys.map(|column| ColumnNames::new(region.column(column))) else {
        return Ok(None);
    };
    let mut keys = [first, second];
    let both_repeat = keys.iter().all(|keys| (2..region.rows.len()).contains(&keys.count()));
    if is_interrupted || !both_repeat || !is_long(region, &columns, &keys, context)? {
        return Ok(None);
    }
    if are_choices_second(region, &columns, &keys, context) {
        keys.reverse();
        columns.keys.reverse();
    }
    let [choices, states] = keys;
    let names = |(choice, state): (usize, usize)| {
        format!("{} and {}", quoted(&choices.headings[choice].name), quoted(&states.headings[state].name))
    };
    let mut rows = HashMap::new();
    for (row, place) in
        region.rows.iter().zip(choices.index_by_row.iter().copied().zip(states.index_by_row.iter().copied()))
    {
        if rows.insert(place, row).is_some() {
            let cause = format!("this is the second row for {}", names(place));
            return Err(Problem::new(row.span(row.len()), cause, "keep one row for each choice and state"));
        }
    }
    let places = (0..choices.count()).cartesian_product(0..states.count());
    if let Some(missing) = places.clone().find(|place| !rows.contains_key(place)) {
        let cause = format!("the table has one row for each choice and state, but it has none for {}", names(missing));
        return Err(Problem::new(choices.headings[missing.0].at.span(), cause, "add that row"));
    }
    let mut block = Block {
        rows: choices.headings.values().cloned().collect(),
        columns: states.headings.values().cloned().collect(),
        cells: places.clone().map(|place| rows[&place].at(columns.value)).collect(),
        orientation: BlockOrientation::Long,
    };
    let name = |column: usize| match region.heading_text(column) {
        "" => format!("column {}", column - region.columns.start + 1),
        heading => format!("the column {}", quoted(heading)),
    };
    context.remarks.push(format!(
        "The choices are named in {}, and the states in {}.",
        name(columns.keys[0]),
        name(columns.keys[1])
    ));
    if let Some((column, heading)) = columns.probability.and_then(|column| Some((column, region.heading(column)?))) {
        // The probability of a state cannot depend on the choice. So use the column of probabilities only if it is the
        // same for every choice.
        if places
            .clone()
            .all(|(choice, state)| rows[&(choice, state)].at(column).cell() == rows[&(0, state)].at(column).cell())
        {
            block.rows.push(Heading::written(heading));
            block.cells.extend((0..states.count()).map(|state| rows[&(0, state)].at(column)));
        } else {
            columns.summaries.push(column);
        }
    }
    context.remarks.extend(columns.summaries.iter().map(|&column| format!("It does not use {}.", name(column))));
    Ok(Some(block))
}
