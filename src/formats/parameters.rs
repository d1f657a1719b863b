//! Rebuilds a game with other values for its parameters.
//!
//! A parameter is a named number under `parameters` in a game file, which the file's formulas can use. Such a game
//! keeps the text of its file in a `GameTemplate`, so that the text can be read again.

use super::common::{ReadError, ReadSettings, Strictness};
use super::read::{read_bytes, unknown_parameter};
use crate::game::{Game, GameTemplate, Number};

fn file_name(template: &GameTemplate) -> &'static str {
    if template.is_json { "game.json" } else { "game.yaml" }
}

/// Rebuilds a game from its file, with other values for some of its [parameters](Game::parameters).
///
/// # Errors
///
/// Fails if the game has no such parameter, if a value is infinite, or if the file is not valid with the new values.
pub fn with_parameters(game: &Game, values: &[(&str, Number)]) -> Result<Game, ReadError> {
    rebuild(game, values, None)
}

/// Rebuilds a game like [`with_parameters`]. `file` is the file name to show in error messages.
pub(crate) fn rebuild(game: &Game, values: &[(&str, Number)], file: Option<&str>) -> Result<Game, ReadError> {
    let template = game.info().template.as_ref();
    let file = file.or(template.map(file_name)).unwrap_or("game");
    if let Some(problem) = values.iter().find_map(|(name, _)| unknown_parameter(game, name)) {
        return Err(ReadError::new(file, problem));
    }
    let Some(template) = template else { return Ok(game.clone()) };
    let overrides: Vec<_> = template
        .overrides
        .iter()
        .cloned()
        .chain(values.iter().map(|(name, value)| ((*name).to_owned(), value.clone())))
        .collect();
    read_bytes(
        template.text.as_bytes().to_vec(),
        file,
        Strictness::Load,
        &ReadSettings { parameters: overrides, ..ReadSettings::default() },
    )
    .map(|reading| reading.game)
}
