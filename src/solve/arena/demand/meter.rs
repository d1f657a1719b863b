//! Measures how long the searches in the module `demand` run, and stops a search that takes too long.
//!
//! Time is measured as the number of *visits* to nodes. The solver has a *size limit*, which restricts both its memory
//! and its time. This module checks the time. [`Control::keep`] counts the memory.
//!
//! The two counts are separate because memory stays in use after a search. The time starts again from 0 for each new
//! query.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use crate::solve::control::{Control, Limit};

/// When a search reaches the size limit, the error message uses this text to name the search.
pub(crate) const SEARCH: &str = "the search through the surviving plays";

/// The reason why a search stopped without an answer. The search keeps its finished results and can be run again.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Halt {
    /// The search's turn has ended. A search can take turns with another method, which builds the whole graph. See the
    /// module `race`.
    Paused,
    Limit(Limit),
}

impl From<Limit> for Halt {
    fn from(limit: Limit) -> Self {
        Self::Limit(limit)
    }
}

/// Converts `Paused` into `Cancelled`. This is for callers that never pause a search.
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
    /// The memory that the searches have kept during calls of [`Self::run_query`].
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

    /// Counts the time for examining the moves of one node. `moves` is the number of moves. A small number of moves
    /// adds nothing to the count.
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
    /// The query's time and memory are counted separately. So a query cannot make the solver reach its size limit
    /// later.
    pub fn run_query<T>(&self, work: impl FnOnce() -> T) -> T {
        let (visits, mut kept) = (self.visits.swap(0, Relaxed), self.kept_for_queries.load(Relaxed));
        let outcome = self.control.count_while_running(&mut kept, work);
        self.visits.store(visits, Relaxed);
        self.kept_for_queries.store(kept, Relaxed);
        outcome
    }
}
