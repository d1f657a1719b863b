//! Extracts the players' numbers from a table, and checks that they can be compared with each other.
//!
//! This is the last step of reading a table. Its input is the block, which is the rectangle of cells that holds the
//! game. Either every cell holds a pair (one number for each player), or every cell holds a single number.

use itertools::Itertools;

use super::cells::{Cell, CellGrid, Content, DecimalMark, Entry, Unit, bare, halves, may_group_thousands};
use super::layout::Block;
use crate::formats::common::{Problem, Problems, TableOptions, quoted};
use crate::game::{Exact, Opponent, PerPlayer};

pub(super) const WRITE_PAIRS: &str = "write both players' numbers in each cell, as in `(3; 1)`";

/// Returns both players' numbers for each cell, row by row.
///
/// If a cell has a single number, the kind of opponent in `options` determines the second player's number.
pub(super) fn read(
    block: &Block,
    grid: &CellGrid,
    options: TableOptions,
    problems: &mut Problems,
) -> Result<Vec<PerPlayer<Exact>>, Problem> {
    if let Some(index) = block.cells.iter().position(|entry| !entry.is_value()) {
        return Err(no_value(block, index, grid, options));
    }
    check_units(block)?;
    match grid.content {
        Content::Pairs => check_marks_in_pairs(block)?,
        // Accountants write -3.1 as `(3,1)`. But if every cell looks like that, the cells are pairs.
        Content::Singles
            if block
                .cells
                .iter()
                .all(|entry| bare(entry.text()).starts_with('(') && Content::Pairs.accepts(entry.text())) =>
        {
            return Err(pair_among_singles(block.cells[0], options));
        }
        Content::Singles if !grid.is_mark_certain => warn_of_uncertain_mark(block, grid.decimal_mark, problems),
        Content::Singles => {}
    }
    let amounts = |entry: &Entry| match entry.cell().quantities() {
        [first, second] => Some(PerPlayer::two([first.value.clone(), second.value.clone()])),
        [own] => Some(options.opponent.unwrap_or_default().complete(own.value.clone())),
        _ => None,
    };
    Ok(block.cells.iter().filter_map(amounts).collect())
}

/// Returns the error for a cell that holds a pair, in a table that should hold single numbers.
pub(super) fn pair_among_singles(entry: Entry, options: TableOptions) -> Problem {
    let help = format!("if each cell has both players' numbers, use {}", options.spell_opponent(Opponent::Player));
    Problem::new(entry.place(), format!("{} is a pair, not one number", quoted(entry.text())), help)
}

/// Returns the error for the cell at `index` in the block, which does not hold the expected number or pair.
fn no_value(block: &Block, index: usize, grid: &CellGrid, options: TableOptions) -> Problem {
    let (entry, cell) = (block.cells[index], block.describe_cell(index));
    let (text, is_single) = (quoted(entry.text()), grid.content == Content::Singles);
    let help = if is_single { "write a number there, or remove its row or its column" } else { WRITE_PAIRS };
    let cause = match entry.cell() {
        Cell::Blank if entry.is_empty() => format!("{cell} is empty"),
        Cell::Blank => format!("{cell} is marked as empty, with {text}"),
        _ if !is_single => format!("{text} is not a pair of numbers; it is {cell}"),
        _ if Content::Singles.accepts(entry.text()) => {
            let cause =
                format!("the table has two kinds of decimal mark, because {text} differs from the other numbers");
            return Problem::new(entry.place(), cause, "use the same decimal mark in the whole table");
        }
        Cell::Pair(_) => return pair_among_singles(entry, options),
        _ => format!("{text} is not a number; it is {cell}"),
    };
    Problem::new(entry.place(), cause, help)
}

/// Returns an error if one player's numbers have different units, such as `5%` and `0.04`, or `$5` and `€4`.
fn check_units(block: &Block) -> Result<(), Problem> {
    // A currency sign is often written only in the first row, so a missing sign is allowed. A missing `%` is not
    // allowed, except on 0.
    let has_percent =
        block.cells.iter().flat_map(|entry| entry.cell().quantities()).any(|number| number.unit == Some(Unit::Percent));
    for player in 0..2 {
        let numbers = block.cells.iter().filter_map(|entry| Some((entry, entry.cell().quantities().get(player)?)));
        let mut counted =
            numbers.filter(|(_, number)| !number.value.is_zero() && (has_percent || number.unit.is_some()));
        let Some((first, unit)) = counted.next().map(|(entry, number)| (entry, number.unit)) else { continue };
        if let Some((other, _)) = counted.find(|(_, number)| number.unit != unit) {
            let cause = format!("{} and {} are not in the same unit", quoted(first.text()), quoted(other.text()));
            return Err(Problem::new(other.place(), cause, "write all the numbers in one unit"));
        }
    }
    Ok(())
}

/// Returns an error for a number such as `1.000` in a table whose pairs use decimal commas. It could mean 1 or 1000.
fn check_marks_in_pairs(block: &Block) -> Result<(), Problem> {
    let with_half = |test: fn(&str) -> bool| {
        block.cells.iter().find(|entry| halves(&bare(entry.text())).is_some_and(|halves| halves.into_iter().any(test)))
    };
    match with_half(|half| half.contains(',')).and_then(|_| with_half(|half| may_group_thousands(half, '.'))) {
        None => Ok(()),
        Some(entry) => Err(Problem::new(
            entry.place(),
            format!(
                "the table has decimal commas, so the point in {} may be a thousands separator",
                quoted(entry.text())
            ),
            "write thousands with no separator, and use only one kind of decimal mark",
        )),
    }
}

/// Warns about a number such as `8,900`, which could be 8900 or 8.9. This is called if no cell shows the decimal mark.
fn warn_of_uncertain_mark(block: &Block, mark: DecimalMark, problems: &mut Problems) {
    let has_other_value = |entry: &Entry| {
        // With the point as the decimal mark, `18,000` and `1.500` need no warning. Nobody writes 18 as `18,000`, and
        // `1.500` means 1500 only in files that are separated by semicolons.
        let is_usual = mark == DecimalMark::Point && (!entry.text().contains(',') || entry.text().contains(",000"));
        let other = (!is_usual && entry.text().contains(['.', ',']))
            .then(|| Cell::read(entry.text(), Content::Singles, mark.other()))?;
        let (taken, other) = (entry.number()?, &other.quantities().iter().exactly_one().ok()?.value);
        (taken != other).then(|| {
            format!("{} was read as {}, but could be {}", quoted(entry.text()), taken.readable(), other.readable())
        })
    };
    if let Some((entry, cause)) = block.cells.iter().find_map(|entry| Some((entry, has_other_value(entry)?))) {
        problems.warn(entry.place(), cause, "write thousands with no separator, and decimals with a point");
    }
}
