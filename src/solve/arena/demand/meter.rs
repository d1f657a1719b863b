//! Measures the time of the searches on demand in node visits, and stops a search that takes too long.
//!
//! Visits count against the solver's size limit. Memory is counted separately, by [`Control::keep`]. The reason is that
//! memory stays in use, while each new query starts with a full allowance of time.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use crate::solve::control::{Control, Limit};

/// The name of the searches in the message about the size limit.
pub(crate) const SEARCH: &str = "the search through the surviving plays";

/// The reason why a search stopped without an answer. The search keeps its finished results and can be run again.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Halt {
    /// The search used up its turn. It takes turns with building the stage whole; see the `race` module.
    Paused,
    Limit(Limit),
}

impl From<Limit> for Halt {
    fn from(limit: Limit) -> Self {
        Self::Limit(limit)
    }
}

/// Treats a pause as a cancellation, for callers that do not take turns.
impl From<Halt> for Limit {
    fn from(halt: Halt) -> Self {
        if let Halt::Limit(limit) = halt { limit } else { Self::Cancelled }
    }
}

/// Counts the node visits of all the searches that share one base stage.
pub(crate) struct WorkMeter {
    control: Control,
    visits: AtomicUsize,
    /// The number of visits at which the current turn ends.
    pause_at: AtomicUsize,
    /// The memory that queries run by [`Self::run_query`] have added to the searches' tables.
    kept_for_queries: AtomicUsize,
}

impl WorkMeter {
    pub fn new(control: Control) -> Self {
        Self { control, visits: 0.into(), pause_at: usize::MAX.into(), kept_for_queries: 0.into() }
    }

    pub fn visits(&self) -> usize {
        self.visits.load(Relaxed)
    }

    /// Counts visits to this many nodes. Fails if the turn is over, the limit is reached, or the work is cancelled.
    pub fn visit(&self, nodes: usize) -> Result<(), Halt> {
        let before = self.visits();
        if before >= self.pause_at.load(Relaxed) {
            return Err(Halt::Paused);
        }
        self.visits.store(before + nodes, Relaxed);
        self.control.report_progress(before);
        Ok(self.control.check_time(before + nodes, SEARCH)?)
    }

    /// Counts the time for examining this many moves of a node. The first few moves are included in the visit to the
    /// node.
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

    /// Runs `work` as a separate query, such as a question from the user. Its time and memory do not count against the
    /// ranks that are still to be solved.
    pub fn run_query<T>(&self, work: impl FnOnce() -> T) -> T {
        let (visits, mut kept) = (self.visits.swap(0, Relaxed), self.kept_for_queries.load(Relaxed));
        let outcome = self.control.count_while_running(&mut kept, work);
        self.visits.store(visits, Relaxed);
        self.kept_for_queries.store(kept, Relaxed);
        outcome
    }
}
