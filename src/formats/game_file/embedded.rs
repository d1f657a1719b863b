//! The reader's parts, for a YAML file that holds games among other things.

pub(crate) use super::fields::{entries, fields, list, name, optional_text, required};
pub(crate) use super::syntax::document::Value;
use super::syntax::document::{Document, Syntax};
use super::syntax::yaml_properties::prepare;
use crate::formats::common::{Problem, Problems, Rigour};
use crate::game::Game;

/// The error is a mistake of syntax.
pub(crate) fn with_root<T>(source: &str, read: impl FnOnce(Value) -> T) -> Result<T, Problem> {
    let text = prepare(source)?;
    Ok(read(Document::quick(&text, Syntax::Yaml)?.exact()?.root()))
}

pub(crate) fn game(value: Value, source: &str, rigour: Rigour, problems: &mut Problems) -> Option<Game> {
    // A reader stops early once there are errors, and those of another game are not its own.
    let mut own = Problems::default();
    let game = super::game(value, (source, None), rigour, &[], &mut own).filter(|_| !own.has_errors());
    problems.append(own);
    game
}
