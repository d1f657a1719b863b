//! Reads the inputs that several commands share: the game, the chosen player and a strategy file.

use std::path::Path;

use super::arguments::GameFile;
use super::failure::Failure;
use super::output::tell;
use super::progress::with_progress;
use crate::explorer::host::Origin;
use crate::formats::common::{Rigour, Word, player_named};
use crate::formats::strategy_file::{self, StrategyOptions};
use crate::game::{Game, Player};
use crate::solve::{AnyStrategy, Control};

/// Reads the game that `input` names, and prints any warnings to standard error.
pub(super) fn load(input: &GameFile, control: &Control) -> Result<Game, Failure> {
    control.begin("reading the game");
    let reading = with_progress(control, || {
        crate::disk::read(&crate::disk::origin_of(&input.file), Rigour::Load, &input.reading.wishes())
    })?;
    if !reading.warnings.is_empty() {
        tell(&reading.warnings);
    }
    Ok(reading.game)
}

/// Returns the player that a flag names, by number or by name. Returns `Ok(None)` if the flag was not given.
pub(super) fn chosen_player(game: &Game, name: Option<&str>) -> Result<Option<Player>, Failure> {
    let player = name.map(|name| player_named(game.about(), &Word::unplaced(name))).transpose();
    player.map_err(|problem| Failure::Usage(format!("{}; {}", problem.cause, problem.mend)))
}

/// Reads a strategy file for `game`. The path `-` means standard input.
///
/// `input` says where the game came from. If `player` is given, the strategy must belong to that player.
pub(super) fn load_strategy(
    path: &Path,
    input: &GameFile,
    game: &Game,
    player: Option<Player>,
) -> Result<AnyStrategy, Failure> {
    let origin = if path == Path::new("-") { Origin::StandardInput } else { Origin::File(path.to_owned()) };
    if origin == Origin::StandardInput && input.file == path {
        return Err(Failure::Usage("the game and the strategy cannot both come from standard input".to_owned()));
    }
    let options = StrategyOptions { player, ..StrategyOptions::default() };
    let written = strategy_file::read(game, crate::disk::strategy_bytes(&origin)?, &origin.name(), options)?;
    Ok(AnyStrategy::from_written(game, written))
}
