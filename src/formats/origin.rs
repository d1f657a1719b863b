//! Where a game comes from: a file, a built-in name or standard input.

use std::path::{Path, PathBuf};

use super::catalogue;
use super::common::problem::{Problem, ReadError, nearest};
use super::common::rigour::Rigour;
use super::read::{Reading, read_bytes, read_file, read_stream};
use crate::game::Number;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    File(PathBuf),
    BuiltIn(String),
    StandardInput,
}

/// What the command line asks of a file.
#[derive(Clone, Debug, Default)]
#[cfg_attr(feature = "tui", derive(clap::Args))]
pub(crate) struct Wishes {
    /// Give one of the game's parameters another value, as in penalty=5; may be repeated
    #[cfg_attr(feature = "tui", arg(long, value_name = "NAME=VALUE", value_parser = super::parameters::parse_setting, requires = "file"))]
    pub set: Vec<(String, Number)>,
    /// Read a table's numbers as costs, not as payoffs
    #[cfg_attr(feature = "tui", arg(long = "costs", requires = "file"))]
    pub as_costs: bool,
}

impl Origin {
    /// A file wins over a built-in game of the same name.
    pub fn of(argument: &Path) -> Self {
        match argument.to_str() {
            Some("-") => Self::StandardInput,
            Some(name) if !argument.is_file() && catalogue::source(name).is_some() => Self::BuiltIn(name.to_owned()),
            _ => Self::File(argument.to_owned()),
        }
    }

    pub fn path(&self) -> Option<&Path> {
        if let Self::File(path) = self { Some(path) } else { None }
    }

    pub fn name(&self) -> String {
        match self {
            Self::File(path) => path.display().to_string(),
            Self::BuiltIn(name) => name.clone(),
            Self::StandardInput => "<stdin>".to_owned(),
        }
    }

    pub fn read(&self, rigour: Rigour, wishes: &Wishes) -> Result<Reading, ReadError> {
        let reading = self.read_as_it_is(rigour, &wishes.set)?;
        let no_table = || {
            ReadError::new(
                &self.name(),
                Problem::anywhere(
                    "only a table can be read as costs, since other files say what their numbers are",
                    "read it as it is",
                ),
            )
        };
        if wishes.as_costs {
            Ok(Reading { game: super::table::as_costs(reading.game).ok_or_else(no_table)?, ..reading })
        } else {
            Ok(reading)
        }
    }

    fn read_as_it_is(&self, rigour: Rigour, set: &[(String, Number)]) -> Result<Reading, ReadError> {
        match self {
            Self::File(path) if matches!(path.try_exists(), Ok(false)) => {
                Err(ReadError::new(&self.name(), missing(path)))
            }
            Self::File(path) => read_file(path, rigour, set),
            Self::BuiltIn(name) => read_bytes(catalogue::source(name).unwrap_or_default().into(), name, rigour, set),
            Self::StandardInput => read_stream(std::io::stdin().lock(), 0, &self.name(), rigour, set),
        }
    }
}

fn missing(path: &Path) -> Problem {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let mend = match nearest(&stem, catalogue::GAMES.iter().map(|game| game.0)) {
        Some(meant) => format!("check the path; or did you mean the built-in game `{meant}`?"),
        None => {
            "check the path; `regret list` names the built-in games, and `regret new FILE` starts a new one".to_owned()
        }
    };
    Problem::anywhere("there is no such file or built-in game", mend)
}
