//! Converts values between Rust and Python: numbers, players, errors, and words that select an option. The other files
//! of the Python module call these functions.

use std::fmt::Display;
use std::path::Path;

use clap::ValueEnum;
use itertools::Itertools;
use pyo3::exceptions::{PyFileExistsError, PyOSError};
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyInt, PyString};
use pyo3::{IntoPyObjectExt, intern};

use crate::explorer::host::{IfExists, SaveError};
use crate::formats::common::{Problem, Span, SpannedText, parse_number, player_named, quoted};
use crate::formats::{ReadError, WriteError};
use crate::game::{Exact, GameInfo, Number, Player};
use crate::solve::{Limit, Status};

pyo3::import_exception!(regret_explorer, GameError);
pyo3::import_exception!(regret_explorer, LimitError);

/// Returns a Python `GameError` with this message.
pub(super) fn game_error(message: impl Display) -> PyErr {
    GameError::new_err(message.to_string())
}

impl From<ReadError> for PyErr {
    fn from(error: ReadError) -> Self {
        game_error(error)
    }
}

impl From<WriteError> for PyErr {
    fn from(error: WriteError) -> Self {
        game_error(error)
    }
}

impl From<Problem> for PyErr {
    fn from(problem: Problem) -> Self {
        game_error(format_args!("{}; {}", problem.cause, problem.help))
    }
}

impl From<Limit> for PyErr {
    fn from(limit: Limit) -> Self {
        LimitError::new_err(limit_message(&limit))
    }
}

/// Returns the message that says which limit the solver reached. For the size limit, the message also tells the user to
/// increase `max_size`.
fn limit_message(limit: &Limit) -> String {
    if matches!(limit, Limit::Size { .. }) { format!("{limit}; raise it with max_size") } else { limit.to_string() }
}

/// Returns the solver's status as a word, such as `stable`. If the solver reached a limit, also returns a message about
/// that limit.
pub(super) fn status(status: &Status) -> (&'static str, Option<String>) {
    (status.word(), if let Status::Stopped(limit) = status { Some(limit_message(limit)) } else { None })
}

/// Writes a file. Raises `FileExistsError` if the file exists and `may_replace` is false, and `OSError` for any other
/// failure.
pub(super) fn save(path: &Path, text: &str, may_replace: bool) -> PyResult<()> {
    let existing = if may_replace { IfExists::Replace } else { IfExists::Keep };
    crate::disk::save(path, text.as_bytes(), existing).map_err(|error| match error {
        SaveError::Exists(_) => PyFileExistsError::new_err(format!("{error}; pass replace=True to replace it")),
        SaveError::Failed(..) => PyOSError::new_err(error.to_string()),
    })
}

/// Converts a number to a Python `int` if it is whole, to a `float` if it is infinite, and otherwise to a `Fraction`.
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

/// Converts a Python or numpy number to an exact number.
///
/// A float is converted through the decimal text that Python or numpy prints for it. So 0.1 becomes exactly one tenth,
/// both as a `float32` and as a `float64`.
pub(super) fn exact(value: &Bound<'_, PyAny>) -> Result<Exact, Problem> {
    if let Some(whole) = value.cast::<PyInt>().ok().and_then(|whole| whole.extract().ok()) {
        return Ok(Exact::Whole(whole));
    }
    match value.cast::<PyFloat>() {
        Ok(float) => exact_of_float(float.value()),
        Err(_) => parse_number(&numpy_text(value).unwrap_or_else(|| value.to_string()), Span::default()),
    }
}

/// Converts a float to an exact number by printing it and parsing the text. So 0.1 becomes exactly one tenth.
pub(super) fn exact_of_float(float: f64) -> Result<Exact, Problem> {
    parse_number(&format!("{float:?}"), Span::default())
}

/// Returns the decimal text of a numpy scalar, or `None` for any other value.
///
/// Python's `str` is not used, because numpy's print options change its result.
fn numpy_text(value: &Bound<'_, PyAny>) -> Option<String> {
    let python = value.py();
    let dtype = value.getattr_opt(intern!(python, "dtype")).ok()??;
    // The value may be an array with zero dimensions. In numpy, `value[()]` turns such an array into a scalar, and
    // leaves a scalar unchanged.
    let scalar = value.get_item(()).ok()?;
    let text = match dtype.getattr(intern!(python, "kind")).ok()?.extract().ok()? {
        'f' => python.import("numpy").ok()?.call_method1("format_float_positional", (scalar,)),
        'i' | 'u' => scalar.call_method0("item"),
        _ => return None,
    };
    Some(text.ok()?.to_string().trim_end_matches('.').to_owned())
}

/// Returns the player that a Python value names. The value is a player's name, or a number counted from 1.
pub(super) fn player(info: &GameInfo, value: &Bound<'_, PyAny>) -> Result<Player, Problem> {
    let number = (!value.is_instance_of::<PyString>()).then(|| value.extract().ok()).flatten();
    let numbered = number.and_then(Player::numbered).filter(|&player| info.players().contains(player));
    numbered.map_or_else(|| player_named(info, &SpannedText::without_span(value.to_string())), Ok)
}

/// Parses a word as a variant of `T`. The accepted words are the same as on the command line.
///
/// `option_name` is used in the error message. An example is "engine".
pub(super) fn parse_choice<T: ValueEnum>(option_name: &str, word: &str) -> PyResult<T> {
    T::from_str(word, true).map_err(|_| {
        let all = T::value_variants().iter().filter_map(T::to_possible_value).map(|value| quoted(value.get_name()));
        game_error(format_args!("there is no {option_name} {}; choose one of {}", quoted(word), all.format(", ")))
    })
}
