//! The parts of the game reader that the readers of lessons and strategies share.

#[cfg(feature = "explorer")]
pub(crate) use super::fields::optional_text;
pub(crate) use super::fields::{entries, fields, list, name, required};
use super::syntax::document::Document;
pub(crate) use super::syntax::document::{Syntax, Value};
use super::syntax::yaml_properties::prepare;
use crate::formats::common::Problem;
#[cfg(feature = "explorer")]
use crate::{
    formats::common::{Problems, Rigour},
    game::{Game, Number},
};

/// Parses a text, and calls `read` with its outermost value. The error is a mistake of syntax.
pub(crate) fn with_root<T>(syntax: Syntax, source: &str, read: impl FnOnce(Value) -> T) -> Result<T, Problem> {
    let text = if syntax == Syntax::Yaml { prepare(source)? } else { source.into() };
    Ok(read(Document::quick(&text, syntax)?.exact()?.root()))
}

/// Returns the names under the key `parameters` of a game that has been read without mistakes.
#[cfg(feature = "explorer")]
pub(crate) fn parameter_names(game: Value) -> Vec<String> {
    let all = |map| entries(map, &mut Problems::default()).into_iter().flatten();
    let section = all(game).find(|(key, _)| key.text().is_some_and(|key| key.eq_ignore_ascii_case("parameters")));
    section
        .into_iter()
        .flat_map(|section| all(section.1))
        .filter_map(|(key, _)| Some(key.text()?.into_owned()))
        .collect()
}

/// Reads a game that stands inside another file. `set` gives its parameters other values.
#[cfg(feature = "explorer")]
pub(crate) fn game(
    value: Value,
    source: &str,
    rigour: Rigour,
    set: &[(String, Number)],
    problems: &mut Problems,
) -> Option<Game> {
    // A reader stops early once there are errors, and those of another game are not its own.
    let mut own = Problems::default();
    let game = super::game(value, (source, None), rigour, set, &mut own).filter(|_| !own.has_errors());
    problems.append(own);
    game
}
