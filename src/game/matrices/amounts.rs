//! Stores one player's costs or payoffs for all the cells of a matrix, and searches them for best responses.
//!
//! A `Matrix` holds one `Amounts` for each player. A *line* is one strategy of that player, such as a row. A *profile*
//! is a choice of one strategy for each of the other players.

use num_integer::Integer;

use super::narrow_ints::{MAX_UNITS, NarrowInts, picked};
use crate::game::numbers::exact::Exact;
use crate::game::numbers::scale::Sense;

/// The index of the profile against which a line has its worst regret, and that regret.
type ProfileGap = (usize, Exact);

/// A list of exact numbers, one for each cell of a matrix.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Amounts {
    /// Each number is its entry in `units` divided by `denominator`. This form is much smaller and faster, so it is
    /// used whenever the numbers fit.
    Scaled { units: NarrowInts, denominator: u32 },
    /// Each number is a separate fraction.
    Exact(Vec<Exact>),
}

impl Amounts {
    pub fn with_capacity(cells: usize) -> Self {
        Self::Scaled { units: NarrowInts::with_capacity(cells), denominator: 1 }
    }

    /// Appends integers. This is faster than calling `push` for each integer.
    pub fn extend(&mut self, wholes: impl Iterator<Item = i64> + Clone) {
        let are_added = match self {
            Self::Scaled { units, denominator: 1 } => units.extend_if_fitting(wholes.clone()),
            _ => false,
        };
        if !are_added {
            // `push` switches to a wider integer type, so the next call can take the fast path again.
            wholes.for_each(|whole| self.push(Exact::Whole(whole)));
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

    /// Appends a number that may need a new common denominator. Switches to separate fractions if the number does not
    /// fit.
    ///
    /// The denominator has 32 bits and at least doubles with each change. So the list is rescaled at most 32 times.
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

    /// Returns a few numbers that show how many decimal places the list needs. For example, a list of quarters gives
    /// 1/4. A list of separate fractions gives all its numbers.
    pub fn precision_samples(&self) -> impl Iterator<Item = Exact> {
        match self {
            Self::Scaled { denominator, .. } => itertools::Either::Left(std::iter::once(unscaled(1, *denominator))),
            Self::Exact(numbers) => itertools::Either::Right(numbers.iter().cloned()),
        }
    }

    /// Returns the candidate whose cell has the lowest cost or the highest payoff. Each candidate comes with the index
    /// of its cell. The first candidate wins a tie.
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
    /// The player has `lines` lines, and the cells of neighbouring lines are `stride` indices apart. This is a faster
    /// way to call [`Self::best`] and [`Self::largest_difference`] on the whole matrix. Returns `None` if the numbers
    /// are stored as separate fractions.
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

    /// Returns the candidate whose two cells differ the most, and that difference. Each candidate comes with the
    /// indices of its two cells. The first candidate wins a tie.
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
        // These cases exceed 32 bits in three ways: when the number is pushed, when the next number rescales it, and
        // when it rescales the earlier numbers.
        let lasts = lasts.into_iter().chain([(-1 << 40, 1, true), (1 << 27, 1, true), (1, 100_000_007, true)]);
        // These cases exceed 16 bits in the same three ways.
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
