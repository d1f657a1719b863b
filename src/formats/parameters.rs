//! Rebuilds a game with other values for its parameters, and parses the values that a user types.
//!
//! A parameter is a named number under `parameters` in a game file, which the file's formulas can use. Such a game
//! keeps the text of its file in a `GameTemplate`, so that the text can be read again.

#[cfg(feature = "explorer")]
use super::common::{Problem, Span, parse_number};
use super::common::{ReadError, ReadSettings, Strictness};
#[cfg(feature = "explorer")]
use super::formula::NumberRange;
use super::read::{read_bytes, unknown_parameter};
use crate::game::{Game, GameTemplate, Number};

/// The largest number of values in a range that a user types.
#[cfg(feature = "explorer")]
const MAX_VALUES: usize = 1000;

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
    let set: Vec<_> = template
        .overrides
        .iter()
        .cloned()
        .chain(values.iter().map(|(name, value)| ((*name).to_owned(), value.clone())))
        .collect();
    read_bytes(
        template.text.as_bytes().to_vec(),
        file,
        Strictness::Load,
        &ReadSettings { parameters: set, ..ReadSettings::default() },
    )
    .map(|reading| reading.game)
}

/// Parses a parameter's name and value from a text such as `penalty=5`.
#[cfg(feature = "explorer")]
pub(crate) fn parse_setting(text: &str) -> Result<(String, Number), String> {
    let (name, value) = text.split_once('=').ok_or("write a name and a number, as in penalty=5")?;
    let value = parse_number(value, Span::default()).map_err(|problem| in_one_line(&problem))?;
    Ok((name.trim().to_owned(), Number::exact(value)))
}

/// Parses a parameter's name and a range of values, such as `penalty=2..49` or `share=0..1:0.25`.
///
/// The number after the colon is the step, which is 1 by default. A single value is also accepted.
#[cfg(feature = "explorer")]
pub(crate) fn parse_parameter_range(text: &str) -> Result<(String, Vec<Number>), String> {
    let (name, range) =
        text.split_once('=').ok_or("write a name and a range, as in penalty=2..49 or share=0..1:0.25")?;
    let (ends, step) = range.split_once(':').unwrap_or((range, "1"));
    let (from, to) = ends.split_once("..").unwrap_or((ends, ends));
    let [from, to, step] =
        [from, to, step].map(|part| parse_number(part, Span::default()).map_err(|problem| in_one_line(&problem)));
    let values =
        NumberRange::new([from?, to?, step?], MAX_VALUES, Span::default()).map_err(|problem| in_one_line(&problem))?;
    let values: Vec<Number> = values.map(Number::exact).collect();
    if values.is_empty() {
        Err("the range is empty: put the lower end first, or give a negative step".to_owned())
    } else {
        Ok((name.trim().to_owned(), values))
    }
}

#[cfg(feature = "explorer")]
fn in_one_line(problem: &Problem) -> String {
    format!("{}: {}", problem.cause, problem.help)
}
