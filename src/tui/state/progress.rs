//! The lessons that have been finished, remembered from one run to the next.
//!
//! The file has a lesson's title on each line. Whatever goes wrong with it, the worst result is a missing tick.

use std::collections::BTreeSet;
use std::io::Read;
use std::path::PathBuf;

use etcetera::BaseStrategy;
use itertools::Itertools;

use crate::formats::save::{Existing, save};

const LONGEST_FILE: u64 = 1 << 16;

/// By default nothing is read or written.
#[derive(Default)]
pub(crate) struct Progress {
    file: Option<PathBuf>,
    finished: BTreeSet<String>,
}

impl Progress {
    pub fn of_this_user() -> Self {
        let folder = etcetera::choose_base_strategy().map(|base| base.state_dir().unwrap_or_else(|| base.data_dir()));
        folder
            .map(|folder| Self::kept_in(folder.join("regret-explorer").join("finished-lessons.txt")))
            .unwrap_or_default()
    }

    pub fn kept_in(file: PathBuf) -> Self {
        let mut bytes = Vec::new();
        // Opening a pipe would wait for ever.
        if file.is_file() {
            let _ = std::fs::File::open(&file).and_then(|opened| opened.take(LONGEST_FILE).read_to_end(&mut bytes));
        }
        Self { finished: String::from_utf8_lossy(&bytes).lines().map(str::to_owned).collect(), file: Some(file) }
    }

    pub fn has_finished(&self, title: &str) -> bool {
        self.finished.contains(title)
    }

    pub fn finish(&mut self, title: &str) {
        self.finished.insert(title.to_owned());
        let Some(file) = self.file.clone() else { return };
        // Another window may have finished other lessons meanwhile.
        self.finished.extend(Self::kept_in(file.clone()).finished);
        let _ = file.parent().map(std::fs::create_dir_all);
        let _ = save(&file, &(self.finished.iter().join("\n") + "\n"), Existing::Replace);
    }
}
