//! Converts a game to plain Python values for `pickle`, and back.
//!
//! A game with parameters, rules or a map is stored as the file that it was made from. Any other arena (game graph) is
//! stored as JSON, and so is a matrix with probabilities. Any other matrix is stored as arrays, because it may have
//! more cells than a file is allowed to list.

use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyTuple};

use super::arrays::{Cells, Strategies, matrix};
use super::game::{Handle, Settings, read};
use crate::export::write;
use crate::formats::Format;
use crate::game::{Game, Matrix, Number};

/// The game's name, description and source, its players' names, and the note about how its file was converted.
type Texts = (String, String, String, Vec<String>, Option<String>);

/// The stored form of a game.
#[derive(FromPyObject)]
pub(super) enum Contents<'py> {
    /// A file's name and contents, and the values that were given to its parameters.
    File(String, Bound<'py, PyBytes>, Settings<'py>),
    /// The arguments of [`matrix`]: each player's numbers, the strategies' names, whether the numbers are costs, and
    /// the kind of opponent.
    Arrays(Vec<Cells<'py>>, Vec<Vec<String>>, bool, Option<String>),
}

/// Returns the arguments from which [`restore`] rebuilds the game.
#[pyfunction]
pub(super) fn reduced<'py>(python: Python<'py>, handle: &Handle) -> PyResult<(Bound<'py, PyTuple>, Texts)> {
    let (game, about) = (&handle.0, handle.0.about());
    let file = |is_json, text: &str, set: Vec<(String, Number)>| {
        (if is_json { "game.json" } else { "game.yaml" }, PyBytes::new(python, text.as_bytes()), set)
            .into_pyobject(python)
    };
    let contents = match (&about.blueprint, game) {
        (Some(blueprint), _) => file(blueprint.is_json, &blueprint.text, blueprint.set.clone())?,
        (None, Game::Matrix(matrix)) if matrix.probabilities().is_none() => arrays(python, matrix)?,
        (None, _) => file(true, &write(game, Format::Json)?, Vec::new())?,
    };
    let [name, description, source] = [&about.name, &about.description, &about.source].map(String::clone);
    Ok((contents, (name, description, source, about.players.to_vec(), about.conversion.clone())))
}

/// Returns a matrix as the tuple that `PickledGame::Arrays` reads.
fn arrays<'py>(python: Python<'py>, matrix: &Matrix) -> PyResult<Bound<'py, PyTuple>> {
    let numbers = |player| matrix.cells().map(|cell| Number::exact(matrix.amounts(player).get(cell.0))).collect();
    let arrays: Vec<Vec<Number>> = matrix.deciders().iter().map(numbers).collect();
    let strategies: Vec<&[String]> = matrix.players().iter().map(|player| matrix.strategies(player)).collect();
    (arrays, strategies, !matrix.has_payoffs(), matrix.is_against_nature().then_some("nature")).into_pyobject(python)
}

/// Rebuilds a pickled game. The form of the arguments must never change, because existing pickles contain them.
#[pyfunction]
pub(super) fn restore(python: Python<'_>, contents: Contents<'_>, texts: Texts) -> PyResult<Handle> {
    let Handle(mut game) = match contents {
        Contents::File(name, bytes, set) => read(python, name.into(), Some(bytes.as_bytes()), set, None)?.0,
        Contents::Arrays(arrays, strategies, are_costs, opponent) => {
            let strategies = strategies.into_iter().map(Strategies::Named).collect();
            matrix(arrays, strategies, (String::new(), None), are_costs, opponent.as_deref())?
        }
    };
    let about = match &mut game {
        Game::Arena(arena) => &mut arena.about,
        Game::Matrix(matrix) => &mut matrix.about,
    };
    let players;
    (about.name, about.description, about.source, players, about.conversion) = texts;
    for (player, name) in about.players().iter().zip(players) {
        about.players[player] = name;
    }
    Ok(Handle(game))
}
