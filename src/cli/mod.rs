//! The command line of the `regret` program.
//!
//! The module `arguments` defines the commands and flags. The module `commands` runs the command that the user chose.
//! The module `failure` turns an error into a message and an exit status. The other modules read input and write output
//! for the commands.

mod arguments;
mod commands;
mod criteria;
mod csv;
mod documents;
mod failure;
mod input;
mod json;
mod output;
mod progress;
pub(crate) mod starters;
mod table;
mod text;
pub(crate) mod value_table;

use std::ffi::OsString;
use std::path::Path;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use self::arguments::Arguments;
use self::failure::Failure;
use crate::formats::catalogue;
use crate::formats::common::{closest_match, quoted};

/// Returns a "did you mean" error if the first argument looks like a misspelt command.
///
/// clap's own error is not helpful here. In `regret slove centipede`, clap reads `slove` as the name of a game file,
/// and then reports `centipede` as unexpected.
fn misspelt_command(error: &clap::Error, words: &[OsString]) -> Option<Failure> {
    let word = words.get(1)?.to_str()?;
    if !error.use_stderr() || word.starts_with('-') || Path::new(&word).exists() || catalogue::source(word).is_some() {
        return None;
    }
    let definition = Arguments::command();
    let meant = closest_match(word, definition.get_subcommands().map(clap::Command::get_name))?;
    (meant != word).then(|| Failure::Usage(format!("there is no command {}; did you mean `{meant}`?", quoted(word))))
}

/// Runs the `regret` program on the process's arguments.
pub fn main() -> ExitCode {
    ExitCode::from(run(&std::env::args_os().collect::<Vec<_>>()))
}

/// Runs the program on the given arguments and returns its exit status. The first argument is the program's name.
///
/// If clap prints the help, the version or its own usage error, the process exits and this function does not return.
pub(crate) fn run(words: &[OsString]) -> u8 {
    let arguments = Arguments::try_parse_from(words)
        .map_err(|error| misspelt_command(&error, words).unwrap_or_else(|| error.exit()));
    let Err(failure) = arguments.and_then(commands::run) else { return 0 };
    failure.exit_status().inspect(|_| output::print_to_stderr(&failure)).unwrap_or(0)
}
