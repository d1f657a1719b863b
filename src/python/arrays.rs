//! A matrix from arrays.

use itertools::Either;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyIterator};

use super::game::Handle;
use super::values::{chosen, exact};
use crate::formats::common::Problem;
use crate::formats::{MatrixBuilder, Naming};
use crate::game::{Amounts, Game, Opponent, Sense};

/// One player's numbers, with the last player's choice changing fastest.
#[derive(FromPyObject)]
pub(super) enum Cells<'py> {
    /// Native 64-bit integers, in pieces small enough to stay in the cache.
    Packed(Bound<'py, PyIterator>),
    Objects(Vec<Bound<'py, PyAny>>),
}

impl Cells<'_> {
    fn amounts(&self, counts: &[usize]) -> Result<Amounts, Problem> {
        let mut amounts = Amounts::with_room_for(counts.iter().product());
        let objects = match self {
            Self::Packed(pieces) => {
                for piece in pieces.clone() {
                    let piece = piece.and_then(|piece| Ok(piece.cast_into::<PyBytes>()?));
                    let piece = piece.map_err(|error| Problem::anywhere(error.to_string(), "check the array"))?;
                    amounts.extend(piece.as_bytes().as_chunks().0.iter().map(|&unit| i64::from_ne_bytes(unit)));
                }
                return Ok(amounts);
            }
            Self::Objects(objects) => objects,
        };
        for (place, object) in objects.iter().enumerate() {
            let index = |axis: usize| place / counts[axis + 1..].iter().product::<usize>() % counts[axis];
            let at = || format!("at the index {:?}", (0..counts.len()).map(index).collect::<Vec<_>>());
            amounts.push(exact(object).map_err(|problem| problem.within(&at()))?);
        }
        Ok(amounts)
    }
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
    let matrix = builder
        .against(opponent)
        .with_amounts(sense, |_, _| arrays.iter().map(|array| array.amounts(&counts)).collect())?;
    Ok(Handle(Game::Matrix(matrix)))
}
