//! The time that the searches on demand take, counted against the size limit.
//!
//! Their memory is counted apart, by [`Control::keep`]: it stays in use, whereas each question gets its time afresh.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use crate::solve::control::{Control, Limit};

/// What a limit calls the searches.
pub(crate) const SEARCH: &str = "the search through the surviving plays";

/// Why a search stopped without an answer. It keeps what it has settled, and can be taken up again.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Halt {
    /// Its turn in the race is over.
    Paused,
    Limit(Limit),
}

impl From<Limit> for Halt {
    fn from(limit: Limit) -> Self {
        Self::Limit(limit)
    }
}

/// Outside the race, a pause is an interruption like any other.
impl From<Halt> for Limit {
    fn from(halt: Halt) -> Self {
        if let Halt::Limit(limit) = halt { limit } else { Self::Cancelled }
    }
}

pub(crate) struct Meter {
    control: Control,
    visits: AtomicUsize,
    pause_at: AtomicUsize,
    /// What questions have left in the searches' memory.
    kept_for_questions: AtomicUsize,
}

impl Meter {
    pub fn new(control: Control) -> Self {
        Self { control, visits: 0.into(), pause_at: usize::MAX.into(), kept_for_questions: 0.into() }
    }

    pub fn visits(&self) -> usize {
        self.visits.load(Relaxed)
    }

    /// Counts the time of looking into this many nodes.
    pub fn visit(&self, nodes: usize) -> Result<(), Halt> {
        let before = self.visits();
        if before >= self.pause_at.load(Relaxed) {
            return Err(Halt::Paused);
        }
        self.visits.store(before + nodes, Relaxed);
        self.control.report(before);
        Ok(self.control.allow_time(before + nodes, SEARCH)?)
    }

    /// Counts the time of going through a node's moves. The first few are part of the visit to the node.
    pub fn scan(&self, moves: usize) -> Result<(), Halt> {
        if moves < Control::MOVES_A_VISIT { Ok(()) } else { self.visit(moves / Control::MOVES_A_VISIT) }
    }

    /// Does work that pauses after this many visits.
    pub fn turn<T>(&self, visits: usize, work: impl FnOnce() -> T) -> T {
        self.pause_at.store(self.visits() + visits, Relaxed);
        let outcome = work();
        self.pause_at.store(usize::MAX, Relaxed);
        outcome
    }

    /// Answers a question. Neither its time nor its memory is counted against the ranks that are still to come.
    pub fn aside<T>(&self, work: impl FnOnce() -> T) -> T {
        let (visits, mut kept) = (self.visits.swap(0, Relaxed), self.kept_for_questions.load(Relaxed));
        let outcome = self.control.on_account(&mut kept, work);
        self.visits.store(visits, Relaxed);
        self.kept_for_questions.store(kept, Relaxed);
        outcome
    }
}
