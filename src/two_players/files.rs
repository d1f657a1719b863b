//! The library's functions that read, generate and write two-player games.
//!
//! The module `general` has the same functions for any number of players. Each function here calls its counterpart
//! there, and makes sure that the game has two players.

use std::path::Path;

use super::game::{Arena, Game, Matrix};
use crate::formats::common::{Problem, quoted};
use crate::formats::{self, Family, Format, ReadError, WriteError};
use crate::game::text::{counted, listed};
use crate::game::{self as general, Number};

/// The conversion fails unless the game has exactly two players.
impl TryFrom<general::Game> for Game {
    type Error = ReadError;

    fn try_from(game: general::Game) -> Result<Self, ReadError> {
        require_two_players(game, "game")
    }
}

/// Converts a `general::Game` to a two-player game. Fails if the game does not have exactly two players. `file` is the
/// file name for the error message.
fn require_two_players(game: general::Game, file: &str) -> Result<Game, ReadError> {
    if game.players().len() != 2 {
        let who = listed(game.info().player_names.iter().map(|name| quoted(name)), 6);
        let cause = format!(
            "this game has {} ({who}), and this function is for games of two players",
            counted(game.players().len(), "player")
        );
        return Err(ReadError::new(
            file,
            Problem::without_span(cause, "use the function of the same name in `regret::general`"),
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
/// Fails if the file cannot be read, exceeds a limit or has mistakes, or if the game does not have exactly two players.
pub fn load(path: impl AsRef<Path>) -> Result<Game, ReadError> {
    require_two_players(formats::load(&path)?, &path.as_ref().display().to_string())
}

/// Reads a game from a file's contents. `name` is the file name that messages show, and its extension helps to choose
/// the format.
///
/// # Errors
///
/// Fails if the contents exceed a limit or have mistakes, or if the game does not have exactly two players.
pub fn parse(contents: impl Into<Vec<u8>>, name: &str) -> Result<Game, ReadError> {
    require_two_players(formats::parse(contents, name)?, name)
}

/// Returns the built-in game with this name, such as `centipede`. The command `regret list` prints all the names.
///
/// Returns `None` if there is no such game, or if it does not have two players. For other numbers of players, use the
/// module [`general`](crate::general).
pub fn built_in(name: &str) -> Option<Game> {
    formats::built_in(name)?.try_into().ok()
}

/// Returns a copy of a game in which some [parameters](Game::parameters) have new values. The copy is built from the
/// text of the game's file.
///
/// # Errors
///
/// Fails if the game has no such parameter, if a value is infinite, or if the file is invalid with these values.
pub fn with_parameters(game: &Game, values: &[(&str, Number)]) -> Result<Game, ReadError> {
    formats::with_parameters(&game.clone().into(), values)?.try_into()
}

/// Generates an arena (a game graph). `nodes` is the approximate number of nodes. The same seed gives the same arena.
///
/// Random costs are chosen uniformly from 1 to `highest_cost`. A centipede has no random costs. In the families "grid",
/// "random" and "corridor", there are about 3.5 edges per node.
///
/// # Errors
///
/// Fails if `nodes` is not between 2 and 20 million, or if `highest_cost` is 0 or so large that a sum could overflow.
pub fn generate(family: Family, nodes: usize, highest_cost: u64, seed: u64) -> Result<Arena, ReadError> {
    formats::generate(family, 2, nodes, highest_cost, seed).map(Arena)
}

/// Returns a game as the text of a file in the given format.
///
/// # Errors
///
/// Fails if the format cannot represent this game.
pub fn write(game: &Game, format: Format) -> Result<String, WriteError> {
    crate::export::write(&game.clone().into(), format)
}
