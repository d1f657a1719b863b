//! Numbers, players, words and errors, between the crate and Python.

use std::fmt::Display;

use clap::ValueEnum;
use itertools::Itertools;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyInt, PyString};

use crate::formats::common::{Problem, Span, Word, parse_number, player_named, quoted};
use crate::formats::{ReadError, WriteError};
use crate::game::{About, Exact, Number, Player};
use crate::solve::Limit;

pyo3::import_exception!(regret_explorer, GameError);
pyo3::import_exception!(regret_explorer, LimitError);

pub(super) fn refusal(message: impl Display) -> PyErr {
    GameError::new_err(message.to_string())
}

impl From<ReadError> for PyErr {
    fn from(error: ReadError) -> Self {
        refusal(error)
    }
}

impl From<WriteError> for PyErr {
    fn from(error: WriteError) -> Self {
        refusal(error)
    }
}

impl From<Problem> for PyErr {
    fn from(problem: Problem) -> Self {
        refusal(format_args!("{}; {}", problem.cause, problem.mend))
    }
}

impl From<Limit> for PyErr {
    fn from(limit: Limit) -> Self {
        LimitError::new_err(with_mend(&limit))
    }
}

pub(super) fn with_mend(limit: &Limit) -> String {
    if matches!(limit, Limit::Size { .. }) { format!("{limit}; raise it with max_size") } else { limit.to_string() }
}

/// An `int`, a `Fraction` or an infinite `float`.
impl<'py> IntoPyObject<'py> for Number {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, python: Python<'py>) -> PyResult<Self::Output> {
        match self.fraction() {
            None => (if self == Self::INFINITY { f64::INFINITY } else { f64::NEG_INFINITY }).into_bound_py_any(python),
            Some(Exact::Whole(whole)) => whole.into_bound_py_any(python),
            Some(large) if large.is_integer() => python.get_type::<PyInt>().call1((large.to_string(),)),
            Some(fraction) => python.import("fractions")?.call_method1("Fraction", (fraction.to_string(),)),
        }
    }
}

/// A number means what it prints as, which for a float is its shortest decimal.
pub(super) fn exact(value: &Bound<'_, PyAny>) -> Result<Exact, Problem> {
    if let Some(whole) = value.cast::<PyInt>().ok().and_then(|whole| whole.extract().ok()) {
        return Ok(Exact::Whole(whole));
    }
    let text = value.cast::<PyFloat>().map_or_else(|_| value.to_string(), |float| format!("{:?}", float.value()));
    parse_number(&text, Span::default())
}

/// The player that a number from 1 or a name stands for.
pub(super) fn player(about: &About, value: &Bound<'_, PyAny>) -> Result<Player, Problem> {
    let number = (!value.is_instance_of::<PyString>()).then(|| value.extract().ok()).flatten();
    let numbered = number.and_then(Player::numbered).filter(|&player| about.players().contains(player));
    numbered.map_or_else(|| player_named(about, &Word::unplaced(value.to_string())), Ok)
}

/// One of the words that the command line takes for the same choice.
pub(super) fn chosen<T: ValueEnum>(what: &str, word: &str) -> PyResult<T> {
    T::from_str(word, true).map_err(|_| {
        let all = T::value_variants().iter().filter_map(T::to_possible_value).map(|value| quoted(value.get_name()));
        refusal(format_args!("there is no {what} {}; choose one of {}", quoted(word), all.format(", ")))
    })
}
