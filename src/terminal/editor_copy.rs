//! A temporary file that lets the user edit a game's text in an external editor.
//!
//! It is needed when no file on disk has the current text. Examples are a built-in game, and a game with unsaved
//! changes.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::mpsc::Sender;

use super::event_sources;
use super::message::Message;
use crate::explorer::actions::input::Input;
use crate::formats::edit::Source;

/// A temporary copy of a game's text. The file is deleted when this value is dropped.
///
/// The file is watched for changes as long as it exists. The reason is that some editor commands exit at once, while
/// the editor stays open in its own window.
pub(super) struct EditorCopy {
    _watcher: Option<notify::RecommendedWatcher>,
    _folder: tempfile::TempDir,
    pub path: PathBuf,
    /// The name of the original game file. It is sent with each change, to say which game was edited.
    name: String,
    /// The file's contents when it was last read.
    bytes: Vec<u8>,
}

impl EditorCopy {
    /// Writes the text to a new temporary folder, and starts watching the file.
    pub fn new(text: &Source, messages: Sender<Message>) -> io::Result<Self> {
        let folder = tempfile::Builder::new().prefix("regret-").tempdir()?;
        // The temporary file has the same extension as the original, so that the editor can highlight the syntax.
        let extension = Path::new(&text.name).extension().unwrap_or_default().to_string_lossy();
        let path = folder.path().join(text.file_name_as(if extension.is_empty() { "yaml" } else { &extension }));
        std::fs::write(&path, text.bytes())?;
        let watcher = event_sources::watch(&path, messages);
        Ok(Self { _watcher: watcher, _folder: folder, path, name: text.name.clone(), bytes: text.bytes().to_vec() })
    }

    /// Returns an `Input::TextEdited` with the new text, if the editor has saved a change since the last call.
    pub fn take_change(&mut self) -> Option<Input> {
        self.bytes = std::fs::read(&self.path).ok().filter(|bytes| *bytes != self.bytes)?;
        Some(Input::TextEdited { name: self.name.clone(), bytes: self.bytes.clone() })
    }
}
