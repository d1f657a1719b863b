//! Extracts the players' numbers from a table, and checks that they can be compared with each other.
//!
//! This is the last step of reading a game from a table, such as a CSV file. Its input is a `Block`, which is the
//! rectangle of cells that holds the game's numbers. There are two kinds of table. In one, every cell holds a pair (one
//! number for each player). In the other, every cell holds a single number.

use itertools::Itertools;

use super::cells::{
    CellGrid, CellRef, DecimalMark, ParsedCell, Unit, ValueKind, may_group_thousands, split_pair, strip_markup,
};
use super::layout::Block;
use crate::formats::common::{Problem, Problems, TableOptions, quoted};
use crate::game::{Exact, Opponent, PerPlayer};

pub(super) const PAIRS_HELP: &str = "write both players' numbers in each cell, as in `(3; 1)`";

/// Returns both players' numbers for each cell, row by row.
///
/// If a cell has a single number, that number is Player 1's. Player 2's number then depends on `options.opponent`. For
/// example, in a zero-sum game it is the negative of Player 1's number.
pub(super) fn read(
    block: &Block,
    grid: &CellGrid,
    options: TableOptions,
    problems: &mut Problems,
) -> Result<Vec<PerPlayer<Exact>>, Problem> {
    if let Some(index) = block.cells.iter().position(|entry| !entry.is_value()) {
        return Err(invalid_cell_error(block, index, grid, options));
    }
    check_units(block)?;
    match grid.content {
        ValueKind::Pairs => check_marks_in_pairs(block)?,
        // `(3,1)` could be a single number, because accountants write negative numbers in brackets. But if every cell
        // looks like that, the cells must be pairs.
        ValueKind::Singles
            if block
                .cells
                .iter()
                .all(|entry| strip_markup(entry.text()).starts_with('(') && ValueKind::Pairs.accepts(entry.text())) =>
        {
            return Err(unexpected_pair_error(block.cells[0], options));
        }
        ValueKind::Singles if !grid.is_mark_certain => warn_of_uncertain_mark(block, grid.decimal_mark, problems),
        ValueKind::Singles => {}
    }
    let amounts = |entry: &CellRef| match entry.cell().quantities() {
        [first, second] => Some(PerPlayer::two([first.value.clone(), second.value.clone()])),
        [own] => Some(options.opponent.unwrap_or_default().complete(own.value.clone())),
        _ => None,
    };
    Ok(block.cells.iter().filter_map(amounts).collect())
}

/// Returns the error for a cell that holds a pair, in a table that should hold single numbers.
pub(super) fn unexpected_pair_error(entry: CellRef, options: TableOptions) -> Problem {
    let help = format!("if each cell has both players' numbers, use {}", options.format_opponent(Opponent::Player));
    Problem::new(entry.span(), format!("{} is a pair, not one number", quoted(entry.text())), help)
}

/// Returns the error for a cell that does not hold the expected number or pair. `index` is its position in
/// `block.cells`.
fn invalid_cell_error(block: &Block, index: usize, grid: &CellGrid, options: TableOptions) -> Problem {
    let (entry, cell) = (block.cells[index], block.describe_cell(index));
    let (text, is_single) = (quoted(entry.text()), grid.content == ValueKind::Singles);
    let help = if is_single { "write a number there, or remove its row or its column" } else { PAIRS_HELP };
    let cause = match entry.cell() {
        ParsedCell::Blank if entry.is_empty() => format!("{cell} is empty"),
        ParsedCell::Blank => format!("{cell} is marked as empty, with {text}"),
        _ if !is_single => format!("{text} is not a pair of numbers; it is {cell}"),
        _ if ValueKind::Singles.accepts(entry.text()) => {
            let cause =
                format!("the table has two kinds of decimal mark, because {text} differs from the other numbers");
            return Problem::new(entry.span(), cause, "use the same decimal mark in the whole table");
        }
        ParsedCell::Pair(_) => return unexpected_pair_error(entry, options),
        _ => format!("{text} is not a number; it is {cell}"),
    };
    Problem::new(entry.span(), cause, help)
}

/// Returns an error if one player's numbers have different units, such as `5%` and `0.04`, or `$5` and `€4`.
fn check_units(block: &Block) -> Result<(), Problem> {
    // A currency sign is often written only in the first row, so other numbers may leave it out. But if one of a
    // player's numbers has a `%` sign, all of that player's numbers except 0 must have it.
    let has_percent =
        block.cells.iter().flat_map(|entry| entry.cell().quantities()).any(|number| number.unit == Some(Unit::Percent));
    for player in 0..2 {
        let numbers = block.cells.iter().filter_map(|entry| Some((entry, entry.cell().quantities().get(player)?)));
        let mut counted =
            numbers.filter(|(_, number)| !number.value.is_zero() && (has_percent || number.unit.is_some()));
        let Some((first, unit)) = counted.next().map(|(entry, number)| (entry, number.unit)) else { continue };
        if let Some((other, _)) = counted.find(|(_, number)| number.unit != unit) {
            let cause = format!("{} and {} are not in the same unit", quoted(first.text()), quoted(other.text()));
            return Err(Problem::new(other.span(), cause, "write all the numbers in one unit"));
        }
    }
    Ok(())
}

/// Returns an error for a number such as `1.000` in a table whose pairs use decimal commas. It could mean 1 or 1000.
fn check_marks_in_pairs(block: &Block) -> Result<(), Problem> {
    let with_half = |test: fn(&str) -> bool| {
        block
            .cells
            .iter()
            .find(|entry| split_pair(&strip_markup(entry.text())).is_some_and(|halves| halves.into_iter().any(test)))
    };
    match with_half(|half| half.contains(',')).and_then(|_| with_half(|half| may_group_thousands(half, '.'))) {
        None => Ok(()),
        Some(entry) => Err(Problem::new(
            entry.span(),
            format!(
                "the table has decimal commas, so the point in {} may be a thousands separator",
                quoted(entry.text())
            ),
            "write thousands with no separator, and use only one kind of decimal mark",
        )),
    }
}

/// Warns about a number such as `8,900`, which could be 8900 or 8.9.
///
/// This is called if the cells do not reveal whether the table writes decimals with a point or with a comma. `mark` is
/// the program's guess.
fn warn_of_uncertain_mark(block: &Block, mark: DecimalMark, problems: &mut Problems) {
    let has_other_value = |entry: &CellRef| {
        // If `mark` is the decimal point, two usual ways of writing need no warning:
        // - `18,000` can only mean 18000, because nobody writes 18 with a decimal comma and three zeros.
        // - `1.500` almost certainly means 1.5. Files in which a point separates thousands usually have semicolons
        //   between the cells, and for those files the program guesses the decimal comma.
        let is_usual = mark == DecimalMark::Point && (!entry.text().contains(',') || entry.text().contains(",000"));
        let other = (!is_usual && entry.text().contains(['.', ',']))
            .then(|| ParsedCell::read(entry.text(), ValueKind::Singles, mark.other()))?;
        let (taken, other) = (entry.number()?, &other.quantities().iter().exactly_one().ok()?.value);
        (taken != other).then(|| {
            format!("{} was read as {}, but could be {}", quoted(entry.text()), taken.readable(), other.readable())
        })
    };
    if let Some((entry, cause)) = block.cells.iter().find_map(|entry| Some((entry, has_other_value(entry)?))) {
        problems.warn(entry.span(), cause, "write thousands with no separator, and decimals with a point");
    }
}
