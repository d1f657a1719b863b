//! How the open game differs from its file, and the way back.

use std::path::PathBuf;

use crate::formats::origin::{Origin, Wishes};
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

pub(crate) struct Edits {
    pub origin: Origin,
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

    pub fn saved_as(&mut self, path: PathBuf) {
        self.is_just_saved = self.origin.path() == Some(&path);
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
