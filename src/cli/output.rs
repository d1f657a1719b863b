//! Results go to standard output or a file, and messages to standard error.

use std::fmt::Display;
use std::io::{self, Write};

use super::arguments::Output;
use super::failure::Failure;
use crate::disk::save;
use crate::explorer::host::Existing;
use crate::formats::Format;

pub(super) fn print(text: impl AsRef<[u8]>) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    out.write_all(text.as_ref()).and_then(|()| out.flush()).map_err(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
        _ => Failure::Input(format!("cannot write the output: {error}")),
    })
}

/// If even standard error is closed there is nobody left to tell.
pub(super) fn tell(message: &impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}

impl Output {
    pub(super) fn deliver(&self, text: &str) -> Result<(), Failure> {
        match self.file() {
            None => print(text),
            Some(path) => Ok(save(path, text.as_bytes(), if self.force { Existing::Replace } else { Existing::Keep })?),
        }
    }

    /// `None` for standard output.
    pub(super) fn file(&self) -> Option<&std::path::Path> {
        self.output.as_deref().filter(|path| path.as_os_str() != "-")
    }

    pub(super) fn format(&self) -> Option<Format> {
        Format::of_path(self.output.as_deref()?)
    }
}
