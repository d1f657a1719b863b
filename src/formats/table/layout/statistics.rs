//! Checks whether a row of a table was calculated from other rows, for example as their sum or their mean.
//!
//! The table reader uses this to recognise summary rows, which are not part of the game. Users round such results, so
//! the check uses floating point and a tolerance. The numbers of the game itself are never rounded here.

use itertools::Itertools;

use super::block::Block;
use crate::formats::table::cells::CellRef;

/// The most rows that `has_regrets_in` compares with. Nobody writes a table of regrets beside a table with more states.
const MAX_ROWS_WITH_REGRETS: usize = 32;

/// A result that can be calculated from the numbers in one column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Statistic {
    Sum,
    Mean,
    WeightedMean,
    Least,
    Greatest,
    /// The largest amount by which the column's number is below the highest number in the same row.
    WorstRegretOfPayoffs,
    /// The largest amount by which the column's number is above the lowest number in the same row.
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

/// The value of every `Statistic` over a set of rows, for each of the chosen columns.
pub(super) struct Statistics<'b, 'g> {
    block: &'b Block<'g>,
    columns: &'b [usize],
    /// For each of `columns`, the statistics in the order of [`Statistic::ALL`].
    results: Vec<[f64; 7]>,
    /// Whether a mean also matches if the table gives it rounded.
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

    /// Returns the number of columns in which `row` equals the statistic.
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

    /// Returns whether `row` holds the regrets of one of `self.rows`.
    ///
    /// The regrets of a row are the distances of its numbers from its best number, which may be the highest or the
    /// lowest.
    pub fn has_regrets_in(&self, row: usize) -> bool {
        let number = |row: usize, column: usize| approximate(self.block.row(row)[column]);
        self.rows.iter().zip(&self.extremes).take(MAX_ROWS_WITH_REGRETS).any(|(&original, &(least, greatest))| {
            [least, greatest].into_iter().any(|best| {
                let regret = |column: usize| (number(original, column) - best).abs();
                self.columns.iter().all(|&column| (regret(column) - number(row, column)).abs() <= 1e-9 * best.abs())
            })
        })
    }

    /// Returns whether there is a statistic that `row` equals in every column.
    pub fn matches_any(&self, row: usize) -> bool {
        Statistic::ALL.into_iter().any(|statistic| self.matches_all_columns(row, statistic))
    }

    /// Returns whether `row` equals the statistic in every column.
    pub fn matches_all_columns(&self, row: usize, statistic: Statistic) -> bool {
        self.count_matches(row, statistic) == self.columns.len()
    }

    /// Returns whether `row` equals the statistic in more than half of the columns, as a total with one mistake does.
    ///
    /// This needs at least three columns.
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
