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

    /// Appends whole numbers if they all fit the list's present width, and returns whether they did. It checks them as it
    /// copies them, which is faster than finding their size first.
    #[cfg(feature = "python")]
    pub(super) fn extend_if_fitting(&mut self, more: impl Iterator<Item = i64>) -> bool {
        /// `half` is a power of two. A number fits if it is at least `-half` and below `half`.
        fn append<T: Unit>(units: &mut Vec<T>, more: impl Iterator<Item = i64>, half: u64) -> bool {
            let (length, mut bits) = (units.len(), 0);
            units.extend(more.map(|whole| {
                bits |= whole.cast_unsigned().wrapping_add(half);
                T::narrowed(whole)
            }));
            let all_fit = bits < 2 * half;
            if !all_fit {
                units.truncate(length);
            }
            all_fit
        }
        match self {
            Self::Bits16(units) => append(units, more, MOST_IN_16_BITS + 1),
            Self::Bits32(units) => append(units, more, MOST_IN_32_BITS + 1),
            Self::Bits64(units) => append(units, more, MOST_UNITS),
        }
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
        // Flipping every bit reverses the order and keeps the distances, so that the highest number is always the best.
        let flip = sense.choose(-1, 0);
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

/// Loops that look for something go through runs of this many cells without a branch, so that the processor can take
/// several cells at a time.
const RUN: usize = 32;

/// Weighs the lines of a player whose lines lie side by side.
fn weigh_along<T: Unit>(units: &[T], lines: usize, flip: T) -> Option<Weighed> {
    let (mut responses, mut gaps, mut profiles) = (Vec::new(), vec![T::default(); lines], vec![0_u32; lines]);
    for (block, index) in units.chunks(lines).zip(0..) {
        let best = block.iter().map(|&unit| unit ^ flip).fold(block[0] ^ flip, T::max);
        responses.push(compact(first_place(block, best ^ flip)?));
        raise_records(&mut gaps, &mut profiles, block, |unit| best - (unit ^ flip), index);
    }
    Some((responses, profiles.into_iter().zip(gaps).map(|(profile, gap)| (profile as usize, gap.into())).collect()))
}

/// Weighs the lines of a player for whom each line is a row of `stride` cells, in every block of `lines` rows.
fn weigh_across<T: Unit>(units: &[T], lines: usize, stride: usize, flip: T) -> Option<Weighed> {
    let (mut responses, mut gaps) = (vec![0; units.len() / lines], vec![(0, 0); lines]);
    let (mut bests, mut row_gaps) = (Vec::new(), Vec::new());
    for (index, (block, responses)) in units.chunks(lines * stride).zip(responses.chunks_mut(stride)).enumerate() {
        bests.clear();
        bests.extend(block[..stride].iter().map(|&unit| unit ^ flip));
        for (row, line) in block.chunks(stride).zip(0..) {
            raise_records(&mut bests, responses, row, |unit| unit ^ flip, line);
        }
        for (row, widest) in block.chunks(stride).zip(&mut gaps) {
            row_gaps.clear();
            row_gaps.extend(row.iter().zip(&bests).map(|(&unit, &best)| best - (unit ^ flip)));
            let most = row_gaps.iter().copied().fold(T::default(), T::max);
            if most.into() > widest.1 {
                *widest = (index * stride + first_place(&row_gaps, most)?, most.into());
            }
        }
    }
    Some((responses, gaps))
}

/// Returns the first place in a row that holds `wanted`.
#[expect(clippy::needless_bitwise_bool, reason = "`||` would be a branch")]
fn first_place<T: Unit>(row: &[T], wanted: T) -> Option<usize> {
    let has_it = |run: &[T; RUN]| run.iter().fold(false, |any, &unit| any | (unit == wanted));
    let skipped = RUN * row.as_chunks().0.iter().take_while(|run| !has_it(run)).count();
    Some(skipped + row[skipped..].iter().position(|&unit| unit == wanted)?)
}

/// Wherever a cell of the row scores above the record at its place, raises that record and makes `holder` its holder.
///
/// After the first rows few records are broken, so each run is first checked without writing anything.
#[inline]
fn raise_records<T: Unit>(records: &mut [T], holders: &mut [u32], row: &[T], score: impl Fn(T) -> T, holder: u32) {
    let raise = |records: &mut [T], holders: &mut [u32], cells: &[T]| {
        for ((&unit, record), own) in cells.iter().zip(records).zip(holders) {
            (*record, *own) = (score(unit).max(*record), if score(unit) > *record { holder } else { *own });
        }
    };
    let (runs, last_cells) = row.as_chunks::<RUN>();
    let (record_runs, last_records) = records.as_chunks_mut::<RUN>();
    let (holder_runs, last_holders) = holders.as_chunks_mut::<RUN>();
    for ((run, records), holders) in runs.iter().zip(record_runs).zip(holder_runs) {
        if run.iter().zip(&*records).fold(false, |any, (&unit, &record)| any | (score(unit) > record)) {
            raise(records, holders, run);
        }
    }
    raise(last_records, last_holders, last_cells);
}
