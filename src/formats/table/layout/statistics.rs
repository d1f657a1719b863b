//! Checks whether a row of a table was calculated from other rows, for example as their sum or their mean.
//!
//! Such a row is not part of the game that the table describes, so the caller removes it. Users often round their
//! results, so the check uses floating point and a tolerance. This does not change the numbers of the game itself.
//!
//! The table is given as a `Block`, which is a rectangle of cells with names.

use itertools::Itertools;

use super::block::Block;
use crate::formats::table::cells::CellRef;

/// The largest number of rows whose regrets `has_regrets_in` calculates. Users sometimes write the regrets into the
/// table themselves, but only if the table is small.
const MAX_ROWS_WITH_REGRETS: usize = 32;

/// A result that can be calculated from the numbers in one column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Statistic {
    Sum,
    Mean,
    WeightedMean,
    Least,
    Greatest,
    /// The column's highest regret, if higher numbers are better. The regret of a cell is the highest number in its row
    /// minus the cell's number.
    WorstRegretOfPayoffs,
    /// The column's highest regret, if lower numbers are better. The regret of a cell is its number minus the lowest
    /// number in its row.
    WorstRegretOfCosts,
}

impl Statistic {
    const ALL: [Self; 7] = [
        Self::Sum,
        Self::Mean,
        Self::WeightedMean,
        Self::Least,
        Self::Greatest,
        Self::WorstRegretOfPayoffs,
        Self::WorstRegretOfCosts,
    ];
}

/// Returns the number in a cell as an `f64`. Returns NaN if the cell has no number, so that every comparison with it
/// fails.
pub(super) fn approximate(entry: CellRef) -> f64 {
    entry.number().and_then(crate::game::Exact::to_f64).unwrap_or(f64::NAN)
}

/// Every `Statistic`, calculated for some columns of a block. Only the cells in the given rows are used.
pub(super) struct Statistics<'b, 'g> {
    block: &'b Block<'g>,
    columns: &'b [usize],
    /// For each of `columns`, the statistics in the order of [`Statistic::ALL`].
    results: Vec<[f64; 7]>,
    /// Whether a rounded mean counts as a match. For example, a cell with 3.7 then matches the mean 3.666….
    allows_rounding: bool,
    rows: Vec<usize>,
    /// The least and the greatest number of each of `rows`.
    extremes: Vec<(f64, f64)>,
}

impl<'b, 'g> Statistics<'b, 'g> {
    /// Calculates the statistics over `rows` for each of `columns`.
    ///
    /// `weights` is for the weighted mean. It has one weight for each row of the block, or is empty.
    pub fn new(block: &'b Block<'g>, rows: &[usize], columns: &'b [usize], weights: &[f64]) -> Self {
        let number = |row: usize, column: usize| approximate(block.row(row)[column]);
        let extremes_of = |&row: &usize| {
            let numbers = columns.iter().map(|&column| number(row, column));
            (numbers.clone().fold(f64::NAN, f64::min), numbers.fold(f64::NAN, f64::max))
        };
        let extremes = rows.iter().map(extremes_of).collect_vec();
        let weights = rows.iter().map(|&row| weights.get(row).copied().unwrap_or(f64::NAN)).collect_vec();
        let count: f64 = rows.iter().map(|_| 1.0).sum();
        let results_of = |&column: &usize| {
            let numbers = rows.iter().map(|&row| number(row, column)).collect_vec();
            let sum: f64 = numbers.iter().sum();
            let weighted: f64 = numbers.iter().zip(&weights).map(|(number, weight)| number * weight).sum();
            let with_extremes = || numbers.iter().zip(&extremes);
            [
                sum,
                sum / count,
                weighted / weights.iter().sum::<f64>(),
                numbers.iter().copied().fold(f64::NAN, f64::min),
                numbers.iter().copied().fold(f64::NAN, f64::max),
                with_extremes().map(|(number, (_, greatest))| greatest - number).fold(f64::NAN, f64::max),
                with_extremes().map(|(number, (least, _))| number - least).fold(f64::NAN, f64::max),
            ]
        };
        Self {
            block,
            columns,
            results: columns.iter().map(results_of).collect(),
            allows_rounding: true,
            rows: rows.to_vec(),
            extremes,
        }
    }

    /// Returns the number of rows over which the statistics were calculated.
    pub fn row_count(&self) -> usize {
        self.rows.len()
    }

    /// Stops accepting a rounded mean as a match. Among small whole numbers, a rounded mean often matches by chance.
    pub fn without_rounding(self) -> Self {
        Self { allows_rounding: false, ..self }
    }

    /// Compares each cell of `row` with the statistic of its column, and returns the number of cells that match.
    fn count_matches(&self, row: usize, statistic: Statistic) -> usize {
        let agrees = |&(&column, results): &(&usize, &[f64; 7])| {
            let entry = self.block.row(row)[column];
            let is_rounded = self.allows_rounding && matches!(statistic, Statistic::Mean | Statistic::WeightedMean);
            let written = approximate(entry);
            let tolerance = if is_rounded { half_of_last_place(entry) } else { 0.0 };
            (written - results[statistic as usize]).abs() <= tolerance + 1e-9 * written.abs()
        };
        self.columns.iter().zip(&self.results).filter(agrees).count()
    }

    /// Returns whether the numbers in `row` are the regrets of one of the rows in `self.rows`.
    ///
    /// A regret is the distance from the best number in the row. For example, take the row `5, 2, 4`. If higher is
    /// better, its regrets are `0, 3, 1`. If lower is better, they are `3, 0, 2`. Both forms are accepted.
    pub fn has_regrets_in(&self, row: usize) -> bool {
        let number = |row: usize, column: usize| approximate(self.block.row(row)[column]);
        self.rows.iter().zip(&self.extremes).take(MAX_ROWS_WITH_REGRETS).any(|(&original, &(least, greatest))| {
            [least, greatest].into_iter().any(|best| {
                let regret = |column: usize| (number(original, column) - best).abs();
                self.columns.iter().all(|&column| (regret(column) - number(row, column)).abs() <= 1e-9 * best.abs())
            })
        })
    }

    /// Returns whether `row` matches one of the statistics, such as the sum, in every column.
    pub fn matches_any(&self, row: usize) -> bool {
        Statistic::ALL.into_iter().any(|statistic| self.matches_all_columns(row, statistic))
    }

    /// Returns whether `row` equals the statistic in every column.
    pub fn matches_all_columns(&self, row: usize, statistic: Statistic) -> bool {
        self.count_matches(row, statistic) == self.columns.len()
    }

    /// Returns whether `row` equals the statistic in more than half of the columns. This finds a row of totals that
    /// contains a mistake.
    ///
    /// Always returns `false` if there are fewer than three columns.
    pub fn matches_most_columns(&self, row: usize, statistic: Statistic) -> bool {
        self.columns.len() > 2 && 2 * self.count_matches(row, statistic) > self.columns.len()
    }
}

/// Returns the largest error that rounding could have caused in the cell's number. For 3.7, this is 0.05.
fn half_of_last_place(entry: CellRef) -> f64 {
    let Some(number) = entry.number() else { return 0.0 };
    match number.as_decimal() {
        Some(decimal) => decimal.chars().rev().take_while(char::is_ascii_digit).fold(0.5, |half, _| half / 10.0),
        None if number.is_integer() => 0.5,
        None => 0.0,
    }
}
