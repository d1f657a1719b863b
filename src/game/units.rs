//! A list of whole numbers, in 32 bits each for as long as they all fit.

use std::ops::{BitXor, Sub};

use super::ids::compact;
use super::scale::Sense;

/// Any two units differ by less than their integers hold.
pub(super) const MOST_UNITS: u64 = 1 << 61;
const MOST_NARROW: u64 = (1 << 30) - 1;

/// Narrow units take half the room, and any processor compares several of them at a time.
#[derive(Clone, Debug, Eq)]
pub(crate) enum Units {
    Narrow(Vec<i32>),
    Wide(Vec<i64>),
}

impl PartialEq for Units {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && (0..self.len()).all(|place| self.get(place) == other.get(place))
    }
}

/// The best response to each profile. And for each line, the profile against which it is furthest from that, and how far.
type Weighed = (Vec<u32>, Vec<(usize, i64)>);

impl Units {
    pub(super) fn len(&self) -> usize {
        match self {
            Self::Narrow(units) => units.len(),
            Self::Wide(units) => units.len(),
        }
    }

    pub(super) fn capacity(&self) -> usize {
        match self {
            Self::Narrow(units) => units.capacity(),
            Self::Wide(units) => units.capacity(),
        }
    }

    #[inline]
    pub(super) fn get(&self, place: usize) -> i64 {
        match self {
            Self::Narrow(units) => units[place].into(),
            Self::Wide(units) => units[place],
        }
    }

    /// `size` is at least that of each, and at most [`MOST_UNITS`].
    #[inline]
    pub(super) fn extend(&mut self, more: impl IntoIterator<Item = i64>, size: u64) {
        if size > MOST_NARROW {
            self.widen();
        }
        match self {
            #[expect(clippy::cast_possible_truncation, reason = "their size was checked all at once")]
            Self::Narrow(units) => units.extend(more.into_iter().map(|unit| unit as i32)),
            Self::Wide(units) => units.extend(more),
        }
    }

    fn widen(&mut self) {
        if let Self::Narrow(narrow) = self {
            let mut wide = Vec::with_capacity(narrow.capacity());
            wide.extend(narrow.iter().copied().map(i64::from));
            *self = Self::Wide(wide);
        }
    }

    /// Changes nothing unless all the products fit.
    pub(super) fn multiply(&mut self, factor: u32) -> Option<()> {
        let largest = (0..self.len()).map(|place| self.get(place).unsigned_abs()).max().unwrap_or(0);
        let size = largest.checked_mul(factor.into()).filter(|&size| size <= MOST_UNITS)?;
        if size.max(factor.into()) > MOST_NARROW {
            self.widen();
        }
        match self {
            Self::Narrow(units) => units.iter_mut().for_each(|unit| *unit *= factor.cast_signed()),
            Self::Wide(units) => units.iter_mut().for_each(|unit| *unit *= i64::from(factor)),
        }
        Some(())
    }

    /// The lines lie `stride` apart. It reads the cells in their order in memory, several times faster than line by line.
    pub(super) fn weigh(&self, lines: usize, stride: usize, sense: Sense) -> Option<Weighed> {
        // Flipping every bit reverses the order and keeps the distances.
        let flip = sense.choose(0, -1);
        match self {
            Self::Narrow(units) if stride == 1 => weigh_along(units, lines, flip),
            Self::Wide(units) if stride == 1 => weigh_along(units, lines, flip.into()),
            Self::Narrow(units) => weigh_across(units, lines, stride, flip),
            Self::Wide(units) => weigh_across(units, lines, stride, flip.into()),
        }
    }
}

trait Unit: Copy + Default + Ord + Into<i64> + Sub<Output = Self> + BitXor<Output = Self> {}
impl Unit for i32 {}
impl Unit for i64 {}

/// For a player whose lines lie side by side. The inner loops have no branch, so that they take several cells at a time.
fn weigh_along<T: Unit>(units: &[T], lines: usize, flip: T) -> Option<Weighed> {
    let (mut responses, mut gaps, mut profiles) = (Vec::new(), vec![T::default(); lines], vec![0_u32; lines]);
    for (block, index) in units.chunks(lines).zip(0..) {
        let best = block.iter().map(|&unit| unit ^ flip).reduce(T::min)?;
        responses.push(compact(block.iter().position(|&unit| unit ^ flip == best)?));
        for ((&unit, widest), profile) in block.iter().zip(&mut gaps).zip(&mut profiles) {
            let gap = (unit ^ flip) - best;
            (*widest, *profile) = (gap.max(*widest), if gap > *widest { index } else { *profile });
        }
    }
    Some((responses, profiles.into_iter().zip(gaps).map(|(profile, gap)| (profile as usize, gap.into())).collect()))
}

/// The same where each line is a row of `stride` cells, in every block of `lines` rows.
fn weigh_across<T: Unit>(units: &[T], lines: usize, stride: usize, flip: T) -> Option<Weighed> {
    let (mut responses, mut gaps, mut least) = (vec![0; units.len() / lines], vec![(0, 0); lines], Vec::new());
    for (index, (block, responses)) in units.chunks(lines * stride).zip(responses.chunks_mut(stride)).enumerate() {
        least.clear();
        least.extend(block[..stride].iter().map(|&unit| unit ^ flip));
        for (row, line) in block.chunks(stride).zip(0..) {
            for ((&unit, least), response) in row.iter().zip(&mut least).zip(&mut *responses) {
                (*least, *response) = ((unit ^ flip).min(*least), if unit ^ flip < *least { line } else { *response });
            }
        }
        for (row, widest) in block.chunks(stride).zip(&mut gaps) {
            let mut own = row.iter().zip(&least).map(|(&unit, &least)| (unit ^ flip) - least);
            let most = own.clone().fold(T::default(), T::max);
            if most.into() > widest.1 {
                *widest = (index * stride + own.position(|gap| gap == most)?, most.into());
            }
        }
    }
    Some((responses, gaps))
}
