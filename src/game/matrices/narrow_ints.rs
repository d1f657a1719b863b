//! A compact list of integers, with a fast search for best responses and regrets in a matrix.
//!
//! The type `Amounts` multiplies one player's costs or payoffs by a common denominator, and stores the resulting
//! integers in this list. The code calls these integers `units`. The search uses these terms:
//!
//! - A *line* is one strategy of that player, such as a row.
//! - A *profile* is one strategy for each of the other players, such as a column.
//! - The *best response* to a profile is the line that gives the player her best result against it.
//! - A line's *regret* against a profile is how much worse the line does than the best response.
//!
//! The loops are written so that the compiler can turn them into vector (SIMD) instructions.

use std::ops::{BitXor, Sub};

use crate::game::graphs::ids::to_u32;
use crate::game::numbers::scale::Sense;

/// The largest absolute value that a list of 64-bit integers may hold. `MAX_IN_32_BITS` and `MAX_IN_16_BITS` are the
/// corresponding limits for the narrower types.
///
/// All three limits are low enough that subtracting two entries cannot overflow.
pub(in crate::game) const MAX_UNITS: u64 = 1 << 61;
const MAX_IN_32_BITS: u64 = (1 << 30) - 1;
const MAX_IN_16_BITS: u64 = (1 << 14) - 1;

/// A list of integers, stored in the narrowest integer type that holds them all. Narrow integers take less memory, and
/// the processor can compare more of them at once.
#[derive(Clone, Debug, Eq)]
pub(crate) enum NarrowInts {
    Bits16(Vec<i16>),
    Bits32(Vec<i32>),
    Bits64(Vec<i64>),
}

/// Evaluates the same expression on the inner `Vec`, whichever integer type it has.
macro_rules! with_any_int_type {
    ($units:expr, |$list:ident| $body:expr) => {
        match $units {
            NarrowInts::Bits16($list) => $body,
            NarrowInts::Bits32($list) => $body,
            NarrowInts::Bits64($list) => $body,
        }
    };
}

impl PartialEq for NarrowInts {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && (0..self.len()).all(|place| self.get(place) == other.get(place))
    }
}

/// The results of searching a matrix for one player. The first list holds the best response to each profile. The second
/// list has one pair for each line: (index of the profile that causes the worst regret, worst regret).
type ResponsesAndRegrets = (Vec<u32>, Vec<(usize, i64)>);

impl NarrowInts {
    pub(in crate::game) fn with_capacity(capacity: usize) -> Self {
        Self::Bits16(Vec::with_capacity(capacity))
    }

    pub(in crate::game) fn len(&self) -> usize {
        with_any_int_type!(self, |units| units.len())
    }

    pub(in crate::game) fn capacity(&self) -> usize {
        with_any_int_type!(self, |units| units.capacity())
    }

    #[inline]
    pub(in crate::game) fn get(&self, place: usize) -> i64 {
        with_any_int_type!(self, |units| units[place].widened())
    }

    /// Appends integers. Their absolute values must be at most `size`, and `size` must be at most [`MAX_UNITS`].
    #[inline]
    pub(in crate::game) fn extend(&mut self, more: impl IntoIterator<Item = i64>, size: u64) {
        fn append<T: StoredInt>(units: &mut Vec<T>, more: impl IntoIterator<Item = i64>) {
            units.extend(more.into_iter().map(T::narrowed));
        }
        self.widen_for(size);
        with_any_int_type!(self, |units| append(units, more));
    }

    /// Appends integers if they all fit the list's current integer type, and returns whether it did so.
    ///
    /// The integers are checked while they are copied, which is faster than finding the largest one first.
    pub(in crate::game) fn extend_if_fitting(&mut self, more: impl Iterator<Item = i64>) -> bool {
        /// Appends the integers to a `Vec` of one integer type. A number fits if it is in the range `-half..half`. The
        /// argument `half` must be a power of two.
        fn append<T: StoredInt>(units: &mut Vec<T>, more: impl Iterator<Item = i64>, half: u64) -> bool {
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
            Self::Bits16(units) => append(units, more, MAX_IN_16_BITS + 1),
            Self::Bits32(units) => append(units, more, MAX_IN_32_BITS + 1),
            Self::Bits64(units) => append(units, more, MAX_UNITS),
        }
    }

