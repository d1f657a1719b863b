//! The command line: arguments, exit codes, and reports as text and as JSON.

mod arguments;
mod check;
mod commands;
mod json;
mod output;
mod progress;
mod text;

use std::path::Path;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use self::arguments::Arguments;
use crate::formats::common::problem::{nearest, quoted};
use crate::formats::export::ExportError;
use crate::formats::save::SaveError;
use crate::formats::{ReadError, WriteError, catalogue};
use crate::solve::Limit;

#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error(transparent)]
    Read(#[from] ReadError),
    #[error("regret: {0}")]
    Input(String),
    #[error("regret: {0}")]
    Usage(String),
    #[error("regret: {0}")]
    Limit(#[from] Limit),
    /// Whoever was reading has had enough.
    #[error("")]
    ClosedPipe,
}

impl From<WriteError> for Failure {
    fn from(error: WriteError) -> Self {
        Self::Input(error.to_string())
    }
}

impl From<ExportError> for Failure {
    fn from(error: ExportError) -> Self {
        match error {
            ExportError::Unfit(error) => error.into(),
            ExportError::Limit(limit) => limit.into(),
        }
    }
}

impl From<SaveError> for Failure {
    fn from(error: SaveError) -> Self {
        let mend = if matches!(error, SaveError::Exists(_)) {
            "choose another name, or add --force to replace it"
        } else {
            "check the path and its permissions"
        };
        Self::Input(format!("{error}; {mend}"))
    }
}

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
    let status = match failure {
        Failure::ClosedPipe => return ExitCode::SUCCESS,
        Failure::Read(_) | Failure::Input(_) => 1,
        Failure::Usage(_) => 2,
        Failure::Limit(_) => 3,
    };
    output::tell(&failure);
    ExitCode::from(status)
}
