//! The size limit, cancellation and progress of long work.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::sync::{Arc, Mutex, PoisonError};

use crate::game::Overflow;
use crate::game::text::grouped;

/// Why a solver stopped before the stable rank.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Limit {
    /// A construction outgrew [`Options::max_size`](crate::Options::max_size).
    #[error("{what} outgrew the size limit of {} nodes and moves", grouped(*limit))]
    Size {
        /// The construction, in words.
        what: String,
        /// The limit in force.
        limit: usize,
    },
    /// The costs along the surviving plays could add up to more than 10^18 units.
    #[error(
        "the surviving plays' costs could add up past the limit of 10^18 units; use smaller costs, or costs with fewer decimal places"
    )]
    Costs,
    /// More ranks in a row would have to be searched on demand than the solver allows.
    #[error("the surviving plays are still too many to build after {limit} ranks on demand")]
    Ranks {
        /// The most such ranks.
        limit: usize,
    },
    /// The person waiting for the result gave up.
    #[error("cancelled")]
    Cancelled,
}

impl Limit {
    /// For work that can be done without: only a cancellation is passed on.
    pub(crate) fn unless_cancelled<T>(self) -> Result<Option<T>, Self> {
        if self == Self::Cancelled { Err(self) } else { Ok(None) }
    }
}

impl From<Overflow> for Limit {
    fn from(_: Overflow) -> Self {
        Self::Costs
    }
}

#[derive(Debug, Default)]
struct Shared {
    cancelled: AtomicBool,
    task: Mutex<String>,
    done: AtomicUsize,
}

/// Clones share their cancellation and their progress, so another thread can watch and stop the work.
#[derive(Clone, Debug)]
pub(crate) struct Control {
    limit: usize,
    /// The size of what one game's ranks keep, which counts against the limit too.
    kept: Arc<AtomicUsize>,
    shared: Arc<Shared>,
    /// Leaves the progress to whoever runs many such games.
    is_quiet: bool,
    /// Called at each check, where no other thread can watch.
    watcher: Option<fn(&Self)>,
}

impl Default for Control {
    fn default() -> Self {
        Self::new(Self::DEFAULT_LIMIT)
    }
}

impl Control {
    pub const DEFAULT_LIMIT: usize = 10_000_000;
    /// Keeps every index within 32 bits.
    pub const HIGHEST_LIMIT: usize = 2_000_000_000;
    /// Going through this many moves takes about as long as visiting one node.
    pub const MOVES_A_VISIT: usize = 8;
    const TICKS_PER_CHECK: usize = 4096;

    pub fn new(limit: usize) -> Self {
        Self {
            limit: limit.min(Self::HIGHEST_LIMIT),
            kept: Arc::default(),
            shared: Arc::default(),
            is_quiet: false,
            watcher: None,
        }
    }

    /// The same limit, cancellation and progress, with nothing kept yet.
    pub fn for_another_game(&self) -> Self {
        Self { kept: Arc::default(), ..self.clone() }
    }

    pub fn report(&self, done: usize) {
        if !self.is_quiet {
            self.shared.done.store(done, Relaxed);
        }
    }

    pub fn limit(&self) -> usize {
        self.limit
    }

    /// Returns a control with the same cancellation and progress, another limit, and nothing kept yet.
    pub fn with_limit(&self, limit: usize) -> Self {
        Self { limit, ..self.for_another_game() }
    }

    /// For work that has a bound of its own.
    pub fn without_limit(&self) -> Self {
        self.with_limit(Self::HIGHEST_LIMIT)
    }

    pub fn keep(&self, size: usize) {
        self.kept.fetch_add(size, Relaxed);
    }

    pub fn kept(&self) -> usize {
        self.kept.load(Relaxed)
    }

    pub fn release(&self, size: usize) {
        self.kept.fetch_sub(size, Relaxed);
    }

    /// Does work whose memory counts against the limit only while it runs. `kept` carries that over to its next turn.
    pub fn on_account<T>(&self, kept: &mut usize, work: impl FnOnce() -> T) -> T {
        let kept_by_others = self.kept();
        self.keep(*kept);
        let outcome = work();
        *kept = self.kept().saturating_sub(kept_by_others);
        self.release(*kept);
        outcome
    }

    /// Whether there is room for this much beside what is kept.
    pub fn allow(&self, size: usize, what: &str) -> Result<(), Limit> {
        self.within_limit(self.kept() + size, what)
    }

    /// Whether work may go on that has taken as long as visiting this many nodes.
    pub fn allow_time(&self, visits: usize, what: &str) -> Result<(), Limit> {
        self.within_limit(visits, what).and_then(|()| self.check())
    }

    fn within_limit(&self, amount: usize, what: &str) -> Result<(), Limit> {
        if amount > self.limit { Err(Limit::Size { what: what.to_owned(), limit: self.limit }) } else { Ok(()) }
    }

    /// Called with a running count from inside loops, where most calls cost one comparison.
    pub fn tick(&self, done: usize) -> Result<(), Limit> {
        if done.is_multiple_of(Self::TICKS_PER_CHECK) {
            self.report(done);
            self.check()?;
        }
        Ok(())
    }

    pub fn check(&self) -> Result<(), Limit> {
        if let Some(watch) = self.watcher {
            watch(self);
        }
        if self.shared.cancelled.load(Relaxed) { Err(Limit::Cancelled) } else { Ok(()) }
    }

    pub fn begin(&self, task: impl Into<String>) {
        if !self.is_quiet {
            *self.shared.task.lock().unwrap_or_else(PoisonError::into_inner) = task.into();
        }
        self.report(0);
    }
}

#[cfg(feature = "explorer")]
impl Control {
    #[cfg(feature = "web")]
    pub fn watched_by(self, watcher: fn(&Self)) -> Self {
        Self { watcher: Some(watcher), ..self }
    }

    pub fn for_one_of_many_games(&self) -> Self {
        Self { is_quiet: true, ..self.for_another_game() }
    }

    pub fn set_cancelled(&self, cancelled: bool) {
        self.shared.cancelled.store(cancelled, Relaxed);
    }

    /// What is being done and how far it has come, in words.
    pub fn progress(&self) -> String {
        let task = self.shared.task.lock().unwrap_or_else(PoisonError::into_inner).clone();
        match self.shared.done.load(Relaxed) {
            0 => task,
            done => format!("{task}: {} done", grouped(done)),
        }
    }
}
