//! Reads a table in long format, in which each row names a choice and a state and gives one value.
//!
//! The choices are Player 1's, and a state is something that may happen. A row might be `tent,June,6`. The format is
//! recognised because names repeat in both columns of names. The result is a `Block` with one row for each choice and
//! one column for each state.

use std::collections::HashMap;

use indexmap::IndexMap;
use itertools::Itertools;

use super::block::{Block, Heading, Shape};
use super::context::{Context, Doubt};
use super::region::Frame;
use super::sequence::Sequence;
use super::vocabulary::{Side, SummaryName, do_most_pass, labelled_side, likely_side, probability_name, summary_name};
use crate::formats::common::{LayoutSwitch, Problem, quoted};
use crate::formats::table::cells::Entry;

/// The index of each column of a long table, by what the column holds.
struct Columns {
    /// The two columns of names, in the order of the file.
    keys: [usize; 2],
    value: usize,
    probability: Option<usize>,
    /// Further columns that were calculated from the values, such as a regret. They are ignored.
    summaries: Vec<usize>,
}

/// Decides what each column would hold if the table were in long format. Returns `None` if the columns do not fit that
/// format.
fn find_columns(frame: &Frame) -> Option<Columns> {
    const MOST_COLUMNS: usize = 8;
    let mut columns = Some(frame.columns.clone()).filter(|all| (3..=MOST_COLUMNS).contains(&all.len()))?.collect_vec();
    if columns.len() > 3
        && Sequence::of(frame.column(columns[0])) >= Sequence::Rising
        && frame.column(columns[0]).all(|entry| entry.number().is_some())
    {
        columns.remove(0);
    }
    let probability = columns.iter().position(|&column| probability_name(frame.heading_text(column)).is_some());
    let probability = probability.filter(|_| columns.len() > 3).map(|position| columns.remove(position));
    let summaries = columns.split_off(columns.len().min(3));
    let is_summary =
        |&column: &usize| summary_name(frame.heading_text(column), Side::States) >= Some(SummaryName::Estimate);
    let value = columns
        .iter()
        .rposition(|&column| !frame.is_text_column(column) && frame.column(column).any(Entry::is_value))?;
    let value = columns.remove(value);
    let keys = columns.try_into().ok().filter(|_| summaries.iter().all(is_summary))?;
    Some(Columns { keys, value, probability, summaries })
}

/// The distinct names in one column, in the order in which they first appear.
struct Keys<'g> {
    headings: IndexMap<&'g str, Heading<'g>>,
    /// For each row of the table, the index of its name in `headings`.
    of_rows: Vec<usize>,
}

impl<'g> Keys<'g> {
    /// Collects the names in a column. An empty cell repeats the name above it. Returns `None` if the first cell is
    /// empty.
    fn new(entries: impl Iterator<Item = Entry<'g>>) -> Option<Self> {
        let mut keys = Self { headings: IndexMap::new(), of_rows: Vec::new() };
        for entry in entries {
            let position = if entry.is_empty() {
                *keys.of_rows.last()?
            } else {
                let slot = keys.headings.entry(entry.text());
                let position = slot.index();
                slot.or_insert_with(|| Heading::written(entry));
                position
            };
            keys.of_rows.push(position);
        }
        Some(keys)
    }

    fn count(&self) -> usize {
        self.headings.len()
    }

    /// Returns whether most of the names look like choices or like states, or `None` if neither is true.
    fn likely_side(&self) -> Option<Side> {
        let is_usual =
            |&side: &Side| do_most_pass(self.headings.keys().copied(), |name| likely_side(name) == Some(side));
        [Side::Choices, Side::States].into_iter().find(is_usual)
    }
}

/// Returns whether a table is in long format, given that both possible columns of names have repeated cells.
///
/// Returns an error if those columns hold numbers and the table could be in either format.
fn is_long(frame: &Frame, columns: &Columns, keys: &[Keys; 2], context: &Context) -> Result<bool, Problem> {
    let combinations = keys[0].count().saturating_mul(keys[1].count());
    let [first_is_text, second_is_text] = columns.keys.map(|column| frame.is_text_column(column));
    let is_labelled = columns.keys.iter().all(|&column| labelled_side(frame.heading_text(column)).is_some());
    let is_complete = combinations == frame.rows.len() && keys[0].of_rows.iter().zip(&keys[1].of_rows).all_unique();
    if second_is_text || is_labelled {
        return Ok(true);
    }
    if first_is_text {
        return Ok(4 * frame.rows.len() >= combinations.saturating_mul(3));
    }
    match context.options.answer(LayoutSwitch::RowNames) {
        _ if !is_complete => Ok(false),
        Some(answer) => Ok(answer),
        None if columns.keys.iter().any(|&column| labelled_side(frame.heading_text(column)).is_some()) => Ok(true),
        None => Err(context.refusal(Doubt {
            switch: LayoutSwitch::RowNames,
            at: frame.rows[0].place(columns.keys[0]),
            cause: "the first two columns could be names, with one row for each choice and state".to_owned(),
            meanings: ["each row names a choice and a state, and then has one number", "each row has three numbers"]
                .map(str::to_owned),
        })),
    }
}

