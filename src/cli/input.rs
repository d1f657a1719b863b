//! Reads the game and the player that a command names.

use super::arguments::GameFile;
use super::failure::Failure;
use super::output::tell;
use super::progress::with_progress;
use crate::formats::common::{Rigour, Word, player_named};
use crate::game::{Game, Player};
use crate::solve::Control;

/// Reads a game, and prints its warnings.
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

/// Returns the player that a flag names by number or by name, if the flag was given.
pub(super) fn chosen_player(game: &Game, name: Option<&str>) -> Result<Option<Player>, Failure> {
    let player = name.map(|name| player_named(game.about(), &Word::unplaced(name))).transpose();
    player.map_err(|problem| Failure::Usage(format!("{}; {}", problem.cause, problem.mend)))
}
