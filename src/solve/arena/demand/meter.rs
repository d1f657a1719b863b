//! Measures how long the searches in the module `demand` run, and stops a search that takes too long.
//!
//! The solver has one *size limit*, which restricts both its time and its memory. This module checks the time, which it
//! measures as the number of *visits* to nodes. The memory is counted by [`Control::keep`].
//!
//! Time and memory have separate counters, because they behave differently. The memory of a search stays in use after
//! the search ends. But the time starts again from 0 for each new query, such as a question from the user.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use crate::solve::control::{Control, Limit};

/// When a search reaches the size limit, the error message uses this text to name the search.
pub(crate) const SEARCH: &str = "the search through the surviving plays";

/// The reason why a search stopped without an answer. The search keeps its finished results and can be run again.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Halt {
    /// The search has used all the visits of its turn.
    ///
    /// The solver can let two methods take turns on one problem (see the module `race`). One method is this search, and
    /// the other builds the whole graph.
    Paused,
    Limit(Limit),
}

impl From<Limit> for Halt {
    fn from(limit: Limit) -> Self {
        Self::Limit(limit)
    }
}

/// Converts a `Halt` for callers that never pause a search, and so expect only a `Limit`. If the value is `Paused`
/// anyway, it becomes `Cancelled`.
impl From<Halt> for Limit {
    fn from(halt: Halt) -> Self {
        if let Halt::Limit(limit) = halt { limit } else { Self::Cancelled }
    }
}

/// Counts the visits to nodes. All the searches in one game share one meter.
pub(crate) struct WorkMeter {
    control: Control,
    visits: AtomicUsize,
    /// The number of visits at which the current turn ends.
    pause_at: AtomicUsize,
    /// The total size of the data that earlier queries have stored. A query is one call of [`Self::run_query`].
    kept_for_queries: AtomicUsize,
}

impl WorkMeter {
    pub fn new(control: Control) -> Self {
        Self { control, visits: 0.into(), pause_at: usize::MAX.into(), kept_for_queries: 0.into() }
    }

    pub fn visits(&self) -> usize {
        self.visits.load(Relaxed)
    }

    /// Adds `nodes` visits to the count. Fails if the turn is over, the size limit is reached, or the work is
    /// cancelled.
    pub fn visit(&self, nodes: usize) -> Result<(), Halt> {
        let before = self.visits();
        if before >= self.pause_at.load(Relaxed) {
            return Err(Halt::Paused);
        }
        self.visits.store(before + nodes, Relaxed);
        self.control.report_progress(before);
        Ok(self.control.check_time(before + nodes, SEARCH)?)
    }

    /// Records the time that it takes to examine `moves` moves of one node.
    ///
    /// Each full group of `Control::MOVES_PER_VISIT` moves adds one visit. So a node with fewer moves adds nothing.
    pub fn scan(&self, moves: usize) -> Result<(), Halt> {
        if moves < Control::MOVES_PER_VISIT { Ok(()) } else { self.visit(moves / Control::MOVES_PER_VISIT) }
    }

    /// Runs `work` as one turn. The searches inside it fail with [`Halt::Paused`] after `visits` more visits.
    pub fn run_turn<T>(&self, visits: usize, work: impl FnOnce() -> T) -> T {
        self.pause_at.store(self.visits() + visits, Relaxed);
        let outcome = work();
        self.pause_at.store(usize::MAX, Relaxed);
        outcome
    }

    /// Runs `work` as a separate query, such as a question from the user.
    ///
    /// The query's visits are counted from 0, and the solver's own count is restored afterwards. The data that queries
    /// store counts toward the size limit only while a query runs. So a query cannot make the solver reach its size
    /// limit later.
    pub fn run_query<T>(&self, work: impl FnOnce() -> T) -> T {
        let (visits, mut kept) = (self.visits.swap(0, Relaxed), self.kept_for_queries.load(Relaxed));
        let outcome = self.control.count_while_running(&mut kept, work);
        self.visits.store(visits, Relaxed);
        self.kept_for_queries.store(kept, Relaxed);
        outcome
    }
}
