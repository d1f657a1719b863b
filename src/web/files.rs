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

#[derive(Default)]
struct Held {
    files: BTreeMap<PathBuf, Vec<u8>>,
    saved: Option<PathBuf>,
}

/// Clones hold the same files.
#[derive(Clone, Default)]
pub(super) struct Files(Arc<Mutex<Held>>);

impl Files {
    fn held(&self) -> MutexGuard<'_, Held> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn put(&self, path: &Path, bytes: &[u8]) {
        self.held().files.insert(path.to_owned(), bytes.to_owned());
    }

    fn get(&self, path: &Path) -> Option<Vec<u8>> {
        let built_in = || Some(catalogue::source(path.to_str()?.split('.').next()?)?.into());
        self.held().files.get(path).cloned().or_else(built_in)
    }

    /// Gives the page a file's text, which it then keeps whatever happens to the explorer.
    pub fn show(&self, path: &Path) {
        let text = decode(self.get(path).unwrap_or_default(), &mut Problems::default());
        imports::hold_text(&path.to_string_lossy(), &text);
    }

    /// The game file that was saved since this was last asked.
    pub fn take_saved(&self) -> Option<PathBuf> {
        self.held().saved.take()
    }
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

    fn copy_of(&self, built_in: &str) -> Option<PathBuf> {
        // A name that is taken would bring up the text that was edited before.
        let numbered = (2..).map(|number| format!("{built_in}.{number}.yaml"));
        let mut names = std::iter::once(format!("{built_in}.yaml")).chain(numbered).map(PathBuf::from);
        catalogue::source(built_in).and_then(|_| names.find(|name| !self.held().files.contains_key(name)))
    }

    fn save(&self, path: &Path, bytes: &[u8], existing: Existing) -> Result<(), SaveError> {
        if existing == Existing::Keep && self.held().files.contains_key(path) {
            return Err(SaveError::Exists(printable(&path.to_string_lossy())));
        }
        imports::download(&path.to_string_lossy(), bytes);
        if !matches!(Format::of_path(path), Some(Format::Svg | Format::Tikz)) {
            self.put(path, bytes);
            self.held().saved = Some(path.to_owned());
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
