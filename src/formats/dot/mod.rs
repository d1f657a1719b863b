//! Reads an arena (a game graph) from a file in Graphviz's DOT language.
//!
//! `tokens` splits the text, and `statements` parses it into a flat list of nodes and edges. Then `arena` builds the
//! game from their attributes, and `unused` warns about attributes that have no effect.

mod arena;
mod flat;
mod statements;
mod text;
mod tokens;
mod unused;

use super::common::{Problem, Problems, Strictness};
use crate::game::Arena;

/// Reads a DOT file. Returns `Err` for a syntax error, and `Ok(None)` if errors in the game were added to `problems`.
pub(super) fn read(source: &str, strictness: Strictness, problems: &mut Problems) -> Result<Option<Arena>, Problem> {
    Ok(arena::to_arena(&statements::flatten(source)?, strictness, problems))
}
