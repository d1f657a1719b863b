//! A matrix from arrays.

use itertools::Either;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyIterator};

use super::game::Handle;
use super::values::{chosen, exact, exact_of_float};
use crate::formats::common::Problem;
use crate::formats::{MatrixBuilder, Naming};
use crate::game::{Amounts, Game, Opponent, Sense};

/// One player's numbers, with the last player's choice changing fastest.
#[derive(FromPyObject)]
pub(super) enum Cells<'py> {
    /// The bytes of 64-bit numbers, in pieces that are small enough to stay in the processor's cache. The flag is true if
    /// the numbers are floats, and false if they are integers.
    Packed(bool, Bound<'py, PyIterator>),
    Objects(Vec<Bound<'py, PyAny>>),
}

impl Cells<'_> {
    fn amounts(&self, counts: &[usize]) -> Result<Amounts, Problem> {
        let mut amounts = Amounts::with_room_for(counts.iter().product());
        self.append_to(&mut amounts).map_err(|problem| {
            let place = amounts.len();
            let index = |axis: usize| place / counts[axis + 1..].iter().product::<usize>() % counts[axis];
            problem.within(&format!("at the index {:?}", (0..counts.len()).map(index).collect::<Vec<_>>()))
        })?;
        Ok(amounts)
    }

    /// Appends the numbers in order, and stops at the first cell that does not hold one.
    fn append_to(&self, amounts: &mut Amounts) -> Result<(), Problem> {
        match self {
            Self::Objects(objects) => objects.iter().try_for_each(|object| exact(object).map(|one| amounts.push(one))),
            Self::Packed(are_floats, pieces) => pieces.clone().try_for_each(|piece| {
                let piece = piece.and_then(|piece| Ok(piece.cast_into::<PyBytes>()?));
                let piece = piece.map_err(|error| Problem::anywhere(error.to_string(), "check the array"))?;
                let cells = piece.as_bytes().as_chunks().0.iter().copied();
                if *are_floats {
                    return append_floats(amounts, cells.map(f64::from_ne_bytes));
                }
                amounts.extend(cells.map(i64::from_ne_bytes));
                Ok(())
            }),
        }
    }
}

/// Appends floats as the decimal numbers that they print as.
///
/// Printing a float and parsing the text is slow, so that step is skipped if all the floats are whole numbers.
#[expect(clippy::float_cmp, reason = "only a float that is exactly whole may skip the printing")]
#[expect(
    clippy::needless_bitwise_bool,
    reason = "`&&` would keep the processor from checking several floats at a time"
)]
fn append_floats(amounts: &mut Amounts, mut floats: impl Iterator<Item = f64> + Clone) -> Result<(), Problem> {
    // Between 2^52 and 2^53 the only floats are the integers, and their bit patterns count up by one. Adding the middle of
    // that range to a small float therefore rounds it to an integer, which is the difference of the two bit patterns.
    // The processor can do this for several floats at a time, which it cannot do for a cast with `as`.
    const MIDDLE: f64 = 6_755_399_441_055_744.0;
    const LARGEST: f64 = 1e15;
    let is_whole = |float: f64| (float.abs() < LARGEST) & (float + MIDDLE - MIDDLE == float);
    if floats.clone().fold(true, |all, float| all & is_whole(float)) {
        amounts.extend(floats.map(|float| (float + MIDDLE).to_bits().wrapping_sub(MIDDLE.to_bits()).cast_signed()));
        return Ok(());
    }
    floats.try_for_each(|float| exact_of_float(float).map(|number| amounts.push(number)))
}

/// One player's strategies.
#[derive(FromPyObject)]
pub(super) enum Strategies {
    /// This many, named by their numbers from 0. Writing those names here is faster than taking them from Python.
    Numbered(usize),
    Named(Vec<String>),
}

impl Strategies {
    fn names(&self) -> impl ExactSizeIterator<Item = impl ToString> {
        match self {
            Self::Numbered(count) => Either::Left((0..*count).map(Either::Left)),
            Self::Named(names) => Either::Right(names.iter().map(Either::Right)),
        }
    }
}

/// The caller has checked that there is an array of the strategies' shape for each player, or one and an opponent.
#[pyfunction]
#[expect(clippy::needless_pass_by_value, reason = "PyO3 hands over owned values")]
pub(super) fn matrix(
    arrays: Vec<Cells<'_>>,
    strategies: Vec<Strategies>,
    naming: (String, Option<Vec<String>>),
    are_costs: bool,
    opponent: Option<&str>,
) -> PyResult<Handle> {
    let opponent: Opponent = opponent.map(|word| chosen("opponent", word)).transpose()?.unwrap_or_default();
    let counts: Vec<usize> = strategies.iter().map(|own| own.names().len()).collect();
    let mut builder = MatrixBuilder::new(strategies.iter().map(Strategies::names));
    builder.naming = Naming { game: naming.0, players: naming.1 };
    let sense = if are_costs { Sense::Costs } else { Sense::Payoffs };
    builder.against(opponent);
    let matrix = builder.with_amounts(sense, |_, _| arrays.iter().map(|array| array.amounts(&counts)).collect())?;
    Ok(Handle(Game::Matrix(matrix)))
}
