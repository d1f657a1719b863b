//! The web page's replacement for a file system. It keeps in memory the files that the user has opened or saved.
//!
//! The explorer (the interactive screen) reads and saves files through the trait `Host`. `MemoryFiles` implements that
//! trait for the web page. Saving a file starts a download in the browser.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use miniz_oxide::mz_adler32_oxide;

use super::imports;
use crate::explorer::host::{Host, IfExists, Origin, ReadOutcome, SaveError};
use crate::formats::common::{Problem, ReadSettings};
use crate::formats::edit::Source;
use crate::formats::{Format, ReadError, catalogue};
use crate::game::text::printable;
use crate::solve::Control;

/// If the user picks or drops a file with more bytes than this, a new web worker parses it. Parsing cannot be
/// interrupted, so the only way to cancel it is to terminate that worker.
pub(super) const LARGE_FILE_BYTES: usize = 256 << 10;

/// The state that all clones of a `MemoryFiles` share.
#[derive(Default)]
struct SharedFiles {
    files: BTreeMap<PathBuf, Source>,
    /// The file that the user has changed in the *text pane* and has not downloaded yet. The text pane is a text editor
    /// on the page, next to the explorer.
    ///
    /// This field does not cover the open game. That game's `Document` records whether it has unsaved changes.
    unsaved: Option<PathBuf>,
    /// Whether a file has been saved since the last call of `take_has_saved`.
    has_saved: bool,
}

/// The page's files, by name. Clones share the same files.
#[derive(Clone, Default)]
pub(super) struct MemoryFiles(Arc<Mutex<SharedFiles>>);

impl MemoryFiles {
    fn lock(&self) -> MutexGuard<'_, SharedFiles> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Stores a file, replacing any file of the same name.
    pub fn put(&self, name: &str, bytes: Vec<u8>) {
        self.lock().files.insert(name.into(), Source::new(bytes, name.to_owned(), ReadSettings::default()));
    }

    pub fn get(&self, path: &Path) -> Option<Source> {
        self.lock().files.get(path).cloned()
    }

    /// Returns the file that the user has changed in the page's text editor and has not downloaded yet. Changes to the
    /// open game are not included, because its `Document` records them.
    pub fn unsaved(&self) -> Option<PathBuf> {
        self.lock().unsaved.clone()
    }

    pub fn set_unsaved(&self, path: Option<PathBuf>) {
        self.lock().unsaved = path;
    }

    /// Returns whether a file has been saved since the last call.
    pub fn take_has_saved(&self) -> bool {
        std::mem::take(&mut self.lock().has_saved)
    }
}

impl Host for MemoryFiles {
    fn fetch(&self, origin: &Origin, _: &Control) -> ReadOutcome<Vec<u8>> {
        let built_in = |name: &str| catalogue::source(name).map(Vec::from);
        let bytes = match origin {
            Origin::File(path) => {
                self.get(path).map(|file| file.bytes().to_vec()).or_else(|| built_in(path.to_str()?.split('.').next()?))
            }
            _ => built_in(&origin.name()),
        };
        let missing = || Problem::without_span("the page has no such file", "drop it on the page");
        Ok(bytes.ok_or_else(|| ReadError::new(&origin.name(), missing())))
    }

    /// Returns the key under which a lesson's progress is stored: the file's name and a checksum of its text.
    ///
    /// The name alone is not enough. The browser does not tell the page a file's folder, and many lessons are called
    /// `lesson.yaml`.
    fn identify(&self, path: &Path, bytes: &[u8]) -> String {
        format!("{} {:08x}", printable(&path.to_string_lossy()), mz_adler32_oxide(1, bytes))
    }

    fn save(&self, path: &Path, bytes: &[u8], existing: IfExists) -> Result<(), SaveError> {
        let name = path.to_string_lossy();
        if existing == IfExists::Keep && self.get(path).is_some() {
            return Err(SaveError::Exists(printable(&name)));
        }
        imports::download(&name, bytes);
        self.lock().has_saved = true;
        if !matches!(Format::from_path(path), Some(Format::Svg | Format::Tikz)) {
            self.put(&name, bytes.to_vec());
        }
        Ok(())
    }

    /// Returns the message that the user sees after saving. The message does not say that the file was saved, because
    /// the browser never tells the page whether a download worked.
    fn saved_message(&self, name: &str) -> String {
        format!("Your browser was asked to download {name}. Look in your downloads.")
    }

    fn has_unsaved_file(&self) -> bool {
        self.unsaved().is_some()
    }

    fn load_progress(&self) -> String {
        imports::recall()
    }

    fn save_progress(&self, text: &str) {
        imports::remember(text);
    }
}
