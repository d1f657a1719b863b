//! A small cache for the results of a pure function.
//!
//! The code that draws the screen has only `&` references to the program's state. This cache works through a `&`
//! reference, so that code can still store expensive results, such as graph layouts.

use std::sync::{Arc, Mutex, PoisonError};

/// A cache of at most `MAX_KEPT` results. When it is full, it drops the result that was used least recently.
pub(crate) struct Memo<K, V, const MAX_KEPT: usize = 4>(Mutex<Vec<(K, Arc<V>)>>);

impl<K, V, const MAX_KEPT: usize> Default for Memo<K, V, MAX_KEPT> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<K: PartialEq, V, const MAX_KEPT: usize> Memo<K, V, MAX_KEPT> {
    /// Returns the cached value for `key`. If there is none, calls `make` and caches its result.
    pub fn get(&self, key: K, make: impl FnOnce() -> V) -> Arc<V> {
        let mut kept = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let known = kept.iter().position(|entry| entry.0 == key).map(|place| kept.remove(place).1);
        let value = known.unwrap_or_else(|| Arc::new(make()));
        kept.insert(0, (key, Arc::clone(&value)));
        kept.truncate(MAX_KEPT);
        value
    }
}
