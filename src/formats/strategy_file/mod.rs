//! Reads and writes strategy files, which hold one player's strategy in YAML or JSON.
//!
//! For an arena (a game graph), the file has one of two keys. The key `moves` gives one move for each node. The key
//! `states` gives a strategy with memory, whose moves can depend on earlier moves. For a matrix game, the key `choice`
//! names one of the player's strategies.

mod moves;
mod read;
mod states;
mod write;

pub(crate) use read::{StrategyOptions, read};
pub(crate) use write::write;