    /// Switches to a wider integer type, if the current type cannot hold the absolute value `size`.
    #[inline]
    fn widen_for(&mut self, size: u64) {
        match self {
            Self::Bits16(_) | Self::Bits32(_) if size > MAX_IN_32_BITS => *self = Self::Bits64(self.converted()),
            Self::Bits16(_) if size > MAX_IN_16_BITS => *self = Self::Bits32(self.converted()),
            _ => {}
        }
    }

    #[cold]
    fn converted<T: StoredInt>(&self) -> Vec<T> {
        let mut converted = Vec::with_capacity(self.capacity());
        with_any_int_type!(self, |units| converted.extend(units.iter().map(|unit| T::narrowed(unit.widened()))));
        converted
    }

    /// Multiplies every entry by `factor`. If a result would be too large, changes nothing and returns `None`.
    pub(in crate::game) fn multiply(&mut self, factor: u32) -> Option<()> {
        let largest = (0..self.len()).map(|place| self.get(place).unsigned_abs()).max().unwrap_or(0);
        self.widen_for(largest.checked_mul(factor.into()).filter(|&size| size <= MAX_UNITS)?);
        with_any_int_type!(self, |units| for unit in units {
            *unit = StoredInt::narrowed(unit.widened() * i64::from(factor));
        });
        Some(())
    }

    /// Returns a list of the entries at the indices `places`, in that order.
    pub(in crate::game) fn reordered(&self, places: impl Iterator<Item = usize>) -> Self {
        match self {
            Self::Bits16(units) => Self::Bits16(picked(units, places)),
            Self::Bits32(units) => Self::Bits32(picked(units, places)),
            Self::Bits64(units) => Self::Bits64(picked(units, places)),
        }
    }

    /// Returns the player's best response to each profile, and the worst regret of each line.
    ///
    /// `lines` is the number of the player's lines. `stride` is how much a cell's index grows when the player changes
    /// to her next line. For example, if a matrix is stored row by row, the row player's stride is the number of
    /// columns.
    ///
    /// The time is linear in the number of cells. The cells are read in memory order, which is several times faster
    /// than reading them line by line.
    pub(in crate::game) fn responses_and_regrets(
        &self,
        lines: usize,
        stride: usize,
        sense: Sense,
    ) -> Option<ResponsesAndRegrets> {
        // The search always looks for the highest number, but the best cost is the lowest. So each cost is XORed with
        // -1. That reverses the order of the costs and keeps their differences.
        let flip = sense.choose(-1, 0);
        with_any_int_type!(self, |units| if stride == 1 {
            scan_adjacent_lines(units, lines, StoredInt::narrowed(flip))
        } else {
            scan_strided_lines(units, lines, stride, StoredInt::narrowed(flip))
        })
    }
}

/// Returns the items of `all` at the indices `places`, in that order.
pub(in crate::game) fn picked<T: Clone>(all: &[T], places: impl Iterator<Item = usize>) -> Vec<T> {
    let mut picked = Vec::with_capacity(all.len());
    places.for_each(|place| picked.push(all[place].clone()));
    picked
}

/// An integer type in which the list can store its entries.
trait StoredInt: Copy + Default + Ord + Into<i64> + Sub<Output = Self> + BitXor<Output = Self> {
    /// Converts an `i64` to this type. The caller must ensure that the value fits.
    fn narrowed(unit: i64) -> Self;

    fn widened(self) -> i64 {
        self.into()
    }
}

impl StoredInt for i16 {
    #[expect(clippy::cast_possible_truncation, reason = "the sizes of many units are checked at once")]
    fn narrowed(unit: i64) -> Self {
        unit as Self
    }
}

impl StoredInt for i32 {
    #[expect(clippy::cast_possible_truncation, reason = "the sizes of many units are checked at once")]
    fn narrowed(unit: i64) -> Self {
        unit as Self
    }
}

impl StoredInt for i64 {
    fn narrowed(unit: i64) -> Self {
        unit
    }
}

/// The number of cells that a search loop handles as one group. There is no branch inside a group, so the processor can
/// work on several cells at once.
const CHUNK_SIZE: usize = 32;

