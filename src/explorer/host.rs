//! What the explorer asks of the program that runs it. It opens no file, thread or clock itself.

use std::path::{Path, PathBuf};

use crate::formats::ReadError;
use crate::formats::common::{Rigour, Wishes};
use crate::formats::read::{Reading, read_bytes};
use crate::game::text::printable;
use crate::solve::{Control, Limit};

/// Where a game comes from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    File(PathBuf),
    BuiltIn(String),
    #[cfg_attr(not(feature = "tui"), expect(dead_code, reason = "only the terminal needs it"))]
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

/// What to do with a file that is there already.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Existing {
    Keep,
    Replace,
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum SaveError {
    #[error("{0} already exists")]
    Exists(String),
    #[error("cannot write {0}: {cause}", cause = cause_in_words(*.1))]
    #[cfg_attr(not(feature = "tui"), expect(dead_code, reason = "only the terminal needs it"))]
    Failed(String, std::io::ErrorKind),
}

fn cause_in_words(kind: std::io::ErrorKind) -> String {
    // A file that is being written need not exist, so what was not found is its folder.
    if kind == std::io::ErrorKind::NotFound { "there is no such folder".to_owned() } else { kind.to_string() }
}

/// The outer error is a cancellation.
pub(crate) type Awaited<T> = Result<Result<T, ReadError>, Limit>;

pub(crate) trait Host: Send {
    fn fetch(&self, origin: &Origin, control: &Control) -> Awaited<Vec<u8>>;

    /// The parsers cannot be interrupted, so a host that has threads gives them one.
    fn parse(&self, bytes: Vec<u8>, name: String, wishes: Wishes, _: &Control) -> Awaited<Reading> {
        Ok(read_bytes(bytes, &name, Rigour::Load, &wishes))
    }

    /// The file that a typed name stands for. `None` if something else is there, such as a folder or a pipe.
    fn locate(&self, typed: &Path) -> Option<PathBuf> {
        Some(typed.to_owned())
    }

    fn is_same_file(&self, first: &Path, second: &Path) -> bool {
        first == second
    }

    /// Returns one line that tells a lesson's file apart from other files, for keeping its progress.
    fn identify(&self, path: &Path, _bytes: &[u8]) -> String {
        printable(&path.to_string_lossy())
    }

    fn save(&self, path: &Path, bytes: &[u8], existing: Existing) -> Result<(), SaveError>;

    /// Returns the sentence that tells the user that a file with this name was saved.
    fn report_of_saving(&self, name: &str) -> String {
        format!("Wrote {name}.")
    }

    /// Returns whether the host holds unsaved changes to a file other than the open game, such as a lesson.
    fn has_unsaved_file(&self) -> bool {
        false
    }

    /// The text that is kept from one run to the next. Whatever goes wrong with it, it is only forgotten.
    fn recall(&self) -> String;
    fn remember(&self, text: &str);
}
