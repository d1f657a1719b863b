//! Stores the labels of the moves (edges) of a game graph, such as "stop" or "north".
//!
//! Many moves usually have the same label, so each different text is stored only once.

use std::num::NonZeroU32;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::ids::{MoveId, to_u32};

/// The label of each move that has a label.
#[derive(Clone, Debug, Default)]
pub(crate) struct Labels {
    texts: IndexSet<Box<str>, FxBuildHasher>,
    /// For each move, 1 plus the index of its label in `texts`. The list can be shorter than the number of moves. The
    /// remaining moves then have no label.
    text_indices: Vec<Option<NonZeroU32>>,
}

impl Labels {
    /// Sets a move's label. Does nothing if `text` is empty.
    pub fn set(&mut self, mv: MoveId, text: &str) {
        if text.is_empty() {
            return;
        }
        let place = self.texts.get_index_of(text).unwrap_or_else(|| self.texts.insert_full(text.into()).0);
        if self.text_indices.len() <= mv.index() {
            self.text_indices.resize(mv.index() + 1, None);
        }
        self.text_indices[mv.index()] = NonZeroU32::new(to_u32(place + 1));
    }

    pub fn get(&self, mv: MoveId) -> Option<&str> {
        let place = (*self.text_indices.get(mv.index())?)?;
        Some(&self.texts[place.get() as usize - 1])
    }

    pub fn shrink_to_fit(&mut self) {
        self.text_indices.shrink_to_fit();
    }

    /// Returns the same labels for a new numbering of the moves. `order[i]` is the old index of the move that gets the
    /// new index `i`.
    pub fn reordered(self, order: &[usize]) -> Self {
        let labelled = if self.text_indices.is_empty() { &[] } else { order };
        Self {
            text_indices: labelled.iter().map(|&old| self.text_indices.get(old).copied().flatten()).collect(),
            ..self
        }
    }
}