/// Returns whether the choices are in the second column of names, and not in the first.
///
/// The user's option decides this, or else the headings of the two columns do. If only the names in the columns suggest
/// it, this adds a warning and returns `false`.
fn are_choices_second(frame: &Frame, columns: &Columns, keys: &[Keys; 2], context: &mut Context) -> bool {
    if let Some(answer) = context.options.answer(LayoutSwitch::Transpose) {
        return answer;
    }
    let sides = columns.keys.map(|column| labelled_side(frame.heading_text(column)));
    if sides[0] != sides[1] {
        return sides[0] == Some(Side::States) || sides[1] == Some(Side::Choices);
    }
    let [first, second] = keys.each_ref().map(Keys::likely_side);
    if first != second && (first == Some(Side::States) || second == Some(Side::Choices)) && context.is_against_nature()
    {
        let meaning = |(which, keys): (&str, &Keys)| {
            format!("the choices are in the {which} column of names, such as {}", quoted(&keys.headings[0].name))
        };
        let doubt = Doubt {
            switch: LayoutSwitch::Transpose,
            at: keys[0].headings[0].at.place(),
            cause: "the names in this column may be states of nature".to_owned(),
            meanings: [("second", &keys[1]), ("first", &keys[0])].map(meaning),
        };
        context.warn_of(doubt, "but they are read as the choices");
    }
    false
}

/// Reads a long table into a block. Returns `None` if the table is not in long format.
pub(super) fn read<'g>(frame: &Frame<'g>, context: &mut Context) -> Result<Option<Block<'g>>, Problem> {
    let Some(mut columns) = find_columns(frame) else { return Ok(None) };
    // A title or a repeated header among the rows means that the file has several ordinary tables. The names repeat in
    // such a file too, but it is not in long format.
    let second = columns.keys[1];
    let is_interrupted =
        frame.column(second).any(|entry| entry.is_empty() || (entry.text() == frame.heading_text(second)));
    let [Some(first), Some(second)] = columns.keys.map(|column| Keys::new(frame.column(column))) else {
        return Ok(None);
    };
    let mut keys = [first, second];
    let both_repeat = keys.iter().all(|keys| (2..frame.rows.len()).contains(&keys.count()));
    if is_interrupted || !both_repeat || !is_long(frame, &columns, &keys, context)? {
        return Ok(None);
    }
    if are_choices_second(frame, &columns, &keys, context) {
        keys.reverse();
        columns.keys.reverse();
    }
    let [choices, states] = keys;
    let names = |(choice, state): (usize, usize)| {
        format!("{} and {}", quoted(&choices.headings[choice].name), quoted(&states.headings[state].name))
    };
    let mut rows = HashMap::new();
    for (row, place) in frame.rows.iter().zip(choices.of_rows.iter().copied().zip(states.of_rows.iter().copied())) {
        if rows.insert(place, row).is_some() {
            let cause = format!("this is the second row for {}", names(place));
            return Err(Problem::new(row.place(row.len()), cause, "keep one row for each choice and state"));
        }
    }
    let places = (0..choices.count()).cartesian_product(0..states.count());
    if let Some(missing) = places.clone().find(|place| !rows.contains_key(place)) {
        let cause = format!("the table has one row for each choice and state, but it has none for {}", names(missing));
        return Err(Problem::new(choices.headings[missing.0].at.place(), cause, "add that row"));
    }
    let mut block = Block {
        rows: choices.headings.values().cloned().collect(),
        columns: states.headings.values().cloned().collect(),
        cells: places.clone().map(|place| rows[&place].at(columns.value)).collect(),
        shape: Shape::Long,
    };
    let name = |column: usize| match frame.heading_text(column) {
        "" => format!("column {}", column - frame.columns.start + 1),
        heading => format!("the column {}", quoted(heading)),
    };
    context.remarks.push(format!(
        "The choices are named in {}, and the states in {}.",
        name(columns.keys[0]),
        name(columns.keys[1])
    ));
    if let Some((column, heading)) = columns.probability.and_then(|column| Some((column, frame.heading(column)?))) {
        // The column gives the probabilities of the states only if its numbers are the same for every choice.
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
