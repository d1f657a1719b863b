//! Stores one player's costs or payoffs for all the cells of a matrix, and searches them for best responses.
//!
//! A `Matrix` holds one `Amounts` for each player. This file uses these terms:
//!
//! - A *line* is one strategy of that player, such as a row.
//! - A *profile* is one strategy for each of the other players, such as a column.
//! - The *best response* to a profile is the line that gives the player her best result against it.
//! - A line's *regret* against a profile is how much worse the line does than the best response.

use num_integer::Integer;

use super::narrow_ints::{MAX_UNITS, NarrowInts, picked};
use crate::game::numbers::exact::Exact;
use crate::game::numbers::scale::Sense;

/// The worst regret of one line, as the pair (index of the profile that causes the regret, regret).
type ProfileGap = (usize, Exact);

/// A list of exact numbers, one for each cell of a matrix.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Amounts {
    /// The numbers have a common denominator: number `i` is `units[i] / denominator`. This form is much smaller and
    /// faster than separate fractions, so it is used whenever possible.
    Scaled { units: NarrowInts, denominator: u32 },
    /// Each number is a separate fraction.
    Exact(Vec<Exact>),
}

impl Amounts {
    pub fn with_capacity(cells: usize) -> Self {
        Self::Scaled { units: NarrowInts::with_capacity(cells), denominator: 1 }
    }

    /// Appends integers. This is faster than calling `push` for each integer.
    pub fn extend(&mut self, integers: impl Iterator<Item = i64> + Clone) {
        let are_added = match self {
            Self::Scaled { units, denominator: 1 } => units.extend_if_fitting(integers.clone()),
            _ => false,
        };
        if !are_added {
            // Some integers did not fit, so add them one by one. `push` switches to a wider integer type if necessary,
            // so the next call can be fast again.
            integers.for_each(|whole| self.push(Exact::Whole(whole)));
        }
    }

    pub fn len(&self) -> usize {
        match self {
            Self::Scaled { units, .. } => units.len(),
            Self::Exact(numbers) => numbers.len(),
        }
    }

    #[inline]
    pub fn push(&mut self, number: Exact) {
        match (&mut *self, &number) {
            (Self::Scaled { units, denominator: 1 }, &Exact::Whole(whole)) if whole.unsigned_abs() <= MAX_UNITS => {
                units.extend([whole], whole.unsigned_abs());
            }
            (Self::Exact(numbers), _) => numbers.push(number),
            _ => self.push_rescaling(number),
        }
    }

    /// Appends a number, and changes the common denominator if necessary. If the result would overflow, the whole list
    /// switches to separate fractions.
    ///
    /// Each change at least doubles the denominator, which has 32 bits. So there are at most 32 changes.
    fn push_rescaling(&mut self, number: Exact) {
        let Self::Scaled { units, denominator } = self else { return self.push(number) };
        let mut scaled = || {
            let (top, bottom) = match number {
                Exact::Whole(whole) => (whole, 1),
                Exact::Small(top, bottom) => (top, bottom),
                Exact::Big(_) => return None,
            };
            let factor = if *denominator % bottom == 0 { 1 } else { bottom / denominator.gcd(&bottom) };
            let common = denominator.checked_mul(factor)?;
            let unit = top.checked_mul((common / bottom).into()).filter(|unit| unit.unsigned_abs() <= MAX_UNITS)?;
            if factor > 1 {
                units.multiply(factor)?;
                *denominator = common;
            }
            Some(unit)
        };
        if let Some(unit) = scaled() {
            units.extend([unit], unit.unsigned_abs());
        } else {
            let mut numbers = Vec::with_capacity(units.capacity());
            numbers.extend((0..self.len()).map(|place| self.get(place)).chain([number]));
            *self = Self::Exact(numbers);
        }
    }

    pub fn get(&self, place: usize) -> Exact {
        match self {
            Self::Scaled { units, denominator } => unscaled(units.get(place), *denominator),
            Self::Exact(numbers) => numbers[place].clone(),
        }
    }

    /// Returns a list of the numbers at the indices `places`, in that order.
    pub fn reordered(self, places: impl Iterator<Item = usize>) -> Self {
        match self {
            Self::Scaled { units, denominator } => Self::Scaled { units: units.reordered(places), denominator },
            Self::Exact(numbers) => Self::Exact(picked(&numbers, places)),
        }
    }

