//! The command line: arguments, exit codes, and reports as text and as JSON.

mod arguments;
mod check;
mod commands;
mod json;
mod output;
mod progress;
mod text;

use std::process::ExitCode;

use clap::Parser;

use self::arguments::Arguments;
use crate::formats::export::ExportError;
use crate::formats::save::SaveError;
use crate::formats::{ReadError, WriteError};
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

/// Runs the `regret` program on the process's arguments.
pub fn main() -> ExitCode {
    let Err(failure) = commands::run(Arguments::parse()) else { return ExitCode::SUCCESS };
    let status = match failure {
        Failure::ClosedPipe => return ExitCode::SUCCESS,
        Failure::Read(_) | Failure::Input(_) => 1,
        Failure::Usage(_) => 2,
        Failure::Limit(_) => 3,
    };
    output::tell(&failure);
    ExitCode::from(status)
}
