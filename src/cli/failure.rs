//! The error type of all commands, with the exit status for each kind of error.

use crate::explorer::host::SaveError;
use crate::explorer::limits::limit_message;
use crate::export::ExportError;
use crate::formats::{ReadError, WriteError};
use crate::solve::Limit;

/// The reason why a command ended early.
#[derive(Debug, thiserror::Error)]
pub(super) enum Failure {
    /// A game, a lesson or a strategy could not be read. The error is already a complete message.
    #[error(transparent)]
    Read(#[from] ReadError),
    /// Any other problem with an input, or a failure to write the output.
    #[error("regret: {0}")]
    Input(String),
    /// The arguments are wrong, or do not fit together.
    #[error("regret: {0}")]
    Usage(String),
    /// The solver reached a limit, such as `--max-size`.
    #[error("regret: {}", limit_message(.0))]
    Limit(#[from] Limit),
    /// Standard output is a pipe, and the program at its other end has closed it, as in `regret list | head`. The user
    /// sees no error message.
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
        let help = if matches!(error, SaveError::Exists(_)) {
            "choose another name, or add --force to replace it"
        } else {
            "check the path and its permissions"
        };
        Self::Input(format!("{error}; {help}"))
    }
}

impl Failure {
    /// Returns the exit status for this failure. Returns `None` for a closed pipe, which counts as success.
    pub fn exit_status(&self) -> Option<u8> {
        match self {
            Self::ClosedPipe => None,
            Self::Read(_) | Self::Input(_) => Some(1),
            Self::Usage(_) => Some(2),
            Self::Limit(_) => Some(3),
        }
    }
}
