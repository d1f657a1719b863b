//! Recognises patterns such as years or 1, 2, 3 in a row or column of a table.
//!
//! Numbers with such a pattern are probably the names of rows or columns, and not the payoffs of a game.

use std::ops::RangeInclusive;

use itertools::Itertools;

use crate::formats::table::cells::CellRef;
use crate::game::Exact;

const YEARS: RangeInclusive<i64> = 1900..=2100;

/// The pattern in a list of numbers.
///
/// The order of the variants matters. Numbers with the first pattern are the least likely to be names, and numbers with
/// the last pattern are the most likely.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum NumberPattern {
    /// The numbers repeat, or go both up and down.
    Unordered,
    Falling,
    Rising,
    /// Three or more numbers that rise in equal steps.
    EvenlyRising,
    /// Three or more numbers that count up by 1, starting from 0 or 1.
    Counting,
    /// Whole numbers from 1900 to 2100 that rise in steps of at most 25.
    Years,
}

impl NumberPattern {
    /// Returns the pattern of the numbers in these cells. Cells that do not hold a single number are skipped.
    pub fn of<'g>(entries: impl Iterator<Item = CellRef<'g>>) -> Self {
        let numbers = entries.filter_map(CellRef::number).collect_vec();
        let steps = || numbers.iter().tuple_windows().map(|(&earlier, &later)| later - earlier);
        let is_year = |number: &&Exact| matches!(number, Exact::Whole(whole) if YEARS.contains(whole));
        if numbers.len() > 1 && steps().all(|step| step.is_negative()) {
            Self::Falling
        } else if steps().any(|step| step <= Exact::ZERO) {
            Self::Unordered
        } else if numbers.iter().all(is_year) && steps().all(|step| step <= Exact::from_u64(25)) {
            Self::Years
        } else if numbers.len() < 3 || !steps().all_equal() {
            Self::Rising
        } else if matches!(numbers[..2], [Exact::Whole(0), Exact::Whole(1)] | [Exact::Whole(1), Exact::Whole(2)]) {
            Self::Counting
        } else {
            Self::EvenlyRising
        }
    }
}

/// Returns whether a text begins with a year. Examples are `2050` and `2020/21`.
pub(super) fn begins_with_year(text: &str) -> bool {
    let year = text.split(['/', '-']).next().and_then(|digits| digits.parse().ok());
    year.is_some_and(|year| YEARS.contains(&year))
}
