//! Reads and writes strategy files, which hold one player's strategy in YAML or JSON.
//!
//! For an arena (a game graph), the file gives a move for each node under `moves`, or a strategy with memory under
//! `states`. For a matrix, it names one of the player's strategies under `choice`.

mod moves;
mod read;
mod states;
mod write;

pub(crate) use read::{StrategyOptions, read};
pub(crate) use write::write;
