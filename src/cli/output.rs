//! Results go to standard output or a file, and messages to standard error.

use std::fmt::Display;
use std::io::{self, Write};

use super::arguments::{Output, TableForm};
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
    /// Returns what happens to a file that already exists: only `--force` replaces it.
    pub(super) fn existing(&self) -> Existing {
        if self.force { Existing::Replace } else { Existing::Keep }
    }

    pub(super) fn deliver(&self, text: &str) -> Result<(), Failure> {
        match self.file() {
            None => print(text),
            Some(path) => Ok(save(path, text.as_bytes(), self.existing())?),
        }
    }

    /// Delivers a table. A CSV file with characters outside ASCII begins with a byte-order mark, without which Excel
    /// misreads them. Standard output never has the mark, because scripts read it.
    pub(super) fn deliver_table(&self, form: Form, text: &str) -> Result<(), Failure> {
        if form == Form::Csv && self.file().is_some() && !text.is_ascii() {
            self.deliver(&format!("\u{feff}{text}"))
        } else {
            self.deliver(text)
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

/// How a table of results is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    Text,
    Json,
    Csv,
}

impl TableForm {
    /// Returns the form that a flag asks for, or else the one that the output file's extension suggests.
    pub(super) fn chosen(&self, output: &Output) -> Form {
        let extension = output.output.as_deref().and_then(std::path::Path::extension);
        match output.format() {
            _ if self.json => Form::Json,
            _ if self.csv || extension.is_some_and(|ending| ending.eq_ignore_ascii_case("csv")) => Form::Csv,
            Some(Format::Json) => Form::Json,
            _ => Form::Text,
        }
    }
}
