//! One player's numbers in all the cells of a matrix.

use num_integer::Integer;

use super::exact::Exact;
use super::ids::compact;
use super::scale::Sense;

/// Any two units differ by less than a machine integer holds.
const MOST_UNITS: u64 = 1 << 61;

/// A line's highest regret, after the profile against which it has it.
type Gap = (usize, Exact);

/// Machine integers over a common denominator wherever they fit, which takes half the room and a fraction of the time.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Amounts {
    Scaled { units: Vec<i64>, denominator: u32 },
    Exact(Vec<Exact>),
}

impl Amounts {
    pub fn with_room_for(cells: usize) -> Self {
        Self::Scaled { units: Vec::with_capacity(cells), denominator: 1 }
    }

    /// Adds whole numbers many at a time.
    #[cfg(feature = "python")]
    pub fn extend(&mut self, wholes: impl Iterator<Item = i64> + Clone) {
        let fit = wholes.clone().fold(0, |bits, whole| bits | whole.unsigned_abs()) <= MOST_UNITS;
        match self {
            Self::Scaled { units, denominator: 1 } if fit => units.extend(wholes),
            _ => wholes.for_each(|whole| self.push(Exact::Whole(whole))),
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
                units.push(whole);
            }
            (Self::Exact(numbers), _) => numbers.push(number),
            _ => self.push_rescaling(number),
        }
    }

    /// The denominator at least doubles each time that it changes, so the units are gone through at most 32 times.
    fn push_rescaling(&mut self, number: Exact) {
        let Self::Scaled { units, denominator } = self else { return self.push(number) };
        let times =
            |unit: i64, factor: u32| unit.checked_mul(factor.into()).filter(|unit| unit.unsigned_abs() <= MOST_UNITS);
        let scaled = || {
            let (top, bottom) = match number {
                Exact::Whole(whole) => (whole, 1),
                Exact::Small(top, bottom) => (top, bottom),
                Exact::Big(_) => return None,
            };
            let factor = if *denominator % bottom == 0 { 1 } else { bottom / denominator.gcd(&bottom) };
            let fits = factor == 1 || units.iter().all(|&unit| times(unit, factor).is_some());
            Some((times(top, denominator.checked_mul(factor).filter(|_| fits)? / bottom)?, factor))
        };
        if let Some((unit, factor)) = scaled() {
            if factor > 1 {
                for unit in &mut *units {
                    *unit *= i64::from(factor);
                }
                *denominator *= factor;
            }
            units.push(unit);
        } else {
            let mut numbers = Vec::with_capacity(units.capacity());
            numbers.extend((0..self.len()).map(|place| self.get(place)).chain([number]));
            *self = Self::Exact(numbers);
        }
    }

    pub fn get(&self, place: usize) -> Exact {
        match self {
            Self::Scaled { units, denominator } => unscaled(units[place], *denominator),
            Self::Exact(numbers) => numbers[place].clone(),
        }
    }

    /// The numbers at these places, in their order.
    pub fn reordered(self, places: impl Iterator<Item = usize>) -> Self {
        fn picked<T: Clone>(all: &[T], places: impl Iterator<Item = usize>) -> Vec<T> {
            let mut picked = Vec::with_capacity(all.len());
            places.for_each(|place| picked.push(all[place].clone()));
            picked
        }
        match self {
            Self::Scaled { units, denominator } => Self::Scaled { units: picked(&units, places), denominator },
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
            Self::Scaled { units, .. } => candidates.min_by_key(|(_, place)| sign * units[*place]),
            Self::Exact(numbers) => candidates.min_by(|a, b| sense.preference(&numbers[a.1], &numbers[b.1])),
        };
        found.map(|found| found.0)
    }

    /// [`Self::best`] for every profile and [`Self::widest_gap`] from it for each of her `lines`, which lie `stride`
    /// apart. It reads the cells in their order in memory, several times faster than line by line.
    pub fn all_at_once(&self, lines: usize, stride: usize, sense: Sense) -> Option<(Vec<u32>, Vec<Gap>)> {
        let Self::Scaled { units, denominator } = self else { return None };
        // Flipping every bit reverses the order and keeps the distances.
        let flip = sense.choose(0, -1);
        let (mut responses, mut gaps) = (vec![0; units.len() / lines], vec![(0, 0); lines]);
        let mut least = vec![0; stride];
        for (index, (block, responses)) in units.chunks(lines * stride).zip(responses.chunks_mut(stride)).enumerate() {
            if stride == 1 {
                let best = block.iter().map(|unit| unit ^ flip).min()?;
                responses[0] = compact(block.iter().position(|unit| unit ^ flip == best)?);
                for (unit, widest) in
                    block.iter().zip(&mut gaps).filter(|(unit, widest)| (*unit ^ flip) - best > widest.1)
                {
                    *widest = (index, (unit ^ flip) - best);
                }
                continue;
            }
            least.fill(i64::MAX);
            for (row, line) in block.chunks(stride).zip(0..) {
                for ((unit, least), response) in row.iter().zip(&mut least).zip(&mut *responses) {
                    if unit ^ flip < *least {
                        (*least, *response) = (unit ^ flip, line);
                    }
                }
            }
            for (row, widest) in block.chunks(stride).zip(&mut gaps) {
                for (place, (unit, least)) in row.iter().zip(&least).enumerate() {
                    if (unit ^ flip) - least > widest.1 {
                        *widest = (index * stride + place, (unit ^ flip) - least);
                    }
                }
            }
        }
        Some((responses, gaps.into_iter().map(|(profile, gap)| (profile, unscaled(gap, *denominator))).collect()))
    }

    /// The first of these candidates whose two places have the numbers furthest apart, and how far that is.
    pub fn widest_gap<T>(&self, candidates: impl Iterator<Item = (T, [usize; 2])>) -> Option<(T, Exact)> {
        match self {
            Self::Scaled { units, denominator } => {
                let gaps = candidates.map(|(name, [first, second])| (name, (units[first] - units[second]).abs()));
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
