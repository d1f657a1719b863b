//! Reads an arena (a game graph) from a file in Graphviz's DOT language.
//!
//! The module `tokens` splits the text, and the module `statements` parses the tokens into a list of nodes and edges.
//! Then the module `arena` builds the game from their attributes. The module `unused` warns about attributes that have
//! no effect.

mod arena;
mod flat;
mod statements;
mod text;
mod tokens;
mod unused;

use super::common::{Problem, Problems, Strictness};
use crate::game::Arena;

/// Reads a DOT file. Returns `Err` for a syntax error. If the syntax is valid but the game has mistakes, adds them to
/// `problems` and returns `Ok(None)`.
pub(super) fn read(source: &str, strictness: Strictness, problems: &mut Problems) -> Result<Option<Arena>, Problem> {
    Ok(arena::to_arena(&statements::flatten(source)?, strictness, problems))
}
