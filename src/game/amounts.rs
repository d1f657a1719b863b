//! One player's numbers in all the cells of a matrix.

use num_integer::Integer;

use super::exact::Exact;
use super::scale::Sense;
use super::units::{MOST_UNITS, Units, picked};

/// A line's highest regret, after the profile against which it has it.
type Gap = (usize, Exact);

/// Machine integers over a common denominator wherever they fit, which takes a fraction of the room and the time.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Amounts {
    Scaled { units: Units, denominator: u32 },
    Exact(Vec<Exact>),
}

impl Amounts {
    pub fn with_room_for(cells: usize) -> Self {
        Self::Scaled { units: Units::with_capacity(cells), denominator: 1 }
    }

    /// Adds whole numbers many at a time.
    #[cfg(feature = "python")]
    pub fn extend(&mut self, wholes: impl Iterator<Item = i64> + Clone) {
        let are_added = match self {
            Self::Scaled { units, denominator: 1 } => units.extend_if_fitting(wholes.clone()),
            _ => false,
        };
        if !are_added {
            // This widens the list, so that the next numbers of that size fit.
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
            (Self::Scaled { units, denominator: 1 }, &Exact::Whole(whole)) if whole.unsigned_abs() <= MOST_UNITS => {
                units.extend([whole], whole.unsigned_abs());
            }
            (Self::Exact(numbers), _) => numbers.push(number),
            _ => self.push_rescaling(number),
        }
    }

    /// The denominator at least doubles each time that it changes, so the units are gone through at most 32 times.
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
            let unit = top.checked_mul((common / bottom).into()).filter(|unit| unit.unsigned_abs() <= MOST_UNITS)?;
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

    /// The numbers at these places, in their order.
    pub fn reordered(self, places: impl Iterator<Item = usize>) -> Self {
        match self {
            Self::Scaled { units, denominator } => Self::Scaled { units: units.reordered(places), denominator },
            Self::Exact(numbers) => Self::Exact(picked(&numbers, places)),
        }
    }

    /// Numbers that need as many decimal places as any of these.
    pub fn finest(&self) -> impl Iterator<Item = Exact> {
        match self {
            Self::Scaled { denominator, .. } => itertools::Either::Left(std::iter::once(unscaled(1, *denominator))),
            Self::Exact(numbers) => itertools::Either::Right(numbers.iter().cloned()),
        }
    }

    /// The first of these candidates whose place has the best number.
    pub fn best<T>(&self, candidates: impl Iterator<Item = (T, usize)>, sense: Sense) -> Option<T> {
        let sign = sense.choose(1, -1);
        let found = match self {
            Self::Scaled { units, .. } => candidates.min_by_key(|(_, place)| sign * units.get(*place)),
            Self::Exact(numbers) => candidates.min_by(|a, b| sense.preference(&numbers[a.1], &numbers[b.1])),
        };
        found.map(|found| found.0)
    }

    /// [`Self::best`] for every profile and [`Self::widest_gap`] from it for each of her `lines`, which lie `stride`
    /// apart.
    pub fn all_at_once(&self, lines: usize, stride: usize, sense: Sense) -> Option<(Vec<u32>, Vec<Gap>)> {
        let Self::Scaled { units, denominator } = self else { return None };
        let (responses, gaps) = units.weigh(lines, stride, sense)?;
        Some((responses, gaps.into_iter().map(|(profile, gap)| (profile, unscaled(gap, *denominator))).collect()))
    }

    /// The first of these candidates whose two places have the numbers furthest apart, and how far that is.
    pub fn widest_gap<T>(&self, candidates: impl Iterator<Item = (T, [usize; 2])>) -> Option<(T, Exact)> {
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

fn unscaled(units: i64, denominator: u32) -> Exact {
    if denominator == 1 { Exact::Whole(units) } else { &Exact::Whole(units) / &Exact::Whole(denominator.into()) }
}

#[cfg(test)]
mod tests {
    use super::{Amounts, Exact};

    #[test]
    fn numbers_read_back_as_they_went_in_whether_or_not_they_fit() {
        let lasts = [(7, 9_i64, true), (1, 4_294_967_291, false), (i64::MAX, 1, false), (1 << 60, 1, false)];
        // These outgrow 32 bits as they are pushed, as the next number rescales them, and as they rescale the others.
        let lasts = lasts.into_iter().chain([(-1 << 40, 1, true), (1 << 27, 1, true), (1, 100_000_007, true)]);
        // And these outgrow 16 bits in the same three ways.
        let lasts = lasts.chain([(-1 << 15, 1, true), (1 << 11, 1, true), (1, 10_007, true)]);
        for (top, bottom, fits) in lasts {
            let numbers =
                [(5, 1), (-1, 2), (2, 3), (top, bottom), (1, 5)].map(|(top, bottom)| Exact::ratio(top, bottom));
            let mut amounts = Amounts::with_room_for(0);
            for number in &numbers {
                amounts.push(number.clone());
            }
            assert_eq!([0, 1, 2, 3, 4].map(|place| amounts.get(place)), numbers);
            assert_eq!(matches!(amounts, Amounts::Scaled { .. }), fits);
        }
    }
}
