//! A temporary copy of the document's text, for an editor to work on.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::mpsc::Sender;

use super::message::Message;
use super::sources;
use crate::explorer::actions::input::Input;
use crate::formats::edit::Source;

/// The copy is deleted when this is dropped. It is watched until then, because some editors stay open in their own window.
pub(super) struct EditorCopy {
    _watcher: Option<notify::RecommendedWatcher>,
    _folder: tempfile::TempDir,
    pub path: PathBuf,
    /// The name of the document that it is a copy of.
    name: String,
    /// What the copy held when it was last read.
    bytes: Vec<u8>,
}

impl EditorCopy {
    pub fn new(text: &Source, messages: Sender<Message>) -> io::Result<Self> {
        let folder = tempfile::Builder::new().prefix("regret-").tempdir()?;
        // The extension lets the editor colour the text.
        let extension = Path::new(&text.name).extension().unwrap_or_default().to_string_lossy();
        let path = folder.path().join(text.file_name_as(if extension.is_empty() { "yaml" } else { &extension }));
        std::fs::write(&path, text.bytes())?;
        let watcher = sources::watch(&path, messages);
        Ok(Self { _watcher: watcher, _folder: folder, path, name: text.name.clone(), bytes: text.bytes().to_vec() })
    }

    /// Returns the input for the explorer if the editor has saved a change since the last call.
    pub fn take_change(&mut self) -> Option<Input> {
        self.bytes = std::fs::read(&self.path).ok().filter(|bytes| *bytes != self.bytes)?;
        Some(Input::TextEdited { name: self.name.clone(), bytes: self.bytes.clone() })
    }
}
