//! Reading, making and writing games of two players.

use std::path::Path;

use super::game::{Arena, Game, Matrix};
use crate::formats::common::{Problem, quoted};
use crate::formats::{self, Family, Format, ReadError, WriteError};
use crate::game::text::{counted, listed};
use crate::game::{self as general, Number};

/// Fails for a game of any other number of players.
impl TryFrom<general::Game> for Game {
    type Error = ReadError;

    fn try_from(game: general::Game) -> Result<Self, ReadError> {
        of_two(game, "game")
    }
}

fn of_two(game: general::Game, file: &str) -> Result<Game, ReadError> {
    if game.players().len() != 2 {
        let who = listed(game.about().players.iter().map(|name| quoted(name)), 6);
        let cause = format!(
            "this game has {} ({who}), and this function is for games of two players",
            counted(game.players().len(), "player")
        );
        return Err(ReadError::new(
            file,
            Problem::anywhere(cause, "use the function of the same name in `regret::general`"),
        ));
    }
    Ok(match game {
        general::Game::Arena(arena) => Game::Arena(Arena(arena)),
        general::Game::Matrix(matrix) => Game::Matrix(Matrix(matrix)),
    })
}

/// Reads a game from a YAML, JSON, DOT, `.efg` or `.nfg` file, or from a table of payoffs.
///
/// # Errors
///
/// If the file cannot be read, is past a limit, has mistakes, or has not exactly two players.
pub fn load(path: impl AsRef<Path>) -> Result<Game, ReadError> {
    of_two(formats::load(&path)?, &path.as_ref().display().to_string())
}

/// Reads a game from a file's contents. The name appears in messages, and its extension hints at the format.
///
/// # Errors
///
/// If the contents are past a limit, have mistakes, or have not exactly two players.
pub fn parse(contents: impl Into<Vec<u8>>, name: &str) -> Result<Game, ReadError> {
    of_two(formats::parse(contents, name)?, name)
}

/// The built-in game of this name, such as `centipede`. `regret list` prints them all; those of more than two
/// players are in [`general`](crate::general) only.
pub fn built_in(name: &str) -> Option<Game> {
    formats::built_in(name)?.try_into().ok()
}

/// The game that the same file gives with other values for some of its [parameters](Game::parameters).
///
/// # Errors
///
/// If the game has no such parameter, if a value is infinite, or if the values make a mistake of the file.
pub fn with_parameters(game: &Game, values: &[(&str, Number)]) -> Result<Game, ReadError> {
    formats::with_parameters(&game.clone().into(), values)?.try_into()
}

/// An arena of about `nodes` nodes, with costs uniform from 1 to `highest_cost`. The same seed gives the same arena.
///
/// A grid, a random arena or a corridor has about 3.5 edges to a node.
///
/// # Errors
///
/// If `nodes` is not between 2 and 20 million, or if the costs are 0 or could overflow.
pub fn generate(family: Family, nodes: usize, highest_cost: u64, seed: u64) -> Result<Arena, ReadError> {
    formats::generate(family, 2, nodes, highest_cost, seed).map(Arena)
}

/// A game as the text of a file.
///
/// # Errors
///
/// If the format cannot hold this game.
pub fn write(game: &Game, format: Format) -> Result<String, WriteError> {
    crate::export::write(&game.clone().into(), format)
}
