//! Graphviz's DOT language.

mod arena;
mod flat;
mod statements;
mod text;
mod tokens;
mod unused;

use super::common::{Problem, Problems, Rigour};
use crate::game::Arena;

pub(super) fn read(source: &str, rigour: Rigour, problems: &mut Problems) -> Result<Option<Arena>, Problem> {
    Ok(arena::to_arena(&statements::flatten(source)?, rigour, problems))
}
