//! Keeps the latest few results of a pure function, so that drawing can be quick and still change nothing that shows.

use std::sync::{Arc, Mutex, PoisonError};

/// Holds at most `MOST_KEPT` results.
pub(crate) struct Memo<K, V, const MOST_KEPT: usize = 4>(Mutex<Vec<(K, Arc<V>)>>);

impl<K, V, const MOST_KEPT: usize> Default for Memo<K, V, MOST_KEPT> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<K: PartialEq, V, const MOST_KEPT: usize> Memo<K, V, MOST_KEPT> {
    pub fn get(&self, key: K, make: impl FnOnce() -> V) -> Arc<V> {
        let mut kept = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let known = kept.iter().position(|entry| entry.0 == key).map(|place| kept.remove(place).1);
        let value = known.unwrap_or_else(|| Arc::new(make()));
        kept.insert(0, (key, Arc::clone(&value)));
        kept.truncate(MOST_KEPT);
        value
    }
}
