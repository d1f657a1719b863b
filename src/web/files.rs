//! A page's files: those that it was given and those that it saved, kept in memory.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use miniz_oxide::mz_adler32_oxide;

use super::imports;
use crate::explorer::host::{Awaited, Existing, Host, Origin, SaveError};
use crate::formats::common::{Problem, Wishes};
use crate::formats::edit::Source;
use crate::formats::{Format, ReadError, catalogue};
use crate::game::text::printable;
use crate::solve::Control;

/// Reading cannot be interrupted. So a file larger than this is read by a new worker, which can simply be ended.
pub(super) const LARGE_FILE_BYTES: usize = 256 << 10;

#[derive(Default)]
struct Held {
    files: BTreeMap<PathBuf, Source>,
    /// The file that was changed in the text pane and has not been downloaded since. It is never the open game, whose
    /// document keeps track of its own changes.
    unsaved: Option<PathBuf>,
    has_saved: bool,
}

/// Clones hold the same files.
#[derive(Clone, Default)]
pub(super) struct Files(Arc<Mutex<Held>>);

impl Files {
    fn held(&self) -> MutexGuard<'_, Held> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn put(&self, name: &str, bytes: Vec<u8>) {
        self.held().files.insert(name.into(), Source::new(bytes, name.to_owned(), Wishes::default()));
    }

    pub fn get(&self, path: &Path) -> Option<Source> {
        self.held().files.get(path).cloned()
    }

    pub fn unsaved(&self) -> Option<PathBuf> {
        self.held().unsaved.clone()
    }

    pub fn set_unsaved(&self, path: Option<PathBuf>) {
        self.held().unsaved = path;
    }

    /// Returns whether a file has been saved since the last call.
    pub fn take_has_saved(&self) -> bool {
        std::mem::take(&mut self.held().has_saved)
    }
}

impl Host for Files {
    fn fetch(&self, origin: &Origin, _: &Control) -> Awaited<Vec<u8>> {
        let built_in = |name: &str| catalogue::source(name).map(Vec::from);
        let bytes = match origin {
            Origin::File(path) => {
                self.get(path).map(|file| file.bytes().to_vec()).or_else(|| built_in(path.to_str()?.split('.').next()?))
            }
            _ => built_in(&origin.name()),
        };
        let missing = || Problem::anywhere("the page has no such file", "drop it on the page");
        Ok(bytes.ok_or_else(|| ReadError::new(&origin.name(), missing())))
    }

    /// A page knows no folders, and many lessons are called `lesson.yaml`. So their texts tell them apart.
    fn identify(&self, path: &Path, bytes: &[u8]) -> String {
        format!("{} {:08x}", printable(&path.to_string_lossy()), mz_adler32_oxide(1, bytes))
    }

    fn save(&self, path: &Path, bytes: &[u8], existing: Existing) -> Result<(), SaveError> {
        let name = path.to_string_lossy();
        if existing == Existing::Keep && self.get(path).is_some() {
            return Err(SaveError::Exists(printable(&name)));
        }
        imports::download(&name, bytes);
        self.held().has_saved = true;
        if !matches!(Format::of_path(path), Some(Format::Svg | Format::Tikz)) {
            self.put(&name, bytes.to_vec());
        }
        Ok(())
    }

    /// A page is never told whether its download arrived.
    fn report_of_saving(&self, name: &str) -> String {
        format!("Your browser was asked to download {name}. Look in your downloads.")
    }

    fn has_unsaved_file(&self) -> bool {
        self.unsaved().is_some()
    }

    fn recall(&self) -> String {
        imports::recall()
    }

    fn remember(&self, text: &str) {
        imports::remember(text);
    }
}
