//! A list of whole numbers, stored in the narrowest integers that they all fit.

use std::ops::{BitXor, Sub};

use super::ids::compact;
use super::scale::Sense;

/// The largest size of a unit at each width. The difference of any two units then fits the same width.
pub(super) const MOST_UNITS: u64 = 1 << 61;
const MOST_IN_32_BITS: u64 = (1 << 30) - 1;
const MOST_IN_16_BITS: u64 = (1 << 14) - 1;

/// Narrower integers take less memory, and a processor compares more of them at a time.
#[derive(Clone, Debug, Eq)]
pub(crate) enum Units {
    Bits16(Vec<i16>),
    Bits32(Vec<i32>),
    Bits64(Vec<i64>),
}

/// Evaluates one expression on the list, whatever its width.
macro_rules! at_any_width {
    ($units:expr, |$list:ident| $body:expr) => {
        match $units {
            Units::Bits16($list) => $body,
            Units::Bits32($list) => $body,
            Units::Bits64($list) => $body,
        }
    };
}

impl PartialEq for Units {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && (0..self.len()).all(|place| self.get(place) == other.get(place))
    }
}

/// The best response to each profile. And for each line, the profile against which it is furthest from that, and how far.
type Weighed = (Vec<u32>, Vec<(usize, i64)>);

impl Units {
    pub(super) fn with_capacity(capacity: usize) -> Self {
        Self::Bits16(Vec::with_capacity(capacity))
    }

    pub(super) fn len(&self) -> usize {
        at_any_width!(self, |units| units.len())
    }

    pub(super) fn capacity(&self) -> usize {
        at_any_width!(self, |units| units.capacity())
    }

    #[inline]
    pub(super) fn get(&self, place: usize) -> i64 {
        at_any_width!(self, |units| units[place].widened())
    }

    /// Appends units. None of them may be larger in size than `size`, which must be at most [`MOST_UNITS`].
    #[inline]
    pub(super) fn extend(&mut self, more: impl IntoIterator<Item = i64>, size: u64) {
        fn append<T: Unit>(units: &mut Vec<T>, more: impl IntoIterator<Item = i64>) {
            units.extend(more.into_iter().map(T::narrowed));
        }
        self.make_room_for(size);
        at_any_width!(self, |units| append(units, more));
    }

    /// Widens the list, unless it can already hold a unit of this size.
    #[inline]
    fn make_room_for(&mut self, size: u64) {
        match self {
            Self::Bits16(_) | Self::Bits32(_) if size > MOST_IN_32_BITS => *self = Self::Bits64(self.converted()),
            Self::Bits16(_) if size > MOST_IN_16_BITS => *self = Self::Bits32(self.converted()),
            _ => {}
        }
    }

    #[cold]
    fn converted<T: Unit>(&self) -> Vec<T> {
        let mut converted = Vec::with_capacity(self.capacity());
        at_any_width!(self, |units| converted.extend(units.iter().map(|unit| T::narrowed(unit.widened()))));
        converted
    }

    /// Changes nothing unless all the products fit.
    pub(super) fn multiply(&mut self, factor: u32) -> Option<()> {
        let largest = (0..self.len()).map(|place| self.get(place).unsigned_abs()).max().unwrap_or(0);
        self.make_room_for(largest.checked_mul(factor.into()).filter(|&size| size <= MOST_UNITS)?);
        at_any_width!(self, |units| for unit in units {
            *unit = Unit::narrowed(unit.widened() * i64::from(factor));
        });
        Some(())
    }

    /// Returns the units at these places, in their order.
    pub(super) fn reordered(&self, places: impl Iterator<Item = usize>) -> Self {
        match self {
            Self::Bits16(units) => Self::Bits16(picked(units, places)),
            Self::Bits32(units) => Self::Bits32(picked(units, places)),
            Self::Bits64(units) => Self::Bits64(picked(units, places)),
        }
    }

    /// The lines lie `stride` apart. It reads the cells in their order in memory, several times faster than line by line.
    pub(super) fn weigh(&self, lines: usize, stride: usize, sense: Sense) -> Option<Weighed> {
        // Flipping every bit reverses the order and keeps the distances.
        let flip = sense.choose(0, -1);
        at_any_width!(self, |units| if stride == 1 {
            weigh_along(units, lines, Unit::narrowed(flip))
        } else {
            weigh_across(units, lines, stride, Unit::narrowed(flip))
        })
    }
}

/// Returns the items at these places, in their order.
pub(super) fn picked<T: Clone>(all: &[T], places: impl Iterator<Item = usize>) -> Vec<T> {
    let mut picked = Vec::with_capacity(all.len());
    places.for_each(|place| picked.push(all[place].clone()));
    picked
}

/// An integer in which units are stored.
trait Unit: Copy + Default + Ord + Into<i64> + Sub<Output = Self> + BitXor<Output = Self> {
    /// Converts a unit that is known to fit.
    fn narrowed(unit: i64) -> Self;

    fn widened(self) -> i64 {
        self.into()
    }
}

impl Unit for i16 {
    #[expect(clippy::cast_possible_truncation, reason = "the sizes of many units are checked at once")]
    fn narrowed(unit: i64) -> Self {
        unit as Self
    }
}

impl Unit for i32 {
    #[expect(clippy::cast_possible_truncation, reason = "the sizes of many units are checked at once")]
    fn narrowed(unit: i64) -> Self {
        unit as Self
    }
}

impl Unit for i64 {
    fn narrowed(unit: i64) -> Self {
        unit
    }
}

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
