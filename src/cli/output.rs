//! Writes the output of a command. Results go to standard output or to a file, and messages go to standard error.

use std::fmt::Display;
use std::io::{self, Write};

use super::arguments::{OutputArgs, ResultFormatArgs};
use super::failure::Failure;
use crate::disk::save;
use crate::explorer::host::IfExists;
use crate::formats::Format;

/// Writes a result to standard output. Unlike `print!`, this function does not panic if the pipe is closed.
pub(super) fn print(text: impl AsRef<[u8]>) -> Result<(), Failure> {
    let mut out = io::stdout().lock();
    out.write_all(text.as_ref()).and_then(|()| out.flush()).map_err(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
        _ => Failure::Input(format!("cannot write the output: {error}")),
    })
}

/// Writes a message and a line break to standard error. A failure is ignored, because it could not be reported
/// anywhere.
pub(super) fn print_to_stderr(message: &impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}

impl OutputArgs {
    /// Returns whether an existing output file is replaced or kept. It is replaced only with `--force`.
    pub(super) fn existing(&self) -> IfExists {
        if self.force { IfExists::Replace } else { IfExists::Keep }
    }

    /// Writes the text to the output file, or to standard output if there is no output file.
    pub(super) fn write_text(&self, text: &str) -> Result<(), Failure> {
        match self.file() {
            None => print(text),
            Some(path) => Ok(save(path, text.as_bytes(), self.existing())?),
        }
    }

    /// Writes a table of results, as `write_text` does.
    ///
    /// If a CSV file has characters outside ASCII, it begins with a byte-order mark (U+FEFF). Excel needs that mark to
    /// read the file as UTF-8. The mark is never written to standard output, where it would confuse scripts.
    pub(super) fn write_table(&self, result_format: ResultFormat, text: &str) -> Result<(), Failure> {
        if result_format == ResultFormat::Csv && self.file().is_some() && !text.is_ascii() {
            self.write_text(&format!("\u{feff}{text}"))
        } else {
            self.write_text(text)
        }
    }

    /// Returns the path of the output file. Returns `None` if the result goes to standard output.
    pub(super) fn file(&self) -> Option<&std::path::Path> {
        self.output.as_deref().filter(|path| path.as_os_str() != "-")
    }

    /// Returns the game format or picture format that matches the output file's extension, if there is one.
    pub(super) fn format(&self) -> Option<Format> {
        Format::from_path(self.output.as_deref()?)
    }
}

/// The format in which a table of results is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ResultFormat {
    Text,
    Json,
    Csv,
}

impl ResultFormatArgs {
    /// Returns the format that `--json` or `--csv` asks for. Without these flags, the output file's extension decides.
    pub(super) fn chosen(&self, output: &OutputArgs) -> ResultFormat {
        let extension = output.output.as_deref().and_then(std::path::Path::extension);
        match output.format() {
            _ if self.json => ResultFormat::Json,
            _ if self.csv || extension.is_some_and(|ending| ending.eq_ignore_ascii_case("csv")) => ResultFormat::Csv,
            Some(Format::Json) => ResultFormat::Json,
            _ => ResultFormat::Text,
        }
    }
}
