//! Builds a matrix game from Python lists or numpy arrays. `regret_explorer/_arrays.py` prepares the arguments.

use itertools::Either;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyIterator};

use super::conversions::{exact, exact_of_float, parse_choice};
use super::game::Handle;
use crate::formats::common::Problem;
use crate::formats::{GivenNames, MatrixBuilder};
use crate::game::{Amounts, Game, Opponent, Sense};

/// One player's numbers for all cells, in row-major order: the last player's choice changes fastest.
#[derive(FromPyObject)]
pub(super) enum CellValues<'py> {
    /// The raw bytes of 64-bit numbers. The iterator yields them in pieces that are small enough for the processor's
    /// cache. The `bool` is true for floats, and false for integers.
    Packed(bool, Bound<'py, PyIterator>),
    /// One Python object for each cell.
    Objects(Vec<Bound<'py, PyAny>>),
}

impl CellValues<'_> {
    /// Converts the cells to exact numbers.
    ///
    /// `counts` holds each player's number of strategies. It is needed only to report the index of an invalid cell.
    fn amounts(&self, counts: &[usize]) -> Result<Amounts, Problem> {
        let mut amounts = Amounts::with_capacity(counts.iter().product());
        self.append_to(&mut amounts).map_err(|problem| {
            let place = amounts.len();
            let index = |axis: usize| place / counts[axis + 1..].iter().product::<usize>() % counts[axis];
            problem.with_context(&format!("at the index {:?}", (0..counts.len()).map(index).collect::<Vec<_>>()))
        })?;
        Ok(amounts)
    }

    /// Appends the numbers to `amounts` in order. Stops with an error at the first cell that does not hold a number.
    fn append_to(&self, amounts: &mut Amounts) -> Result<(), Problem> {
        match self {
            Self::Objects(objects) => objects.iter().try_for_each(|object| exact(object).map(|one| amounts.push(one))),
            Self::Packed(are_floats, pieces) => pieces.clone().try_for_each(|piece| {
                let piece = piece.and_then(|piece| Ok(piece.cast_into::<PyBytes>()?));
                let piece = piece.map_err(|error| Problem::without_span(error.to_string(), "check the array"))?;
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

/// Converts floats to exact numbers, and appends them to `amounts`.
///
/// Each float is printed as a decimal, and that text is parsed. So 0.1 becomes exactly one tenth. This is slow, so a
/// faster conversion is used if all the floats are whole numbers.
#[expect(clippy::float_cmp, reason = "only a float that is exactly whole may skip the printing")]
#[expect(
    clippy::needless_bitwise_bool,
    reason = "`&&` would keep the processor from checking several floats at a time"
)]
fn append_floats(amounts: &mut Amounts, mut floats: impl Iterator<Item = f64> + Clone) -> Result<(), Problem> {
    // The faster conversion uses only operations that the processor can apply to several floats at once (SIMD). A cast
    // with `as` is not such an operation.
    //
    // Between 2^52 and 2^53, every float is an integer. Adding 1 to such a float also adds 1 to its bit pattern.
    // `MIDDLE` is in the middle of that range, so `float + MIDDLE` is rounded to an integer. Subtracting the bit
    // pattern of `MIDDLE` from the bit pattern of this sum gives `float` as an integer.
    const MIDDLE: f64 = 6_755_399_441_055_744.0;
    const LARGEST: f64 = 1e15;
    let is_whole = |float: f64| (float.abs() < LARGEST) & (float + MIDDLE - MIDDLE == float);
    if floats.clone().fold(true, |all, float| all & is_whole(float)) {
        amounts.extend(floats.map(|float| (float + MIDDLE).to_bits().wrapping_sub(MIDDLE.to_bits()).cast_signed()));
        return Ok(());
    }
    floats.try_for_each(|float| exact_of_float(float).map(|number| amounts.push(number)))
}

/// The names of one player's strategies.
#[derive(FromPyObject)]
pub(super) enum StrategyNames {
    /// The number of strategies, which are named `0`, `1`, and so on. Creating these names in Rust is faster than
    /// passing them from Python.
    Numbered(usize),
    Named(Vec<String>),
}

impl StrategyNames {
    fn names(&self) -> impl ExactSizeIterator<Item = impl ToString> {
        match self {
            Self::Numbered(count) => Either::Left((0..*count).map(Either::Left)),
            Self::Named(names) => Either::Right(names.iter().map(Either::Right)),
        }
    }
}

/// Builds a matrix game. `naming` holds the game's name and the players' names.
///
/// The caller must have checked that each array has one cell for every combination of strategies.
///
/// `arrays` normally holds one array for each player. It may hold a single array if `opponent` names a kind of opponent
/// who needs no array. An example is `nature`, which means that the columns are events that may happen and not a
/// player's choices.
#[pyfunction]
#[expect(clippy::needless_pass_by_value, reason = "PyO3 hands over owned values")]
pub(super) fn matrix(
    arrays: Vec<CellValues<'_>>,
    strategies: Vec<StrategyNames>,
    naming: (String, Option<Vec<String>>),
    are_costs: bool,
    opponent: Option<&str>,
) -> PyResult<Handle> {
    let opponent: Opponent = opponent.map(|word| parse_choice("opponent", word)).transpose()?.unwrap_or_default();
    let counts: Vec<usize> = strategies.iter().map(|own| own.names().len()).collect();
    let mut builder = MatrixBuilder::new(strategies.iter().map(StrategyNames::names));
    builder.naming = GivenNames { game: naming.0, players: naming.1 };
    let sense = if are_costs { Sense::Costs } else { Sense::Payoffs };
    builder.against(opponent);
    let matrix = builder.with_amounts(sense, |_, _| arrays.iter().map(|array| array.amounts(&counts)).collect())?;
    Ok(Handle(Game::Matrix(matrix)))
}
