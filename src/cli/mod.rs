//! The command line: arguments, exit codes, and reports as text and as JSON.

mod arguments;
mod check;
mod commands;
mod failure;
mod json;
mod output;
mod progress;
mod text;
mod vary;

use std::path::Path;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use self::arguments::Arguments;
use self::failure::Failure;
use crate::formats::catalogue;
use crate::formats::common::problem::{nearest, quoted};

/// clap takes a misspelt command for the explorer's file, and then complains of the argument after it.
fn misspelt_command(error: &clap::Error) -> Option<Failure> {
    let word = std::env::args_os().nth(1)?.into_string().ok()?;
    if !error.use_stderr() || word.starts_with('-') || Path::new(&word).exists() || catalogue::source(&word).is_some() {
        return None;
    }
    let definition = Arguments::command();
    let meant = nearest(&word, definition.get_subcommands().map(clap::Command::get_name))?;
    (meant != word).then(|| Failure::Usage(format!("there is no command {}; did you mean `{meant}`?", quoted(&word))))
}

/// Runs the `regret` program on the process's arguments.
pub fn main() -> ExitCode {
    let arguments = Arguments::try_parse().map_err(|error| misspelt_command(&error).unwrap_or_else(|| error.exit()));
    let Err(failure) = arguments.and_then(commands::run) else { return ExitCode::SUCCESS };
    let Some(status) = failure.exit_status() else { return ExitCode::SUCCESS };
    output::tell(&failure);
    ExitCode::from(status)
}