/// Finds the best responses and the worst regrets when the stride is 1. In that case, all the cells of one profile are
/// next to each other in memory.
fn scan_adjacent_lines<T: StoredInt>(units: &[T], lines: usize, flip: T) -> Option<ResponsesAndRegrets> {
    let (mut responses, mut regrets, mut profiles) = (Vec::new(), vec![T::default(); lines], vec![0_u32; lines]);
    for (block, index) in units.chunks(lines).zip(0..) {
        let best = block.iter().map(|&unit| unit ^ flip).fold(block[0] ^ flip, T::max);
        responses.push(to_u32(first_index(block, best ^ flip)?));
        update_maxima(&mut regrets, &mut profiles, block, |unit| best - (unit ^ flip), index);
    }
    Some((responses, profiles.into_iter().zip(regrets).map(|(profile, gap)| (profile as usize, gap.into())).collect()))
}

/// Finds the best responses and the worst regrets when the stride is above 1.
///
/// The list is read as a sequence of small tables, called blocks. A block has one row for each of the player's lines.
/// It has `stride` columns, and each column belongs to one profile.
fn scan_strided_lines<T: StoredInt>(units: &[T], lines: usize, stride: usize, flip: T) -> Option<ResponsesAndRegrets> {
    let (mut responses, mut regrets) = (vec![0; units.len() / lines], vec![(0, 0); lines]);
    let (mut bests, mut row_regrets) = (Vec::new(), Vec::new());
    for (index, (block, responses)) in units.chunks(lines * stride).zip(responses.chunks_mut(stride)).enumerate() {
        bests.clear();
        bests.extend(block[..stride].iter().map(|&unit| unit ^ flip));
        for (row, line) in block.chunks(stride).zip(0..) {
            update_maxima(&mut bests, responses, row, |unit| unit ^ flip, line);
        }
        for (row, worst_so_far) in block.chunks(stride).zip(&mut regrets) {
            row_regrets.clear();
            row_regrets.extend(row.iter().zip(&bests).map(|(&unit, &best)| best - (unit ^ flip)));
            let max_regret = row_regrets.iter().copied().fold(T::default(), T::max);
            if max_regret.into() > worst_so_far.1 {
                *worst_so_far = (index * stride + first_index(&row_regrets, max_regret)?, max_regret.into());
            }
        }
    }
    Some((responses, regrets))
}

/// Returns the index of the first cell in `row` that equals `wanted`.
#[expect(clippy::needless_bitwise_bool, reason = "`||` would be a branch")]
fn first_index<T: StoredInt>(row: &[T], wanted: T) -> Option<usize> {
    let contains_wanted = |run: &[T; CHUNK_SIZE]| run.iter().fold(false, |any, &unit| any | (unit == wanted));
    let skipped = CHUNK_SIZE * row.as_chunks().0.iter().take_while(|run| !contains_wanted(run)).count();
    Some(skipped + row[skipped..].iter().position(|&unit| unit == wanted)?)
}

/// Updates the highest score of each column with one more row of cells.
///
/// `records[i]` is the highest score so far in column `i`, and `holders[i]` is the index of the row that has this
/// score. `holder` is the index of the new row.
///
/// After the first few rows, a new highest score is rare. So each group of cells is first checked without writing
/// anything.
#[inline]
fn update_maxima<T: StoredInt>(records: &mut [T], holders: &mut [u32], row: &[T], score: impl Fn(T) -> T, holder: u32) {
    let raise = |records: &mut [T], holders: &mut [u32], cells: &[T]| {
        for ((&unit, record), own) in cells.iter().zip(records).zip(holders) {
            (*record, *own) = (score(unit).max(*record), if score(unit) > *record { holder } else { *own });
        }
    };
    let (runs, last_cells) = row.as_chunks::<CHUNK_SIZE>();
    let (record_runs, last_records) = records.as_chunks_mut::<CHUNK_SIZE>();
    let (holder_runs, last_holders) = holders.as_chunks_mut::<CHUNK_SIZE>();
    for ((run, records), holders) in runs.iter().zip(record_runs).zip(holder_runs) {
        if run.iter().zip(&*records).fold(false, |any, (&unit, &record)| any | (score(unit) > record)) {
            raise(records, holders, run);
        }
    }
    raise(last_records, last_holders, last_cells);
}
