//! The text of the open game, with its history for undo and redo.
//!
//! Every change to the game creates a new version of this text, whether the change comes from a key, an external editor
//! or the web page. The game on screen is always parsed from one of these versions.

use std::path::PathBuf;

use crate::explorer::host::Origin;
use crate::formats::edit::Source;
use crate::game::{Game, Number};

/// The oldest versions are forgotten once the history holds more text than this.
const MAX_HISTORY_BYTES: usize = 512 << 20;

/// One version of the game's text.
#[derive(Clone)]
pub(crate) struct Version {
    pub text: Source,
    /// The text from which the game on screen was parsed. It normally equals the field `text`. If `text` has mistakes,
    /// this field keeps the most recent text that had none.
    pub readable: Source,
    /// How many reloads this version's text includes. A *reload* reads the file again after another program has changed
    /// it. If the user undoes a reload, this number is lower than `Document::reloads`, and the text lacks that
    /// program's changes.
    reloads: usize,
    /// Whether an edit has removed rules, formulas or comments that the file had. Some edits write the whole text
    /// again, and cannot keep them.
    is_rewritten: bool,
}

/// One step back or forward in the history.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum HistoryStep {
    Undo,
    Redo,
}

/// The open game's text, its other versions, and what is known about its file.
pub(crate) struct Document {
    pub origin: Origin,
    current: Version,
    /// The versions that undo can restore, the most recent last.
    earlier: Vec<Version>,
    /// The versions that redo can restore, the next one last.
    undone: Vec<Version>,
    /// What the file held when it was last read or written.
    stored: Source,
    /// The game's text at the time when it was opened or last saved. This text never has mistakes, so the file's format
    /// can be detected from it. The field `stored` is not suitable for that, because it may have mistakes.
    pub baseline: Source,
    /// The values of the game's parameters in `baseline`.
    pub baseline_parameters: Vec<(String, Number)>,
    /// How many times the file has been loaded again because another program changed it.
    reloads: usize,
    /// Whether the document counts as unsaved, even if its text equals the field `stored`. Only the web page sets this.
    /// It does so when the user typed the text there, or when a download may have failed.
    is_forced_unsaved: bool,
    /// Whether the user had unsaved changes when the file was loaded again. Those changes now exist only in the undo
    /// history.
    has_hidden_changes: bool,
}

fn parameters_of(game: &Game) -> Vec<(String, Number)> {
    game.parameters().map(|(name, value)| (name.to_owned(), value.clone())).collect()
}

impl Document {
    /// Creates a document with one version. `game` must be the result of parsing `text`.
    pub fn new(origin: Origin, text: Source, game: &Game) -> Self {
        Self {
            origin,
            current: Version { text: text.clone(), readable: text.clone(), reloads: 0, is_rewritten: false },
            earlier: Vec::new(),
            undone: Vec::new(),
            stored: text.clone(),
            baseline: text,
            baseline_parameters: parameters_of(game),
            reloads: 0,
            is_forced_unsaved: false,
            has_hidden_changes: false,
        }
    }

    /// Creates a document for a game that was not read from a text, such as a game in a lesson.
    pub fn of_game(origin: Origin, game: &Game) -> Self {
        Self::new(origin, Source::of_game(game), game)
    }

    pub fn text(&self) -> &Source {
        &self.current.text
    }

    /// Returns the text that the game on screen was read from.
    pub fn readable(&self) -> &Source {
        &self.current.readable
    }

    /// Returns what the file held when it was last read or written.
    pub fn stored(&self) -> &Source {
        &self.stored
    }

    /// Returns whether the current text cannot be parsed as a game.
    pub fn has_mistakes(&self) -> bool {
        !self.text().has_same_bytes(self.readable())
    }

    /// Returns whether the text is the same as the file's.
    pub fn is_saved(&self) -> bool {
        !self.is_forced_unsaved && self.text().has_same_bytes(&self.stored)
    }

    /// Returns whether closing the document would lose changes that were made here.
    pub fn has_unsaved_changes(&self) -> bool {
        !self.is_saved() || self.has_hidden_changes
    }

    /// Returns whether another program changed the file, and the user then undid that change here. Saving would remove
    /// the change from the file.
    pub fn lacks_reloaded_changes(&self) -> bool {
        self.current.reloads < self.reloads
    }

    /// Returns whether saving over the file would remove its rules, formulas or comments.
    pub fn is_rewritten(&self) -> bool {
        self.current.is_rewritten
    }

    /// Makes `text` the current version, and clears the redo history. `is_readable` is false if the text has mistakes.
    /// The previous game then stays on screen.
    pub fn push(&mut self, text: Source, is_readable: bool) {
        let readable = if is_readable { text.clone() } else { self.readable().clone() };
        let next = Version { text, readable, ..self.current };
        self.earlier.push(std::mem::replace(&mut self.current, next));
        self.undone.clear();
        let mut bytes = 0;
        let kept = self.earlier.iter().rev().take_while(|version| {
            bytes += version.text.bytes().len();
            bytes <= MAX_HISTORY_BYTES
        });
        let forgotten = self.earlier.len() - kept.count().max(1);
        self.earlier.drain(..forgotten);
    }

    /// Records that the latest edit has removed rules, formulas or comments from the text.
    pub fn mark_rewritten(&mut self) {
        self.current.is_rewritten = true;
    }

    /// Like [`Self::push`], for a text that another program has written to the file.
    pub fn push_reloaded(&mut self, text: Source, is_readable: bool) {
        self.has_hidden_changes |= !self.is_saved() && !text.has_same_bytes(self.text());
        self.stored = text.clone();
        self.push(text, is_readable);
        self.reloads += 1;
        (self.current.reloads, self.current.is_rewritten) = (self.reloads, false);
    }

    /// Returns the version that undo or redo would bring back.
    pub fn version_after(&self, step: HistoryStep) -> Option<&Version> {
        if step == HistoryStep::Undo { self.earlier.last() } else { self.undone.last() }
    }

    /// Undoes or redoes one change, if there is one.
    pub fn take_step(&mut self, step: HistoryStep) {
        let (from, to) = match step {
            HistoryStep::Undo => (&mut self.earlier, &mut self.undone),
            HistoryStep::Redo => (&mut self.undone, &mut self.earlier),
        };
        to.extend(from.pop().map(|version| std::mem::replace(&mut self.current, version)));
    }

    /// Records that the current text is not saved in any file.
    pub fn mark_unsaved(&mut self) {
        self.is_forced_unsaved = true;
    }

    /// Records that the current text has been saved to `path`. `game` must be the game on screen.
    pub fn mark_saved(&mut self, path: PathBuf, game: &Game) {
        (self.origin, self.is_forced_unsaved) = (Origin::File(path), false);
        (self.current.text.name, self.current.readable.name) = (self.origin.name(), self.origin.name());
        (self.stored, self.baseline) = (self.text().clone(), self.readable().clone());
        (self.baseline_parameters, self.has_hidden_changes) =
            (parameters_of(game), self.has_hidden_changes && self.has_mistakes());
        // The fields `reloads` and `is_rewritten` are used to warn the user that saving would remove something from the
        // file. The save has just replaced the file's contents, so no version needs that warning any more.
        for version in self.earlier.iter_mut().chain([&mut self.current]).chain(&mut self.undone) {
            (version.reloads, version.is_rewritten) = (self.reloads, false);
        }
    }
}
