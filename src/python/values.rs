//! Numbers, players, words and errors, between the crate and Python.

use std::fmt::Display;
use std::path::Path;

use clap::ValueEnum;
use itertools::Itertools;
use pyo3::exceptions::{PyFileExistsError, PyOSError};
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyInt, PyString};
use pyo3::{IntoPyObjectExt, intern};

use crate::explorer::host::{Existing, SaveError};
use crate::formats::common::{Problem, Span, Word, parse_number, player_named, quoted};
use crate::formats::{ReadError, WriteError};
use crate::game::{About, Exact, Number, Player};
use crate::solve::{Limit, Status};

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

fn with_mend(limit: &Limit) -> String {
    if matches!(limit, Limit::Size { .. }) { format!("{limit}; raise it with max_size") } else { limit.to_string() }
}

/// Returns a status as scripts know it, with the message of its limit if it has one.
pub(super) fn status(status: &Status) -> (&'static str, Option<String>) {
    (status.word(), if let Status::Stopped(limit) = status { Some(with_mend(limit)) } else { None })
}

pub(super) fn save(path: &Path, text: &str, may_replace: bool) -> PyResult<()> {
    let existing = if may_replace { Existing::Replace } else { Existing::Keep };
    crate::disk::save(path, text.as_bytes(), existing).map_err(|error| match error {
        SaveError::Exists(_) => PyFileExistsError::new_err(format!("{error}; pass replace=True to replace it")),
        SaveError::Failed(..) => PyOSError::new_err(error.to_string()),
    })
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

/// Converts a Python or numpy number. A float means the shortest decimal that stands for it, at its own precision.
pub(super) fn exact(value: &Bound<'_, PyAny>) -> Result<Exact, Problem> {
    if let Some(whole) = value.cast::<PyInt>().ok().and_then(|whole| whole.extract().ok()) {
        return Ok(Exact::Whole(whole));
    }
    match value.cast::<PyFloat>() {
        Ok(float) => exact_of_float(float.value()),
        Err(_) => parse_number(&numpy_text(value).unwrap_or_else(|| value.to_string()), Span::default()),
    }
}

/// Returns the decimal number that a float prints as, so that 0.1 is exactly one tenth.
pub(super) fn exact_of_float(float: f64) -> Result<Exact, Problem> {
    parse_number(&format!("{float:?}"), Span::default())
}

/// Returns the text of a single numpy number. `str` would not do, because numpy's print options change what it gives.
fn numpy_text(value: &Bound<'_, PyAny>) -> Option<String> {
    let python = value.py();
    let dtype = value.getattr_opt(intern!(python, "dtype")).ok()??;
    // Indexing with an empty tuple turns an array without axes into a scalar, and leaves a scalar as it is.
    let scalar = value.get_item(()).ok()?;
    let text = match dtype.getattr(intern!(python, "kind")).ok()?.extract().ok()? {
        'f' => python.import("numpy").ok()?.call_method1("format_float_positional", (scalar,)),
        'i' | 'u' => scalar.call_method0("item"),
        _ => return None,
    };
    Some(text.ok()?.to_string().trim_end_matches('.').to_owned())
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