    /// Returns sample numbers, from which the caller can tell how many decimal places the list needs.
    ///
    /// If the list has a common denominator such as 4, the only sample is 1/4. Otherwise every number of the list is a
    /// sample.
    pub fn precision_samples(&self) -> impl Iterator<Item = Exact> {
        match self {
            Self::Scaled { denominator, .. } => itertools::Either::Left(std::iter::once(unscaled(1, *denominator))),
            Self::Exact(numbers) => itertools::Either::Right(numbers.iter().cloned()),
        }
    }

    /// Returns the candidate with the lowest cost or the highest payoff. Each item of `candidates` is a pair
    /// (candidate, index of its cell). In a tie, the earliest candidate is returned.
    pub fn best<T>(&self, candidates: impl Iterator<Item = (T, usize)>, sense: Sense) -> Option<T> {
        let sign = sense.choose(1, -1);
        let found = match self {
            Self::Scaled { units, .. } => candidates.min_by_key(|(_, place)| sign * units.get(*place)),
            Self::Exact(numbers) => candidates.min_by(|a, b| sense.compare_best_first(&numbers[a.1], &numbers[b.1])),
        };
        found.map(|found| found.0)
    }

    /// Returns the player's best response to every profile, and the worst regret of every line.
    ///
    /// `lines` is the number of the player's lines. `stride` is how much a cell's index grows when she changes to her
    /// next line.
    ///
    /// [`Self::best`] and [`Self::largest_difference`] give the same results, but more slowly. Returns `None` if the
    /// numbers are stored as separate fractions.
    pub fn responses_and_regrets(
        &self,
        lines: usize,
        stride: usize,
        sense: Sense,
    ) -> Option<(Vec<u32>, Vec<ProfileGap>)> {
        let Self::Scaled { units, denominator } = self else { return None };
        let (responses, gaps) = units.responses_and_regrets(lines, stride, sense)?;
        Some((responses, gaps.into_iter().map(|(profile, gap)| (profile, unscaled(gap, *denominator))).collect()))
    }

    /// Compares pairs of cells, and finds the pair whose numbers differ the most.
    ///
    /// Each item of `candidates` is a label and the indices of two cells. Returns the label and the difference. In a
    /// tie, the earliest item is chosen.
    pub fn largest_difference<T>(&self, candidates: impl Iterator<Item = (T, [usize; 2])>) -> Option<(T, Exact)> {
        match self {
            Self::Scaled { units, denominator } => {
                let gaps =
                    candidates.map(|(name, [first, second])| (name, (units.get(first) - units.get(second)).abs()));
                gaps.min_by_key(|found| -found.1).map(|(name, gap)| (name, unscaled(gap, *denominator)))
            }
            Self::Exact(numbers) => {
                let gaps = candidates.map(|(name, [first, second])| (name, (&numbers[first] - &numbers[second]).abs()));
                gaps.min_by(|a, b| b.1.cmp(&a.1))
            }
        }
    }
}

/// Returns `units / denominator`.
fn unscaled(units: i64, denominator: u32) -> Exact {
    if denominator == 1 { Exact::Whole(units) } else { &Exact::Whole(units) / &Exact::Whole(denominator.into()) }
}

#[cfg(test)]
mod tests {
    use super::{Amounts, Exact};

    #[test]
    fn numbers_read_back_as_they_went_in_whether_or_not_they_fit() {
        let lasts = [(7, 9_i64, true), (1, 4_294_967_291, false), (i64::MAX, 1, false), (1 << 60, 1, false)];
        // Each case is (numerator, denominator, whether the list keeps a common denominator).
        //
        // The next three cases make `units` need more than 32 bits. In the first, the number itself is too large. In
        // the second, the number becomes too large when `1/5` is added later and changes the denominator. In the third,
        // the number's own denominator makes the earlier numbers too large.
        let lasts = lasts.into_iter().chain([(-1 << 40, 1, true), (1 << 27, 1, true), (1, 100_000_007, true)]);
        // The same three cases, for 16 bits.
        let lasts = lasts.chain([(-1 << 15, 1, true), (1 << 11, 1, true), (1, 10_007, true)]);
        for (top, bottom, fits) in lasts {
            let numbers =
                [(5, 1), (-1, 2), (2, 3), (top, bottom), (1, 5)].map(|(top, bottom)| Exact::ratio(top, bottom));
            let mut amounts = Amounts::with_capacity(0);
            for number in &numbers {
                amounts.push(number.clone());
            }
            assert_eq!([0, 1, 2, 3, 4].map(|place| amounts.get(place)), numbers);
            assert_eq!(matches!(amounts, Amounts::Scaled { .. }), fits);
        }
    }
}
