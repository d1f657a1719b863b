//! Reads the inputs that several commands share: the game, the chosen player and a strategy file.

use std::path::Path;

use super::arguments::GameFileArgs;
use super::failure::Failure;
use super::output::print_to_stderr;
use super::progress::with_progress;
use crate::explorer::host::Origin;
use crate::formats::common::{SpannedText, Strictness, player_named};
use crate::formats::strategy_file::{self, StrategyOptions};
use crate::game::{Game, Player};
use crate::solve::{AnyStrategy, Control};

/// Reads the game that `input` names, and prints any warnings to standard error.
pub(super) fn load(input: &GameFileArgs, control: &Control) -> Result<Game, Failure> {
    control.begin_task("reading the game");
    let reading = with_progress(control, || {
        crate::disk::read(&crate::disk::origin_of(&input.file), Strictness::Load, &input.reading.read_settings())
    })?;
    if !reading.warnings.is_empty() {
        print_to_stderr(&reading.warnings);
    }
    Ok(reading.game)
}

/// Returns the player that the user chose with a flag such as `--player`. `name` is the flag's value, which is a
/// player's name or number. Returns `Ok(None)` if `name` is `None`.
pub(super) fn chosen_player(game: &Game, name: Option<&str>) -> Result<Option<Player>, Failure> {
    let player = name.map(|name| player_named(game.info(), &SpannedText::without_span(name))).transpose();
    player.map_err(|problem| Failure::Usage(format!("{}; {}", problem.cause, problem.help)))
}

/// Reads a strategy file for `game`. The path `-` means standard input.
///
/// `input` says where the game came from. If `player` is given, the strategy must belong to that player.
pub(super) fn load_strategy(
    path: &Path,
    input: &GameFileArgs,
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
