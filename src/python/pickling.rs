//! Converts a game to plain Python values for `pickle`, and back.
//!
//! The stored form depends on the game:
//!
//! - If the game's file has parameters, rules, a tile map or a range of strategies, the text of that file is stored.
//! - Otherwise, an arena (a game graph) is stored as JSON. So is a matrix whose columns have probabilities.
//! - All other matrices are stored as arrays, because a matrix can exceed the size limit for game files.

use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyTuple};

use super::arrays::{CellValues, StrategyNames, matrix};
use super::game::{Handle, ParameterValues, read};
use crate::export::write;
use crate::formats::Format;
use crate::game::{Game, Matrix, Number};

/// The texts that describe a game, as the tuple (name, description, source, player names, note). The note says how the
/// game was converted from another file format.
type GameTexts = (String, String, String, Vec<String>, Option<String>);

/// The stored form of a game.
#[derive(FromPyObject)]
pub(super) enum PickledGame<'py> {
    /// A file's name and contents, and the values that were given to its parameters.
    File(String, Bound<'py, PyBytes>, ParameterValues<'py>),
    /// The arguments of [`matrix`]: each player's numbers, the strategies' names, whether the numbers are costs, and
    /// the kind of opponent.
    Arrays(Vec<CellValues<'py>>, Vec<Vec<String>>, bool, Option<String>),
}

/// Returns the arguments from which [`restore`] rebuilds the game.
#[pyfunction]
pub(super) fn reduced<'py>(python: Python<'py>, handle: &Handle) -> PyResult<(Bound<'py, PyTuple>, GameTexts)> {
    let (game, info) = (&handle.0, handle.0.info());
    let file = |is_json, text: &str, set: Vec<(String, Number)>| {
        (if is_json { "game.json" } else { "game.yaml" }, PyBytes::new(python, text.as_bytes()), set)
            .into_pyobject(python)
    };
    let contents = match (&info.template, game) {
        (Some(template), _) => file(template.is_json, &template.text, template.overrides.clone())?,
        (None, Game::Matrix(matrix)) if matrix.probabilities().is_none() => arrays(python, matrix)?,
        (None, _) => file(true, &write(game, Format::Json)?, Vec::new())?,
    };
    let [name, description, source] = [&info.name, &info.description, &info.source].map(String::clone);
    Ok((contents, (name, description, source, info.player_names.to_vec(), info.conversion_note.clone())))
}

/// Returns a matrix as the tuple that `PickledGame::Arrays` reads.
fn arrays<'py>(python: Python<'py>, matrix: &Matrix) -> PyResult<Bound<'py, PyTuple>> {
    let numbers = |player| matrix.cells().map(|cell| Number::exact(matrix.amounts(player).get(cell.0))).collect();
    let arrays: Vec<Vec<Number>> = matrix.deciding_players().iter().map(numbers).collect();
    let strategies: Vec<&[String]> = matrix.players().iter().map(|player| matrix.strategies(player)).collect();
    (arrays, strategies, !matrix.has_payoffs(), matrix.is_against_nature().then_some("nature")).into_pyobject(python)
}

/// Rebuilds a pickled game. The form of the arguments must never change, because existing pickles contain them.
#[pyfunction]
pub(super) fn restore(python: Python<'_>, contents: PickledGame<'_>, texts: GameTexts) -> PyResult<Handle> {
    let Handle(mut game) = match contents {
        PickledGame::File(name, bytes, set) => read(python, name.into(), Some(bytes.as_bytes()), set, None)?.0,
        PickledGame::Arrays(arrays, strategies, are_costs, opponent) => {
            let strategies = strategies.into_iter().map(StrategyNames::Named).collect();
            matrix(arrays, strategies, (String::new(), None), are_costs, opponent.as_deref())?
        }
    };
    let info = match &mut game {
        Game::Arena(arena) => &mut arena.info,
        Game::Matrix(matrix) => &mut matrix.info,
    };
    let players;
    (info.name, info.description, info.source, players, info.conversion_note) = texts;
    for (player, name) in info.players().iter().zip(players) {
        info.player_names[player] = name;
    }
    Ok(Handle(game))
}
