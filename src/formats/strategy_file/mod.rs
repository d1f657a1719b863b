//! Strategy files, in YAML or JSON. One names a player and her moves in an arena, or her choice in a matrix.

mod moves;
mod read;
mod states;
mod write;

pub(crate) use read::{StrategyOptions, read};
pub(crate) use write::write;
