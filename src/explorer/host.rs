//! The `Host` trait, through which the explorer reads and writes files and keeps a student's progress.
//!
//! A *host* is the program that runs the explorer: the terminal, the web page or a test. The explorer itself never uses
//! files, threads or clocks.

use std::path::{Path, PathBuf};

use crate::formats::ReadError;
use crate::formats::common::{ReadSettings, Strictness};
use crate::formats::read::{GameWithWarnings, read_bytes};
use crate::game::text::printable;
use crate::solve::{Control, Limit};

/// Where a game comes from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    File(PathBuf),
    /// A game that comes with the program, with its name.
    BuiltIn(String),
    StandardInput,
}

impl Origin {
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
}

/// What to do when saving to a file that already exists.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum IfExists {
    Keep,
    Replace,
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum SaveError {
    #[error("{0} already exists")]
    Exists(String),
    #[error("cannot write {0}: {cause}", cause = cause_in_words(*.1))]
    Failed(String, std::io::ErrorKind),
}

fn cause_in_words(kind: std::io::ErrorKind) -> String {
    // Writing creates a missing file. So "not found" can only mean that the folder is missing.
    if kind == std::io::ErrorKind::NotFound { "there is no such folder".to_owned() } else { kind.to_string() }
}

/// The result of reading something. The outer error means that the user cancelled. The inner error means that the input
/// is missing or has mistakes.
pub(crate) type ReadOutcome<T> = Result<Result<T, ReadError>, Limit>;

/// The services that the explorer needs from the program that runs it.
pub(crate) trait Host: Send {
    /// Returns the bytes of a file, of a built-in game, or of standard input.
    fn fetch(&self, origin: &Origin, control: &Control) -> ReadOutcome<Vec<u8>>;

    /// Parses bytes as a game.
    ///
    /// The parsers cannot be interrupted. A host that has threads therefore parses on another thread, so that the user
    /// can still cancel.
    fn parse(
        &self,
        bytes: Vec<u8>,
        name: String,
        settings: ReadSettings,
        _: &Control,
    ) -> ReadOutcome<GameWithWarnings> {
        Ok(read_bytes(bytes, &name, Strictness::Load, &settings))
    }

    /// Turns a path that the user typed into the path of a file. Returns `None` if the path names something other than
    /// a file, such as a folder or a pipe.
    fn locate(&self, typed: &Path) -> Option<PathBuf> {
        Some(typed.to_owned())
    }

    fn is_same_file(&self, first: &Path, second: &Path) -> bool {
        first == second
    }

    /// Returns one line of text that identifies a lesson's file. The student's progress is saved under this text.
    fn identify(&self, path: &Path, _bytes: &[u8]) -> String {
        printable(&path.to_string_lossy())
    }

    fn save(&self, path: &Path, bytes: &[u8], existing: IfExists) -> Result<(), SaveError>;

    /// Returns the sentence that tells the user that a file with this name was saved.
    fn saved_message(&self, name: &str) -> String {
        format!("Wrote {name}.")
    }

    /// Returns whether the host holds unsaved changes to a file other than the open game, such as a lesson.
    fn has_unsaved_file(&self) -> bool {
        false
    }

    /// Returns the student's progress, as the text that `save_progress` last stored. Returns an empty text if it cannot
    /// be read.
    fn load_progress(&self) -> String;
    /// Stores the student's progress, so that it can be loaded when the program next starts. A failure is ignored.
    fn save_progress(&self, text: &str);
}

pub(crate) fn printable_path(path: &std::path::Path) -> String {
    printable(&path.display().to_string())
}
