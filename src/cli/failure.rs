//! Why a command fails, and the exit status that says so.

use crate::explorer::host::SaveError;
use crate::explorer::with_mend;
use crate::export::ExportError;
use crate::formats::{ReadError, WriteError};
use crate::solve::Limit;

#[derive(Debug, thiserror::Error)]
pub(super) enum Failure {
    #[error(transparent)]
    Read(#[from] ReadError),
    #[error("regret: {0}")]
    Input(String),
    #[error("regret: {0}")]
    Usage(String),
    #[error("regret: {}", with_mend(.0))]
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

impl Failure {
    /// `None` if nothing went wrong.
    pub fn exit_status(&self) -> Option<u8> {
        match self {
            Self::ClosedPipe => None,
            Self::Read(_) | Self::Input(_) => Some(1),
            Self::Usage(_) => Some(2),
            Self::Limit(_) => Some(3),
        }
    }
}
