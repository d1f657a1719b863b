//! How the open game differs from its file, and the way back.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::PathBuf;

use crate::explorer::host::Origin;
use crate::formats::common::Wishes;
use crate::game::{Game, Pins};

pub(super) enum Snapshot {
    Pins(Pins),
    Game {
        game: Box<Game>,
        was_modified: bool,
    },
    /// Changed numbers that a reload replaced.
    Unsaved(Box<Game>),
}

/// Tells whether a file's bytes are still the same, without keeping them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Fingerprint(u64);

impl Fingerprint {
    pub fn of(bytes: &[u8]) -> Self {
        Self(BuildHasherDefault::<DefaultHasher>::default().hash_one(bytes))
    }
}

pub(crate) struct Edits {
    pub origin: Origin,
    /// The file as it was last read.
    pub seen: Option<Fingerprint>,
    /// What the command line asked of the file, which a reload asks again until the game is saved.
    pub wishes: Wishes,
    pub pins: Pins,
    /// Whether a cost differs from the file's.
    pub is_modified: bool,
    /// Whether the file's latest change was the explorer's own.
    pub is_just_saved: bool,
    pub(super) undo: Vec<Snapshot>,
}

impl Edits {
    pub fn new(origin: Origin) -> Self {
        Self {
            origin,
            seen: None,
            wishes: Wishes::default(),
            pins: Pins::default(),
            is_modified: false,
            is_just_saved: false,
            undo: Vec::new(),
        }
    }

    pub fn forget_pins(&mut self) {
        self.pins.clear();
        self.undo.retain(|snapshot| !matches!(snapshot, Snapshot::Pins(_)));
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn has_unsaved_numbers(&self) -> bool {
        self.is_modified || self.undo.iter().any(|snapshot| matches!(snapshot, Snapshot::Unsaved(_)))
    }

    pub fn saved_as(&mut self, path: PathBuf, bytes: &[u8]) {
        // Its own file is read again once the change is noticed, which brings the game's formulas up to date.
        self.is_just_saved = self.origin.path() == Some(&path);
        self.seen = (!self.is_just_saved).then(|| Fingerprint::of(bytes));
        (self.origin, self.is_modified) = (Origin::File(path), false);
        self.wishes = Wishes::default();
        // Every earlier version differs from the new file.
        for snapshot in &mut self.undo {
            if let Snapshot::Game { was_modified, .. } = snapshot {
                *was_modified = true;
            }
        }
    }
}
