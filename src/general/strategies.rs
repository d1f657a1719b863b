//! The library's functions that read and write strategy files. Such a file lists the choices of one player.

use std::path::Path;

use crate::formats::read::file_bytes;
use crate::formats::strategy_file::{self, StrategyOptions};
use crate::formats::{Format, ReadError, WriteError};
use crate::game::Game;
use crate::solve::{AnyStrategy, Control};

/// Reads a strategy for a game from a YAML or JSON file.
///
/// # Errors
///
/// Fails if the file cannot be read, or for the reasons that [`parse_strategy`] lists.
pub fn load_strategy(game: &Game, path: impl AsRef<Path>) -> Result<AnyStrategy, ReadError> {
    parse_strategy(game, file_bytes(path.as_ref())?, &path.as_ref().display().to_string())
}

/// Reads a strategy for a game from a file's contents, such as `{player: Ann, moves: {A: go, C: stop}}`.
///
/// `name` is the file name that messages show. The contents are read as JSON if `name` ends in `.json`, and otherwise
/// as YAML.
///
/// # Errors
///
/// Fails if the contents name an unknown player, node or move. Also fails if the player can reach a node for which the
/// contents give no choice.
pub fn parse_strategy(game: &Game, contents: impl Into<Vec<u8>>, name: &str) -> Result<AnyStrategy, ReadError> {
    let written = strategy_file::read(game, contents.into(), name, StrategyOptions::default())?;
    Ok(AnyStrategy::from_written(game, written))
}

/// Returns a strategy as the text of a YAML or JSON file. The text leaves out the nodes that this strategy never
/// reaches.
///
/// # Errors
///
/// Fails if the format is not YAML or JSON, or if listing the choices exceeds the default size limit.
///
/// # Panics
///
/// Panics if the strategy is for another game.
pub fn write_strategy(game: &Game, strategy: &AnyStrategy, format: Format) -> Result<String, WriteError> {
    let written = strategy.to_written(game, &Control::default()).map_err(|limit| WriteError(limit.to_string()))?;
    strategy_file::write(game, &written, format)
}
