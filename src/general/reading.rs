//! The library's functions that read a game with options. They also return the warnings about the game's file.
//!
//! Most options apply only to a *table*, which is a matrix game in a CSV file or a text file.

use std::path::Path;

use crate::formats::ReadError;
use crate::formats::catalogue::GAMES;
use crate::formats::common::{LayoutSwitch, ReadSettings, Strictness, TableOptions};
use crate::formats::read::{file_bytes, read_bytes};
use crate::game::{Game, Number, Opponent};

/// Options for reading a game, in addition to what the file itself says.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// New values for the [parameters](Game::parameters) that the file defines, such as `("penalty", 5)`.
    pub parameters: Vec<(String, Number)>,
    /// Whether the numbers of a table in a CSV or text file are costs. Otherwise they are payoffs.
    pub costs: bool,
    /// The kind of opponent, which says how many numbers each cell holds. This option applies only to a table.
    pub opponent: Option<Opponent>,
    /// Whether the table's first row holds the names of its columns.
    ///
    /// This option, `row_names`, `transpose` and `summaries` may each be `None`. The library then guesses the answer
    /// from the table's contents. If it cannot guess, it returns an error that suggests a command-line flag, such as
    /// `--header`. To fix that error, set the field that has the same name as the flag.
    pub header: Option<bool>,
    /// Whether the table's first column holds the names of its rows.
    pub row_names: Option<bool>,
    /// Whether the player chooses a column of the table instead of a row.
    pub transpose: Option<bool>,
    /// Whether to exclude from the game any row or column that seems to hold totals or probabilities.
    pub summaries: Option<bool>,
}

/// A game that has been read, together with the warnings about its file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LoadedGame {
    /// The game itself.
    pub game: Game,
    /// The warnings, as the `regret` program would print them. Each warning names a part of the file that may have been
    /// misread. The text is usually empty.
    pub warnings: String,
}

/// Reads a game from a file, as [`load`](super::load) does, with options.
///
/// # Errors
///
/// Fails if the file cannot be read, or for the reasons that [`parse_with`] lists.
pub fn load_with(path: impl AsRef<Path>, options: &ReadOptions) -> Result<LoadedGame, ReadError> {
    parse_with(file_bytes(path.as_ref())?, &path.as_ref().display().to_string(), options)
}

/// Reads a game from a file's contents, as [`parse`](super::parse) does, with options.
///
/// # Errors
///
/// Fails if the contents exceed a limit or have mistakes, or if an option does not apply to the game.
pub fn parse_with(contents: impl Into<Vec<u8>>, name: &str, options: &ReadOptions) -> Result<LoadedGame, ReadError> {
    let layout = LayoutSwitch::ALL.map(|switch| match switch {
        LayoutSwitch::Header => options.header,
        LayoutSwitch::RowNames => options.row_names,
        LayoutSwitch::Transpose => options.transpose,
        LayoutSwitch::Summaries => options.summaries,
    });
    let table = TableOptions { as_costs: options.costs, opponent: options.opponent, layout, ..TableOptions::default() };
    let settings = ReadSettings { parameters: options.parameters.clone(), table };
    let reading = read_bytes(contents.into(), name, Strictness::Load, &settings)?;
    Ok(LoadedGame { game: reading.game, warnings: reading.warnings.to_string() })
}

/// Returns the names of the built-in games, which [`built_in`](super::built_in) accepts.
pub fn built_in_names() -> impl ExactSizeIterator<Item = &'static str> {
    GAMES.iter().map(|game| game.0)
}
