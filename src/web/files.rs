//! A page's files: those that it was given and those that it saved, kept in memory.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::imports;
use crate::explorer::host::{Awaited, Existing, Host, Origin, SaveError};
use crate::formats::common::{Problem, Problems, decode};
use crate::formats::{Format, ReadError, catalogue};
use crate::game::text::printable;
use crate::solve::Control;

type Held = BTreeMap<PathBuf, Vec<u8>>;

/// Clones hold the same files.
#[derive(Clone, Default)]
pub(super) struct Files(Arc<Mutex<Held>>);

impl Files {
    fn held(&self) -> MutexGuard<'_, Held> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn put(&self, path: &Path, bytes: &[u8]) {
        self.held().insert(path.to_owned(), bytes.to_owned());
    }

    fn get(&self, path: &Path) -> Option<Vec<u8>> {
        let built_in = || Some(catalogue::source(path.to_str()?.split('.').next()?)?.into());
        self.held().get(path).cloned().or_else(built_in)
    }

    /// Gives the page a file's text, which it then keeps whatever happens to the explorer.
    pub fn show(&self, path: &Path) {
        let bytes = self.get(path).unwrap_or_default();
        imports::hold_file(&path.to_string_lossy(), &text_of(&bytes));
    }
}

/// Returns a file's text as the page's text pane shows it.
pub(super) fn text_of(bytes: &[u8]) -> String {
    decode(bytes.to_vec(), &mut Problems::default())
}

impl Host for Files {
    fn fetch(&self, origin: &Origin, _: &Control) -> Awaited<Vec<u8>> {
        let bytes = match origin {
            Origin::File(path) => self.get(path),
            _ => catalogue::source(&origin.name()).map(Vec::from),
        };
        let missing = || Problem::anywhere("the page has no such file", "drop it on the page");
        Ok(bytes.ok_or_else(|| ReadError::new(&origin.name(), missing())))
    }

    fn save(&self, path: &Path, bytes: &[u8], existing: Existing) -> Result<(), SaveError> {
        if existing == Existing::Keep && self.held().contains_key(path) {
            return Err(SaveError::Exists(printable(&path.to_string_lossy())));
        }
        imports::download(&path.to_string_lossy(), bytes);
        if !matches!(Format::of_path(path), Some(Format::Svg | Format::Tikz)) {
            self.put(path, bytes);
        }
        Ok(())
    }

    fn recall(&self) -> String {
        imports::recall()
    }

    fn remember(&self, text: &str) {
        imports::remember(text);
    }
}
