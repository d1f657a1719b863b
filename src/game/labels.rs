//! The moves' labels. A few words usually label many moves, so each is kept once.

use std::num::NonZeroU32;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::ids::{MoveId, compact};

#[derive(Clone, Debug, Default)]
pub(crate) struct Labels {
    texts: IndexSet<Box<str>, FxBuildHasher>,
    /// Each move's place in `texts`, plus one. It ends at the last move that has a label.
    places: Vec<Option<NonZeroU32>>,
}

impl Labels {
    /// An empty text is no label.
    pub fn set(&mut self, mv: MoveId, text: &str) {
        if text.is_empty() {
            return;
        }
        let place = self.texts.get_index_of(text).unwrap_or_else(|| self.texts.insert_full(text.into()).0);
        if self.places.len() <= mv.index() {
            self.places.resize(mv.index() + 1, None);
        }
        self.places[mv.index()] = NonZeroU32::new(compact(place + 1));
    }

    pub fn get(&self, mv: MoveId) -> Option<&str> {
        let place = (*self.places.get(mv.index())?)?;
        Some(&self.texts[place.get() as usize - 1])
    }

    pub fn shrink_to_fit(&mut self) {
        self.places.shrink_to_fit();
    }

    /// The same labels, for moves that are numbered anew. `order` lists their old numbers.
    pub fn reordered(self, order: &[usize]) -> Self {
        let labelled = if self.places.is_empty() { &[] } else { order };
        Self { places: labelled.iter().map(|&old| self.places.get(old).copied().flatten()).collect(), ..self }
    }
}
