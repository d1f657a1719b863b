//! Keeps the latest few results of a pure function, so that drawing can be quick and still change nothing that shows.

use std::sync::{Arc, Mutex, PoisonError};

const MOST_KEPT: usize = 4;

pub(crate) struct Memo<K, V>(Mutex<Vec<(K, Arc<V>)>>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<K: PartialEq, V> Memo<K, V> {
    pub fn get(&self, key: K, make: impl FnOnce() -> V) -> Arc<V> {
        let mut kept = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let known = kept.iter().position(|entry| entry.0 == key).map(|place| kept.remove(place).1);
        let value = known.unwrap_or_else(|| Arc::new(make()));
        kept.insert(0, (key, Arc::clone(&value)));
        kept.truncate(MOST_KEPT);
        value
    }
}
