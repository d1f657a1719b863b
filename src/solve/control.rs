//! Limits, cancels and reports on long calculations.
//!
//! The solver's algorithms take a `Control`. They call it regularly to report their progress, and to learn whether they
//! must stop. A calculation that stops early returns a `Limit` as its error. A *rank* is one pass of finding regrets
//! and deleting the worse strategies.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::sync::{Arc, Mutex, PoisonError};

use crate::game::CostOverflow;
use crate::game::text::with_commas;

/// The reason why the solver stopped before it reached the stable rank.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Limit {
    /// Something that the solver builds or searches became larger than [`Options::max_size`](crate::Options::max_size).
    #[error("{what} outgrew the size limit of {} nodes and moves", with_commas(*limit))]
    Size {
        /// A description of what became too large.
        what: String,
        /// The size limit that was exceeded.
        limit: usize,
    },
    /// The costs along the surviving plays could add up to more than 10^18 units.
    #[error(
        "the surviving plays' costs could add up past the limit of 10^18 units; use smaller costs, or costs with fewer decimal places"
    )]
    Costs,
    /// Too many consecutive ranks had to be searched on demand, because their graphs were too large to build.
    #[error("the surviving plays are still too many to build after {limit} ranks on demand")]
    Ranks {
        /// The highest number of such ranks that the solver allows.
        limit: usize,
    },
    /// The user cancelled the work.
    #[error("cancelled")]
    Cancelled,
}

impl Limit {
    /// Turns this limit into `Ok(None)`, unless it is a cancellation. Optional work uses this to give up without an
    /// error.
    pub(crate) fn ignore_unless_cancelled<T>(self) -> Result<Option<T>, Self> {
        if self == Self::Cancelled { Err(self) } else { Ok(None) }
    }
}

impl From<CostOverflow> for Limit {
    fn from(_: CostOverflow) -> Self {
        Self::Costs
    }
}

/// The cancellation flag and the progress, which all the clones of a `Control` share.
#[derive(Debug, Default)]
struct SharedStatus {
    cancelled: AtomicBool,
    /// A description of the current task.
    task: Mutex<String>,
    /// How many items of the current task are done.
    done: AtomicUsize,
}

/// The size limit, the cancellation flag and the progress of a calculation.
///
/// Clones share the flag and the progress, so another thread can watch the work and stop it. Sizes are counted in nodes
/// plus moves.
#[derive(Clone, Debug)]
pub(crate) struct Control {
    limit: usize,
    /// The total size of the data that the solver keeps for this game. That data counts against the limit too.
    kept: Arc<AtomicUsize>,
    shared: Arc<SharedStatus>,
    /// Whether progress reports are ignored. A caller that solves many games sets this and reports the overall
    /// progress.
    is_quiet: bool,
    /// A function that is called at each check for cancellation. The web version uses it, because it has no second
    /// thread to watch the work.
    watcher: Option<fn(&Self)>,
}

impl Default for Control {
    fn default() -> Self {
        Self::new(Self::DEFAULT_LIMIT)
    }
}

impl Control {
    pub const DEFAULT_LIMIT: usize = 10_000_000;
    /// The highest size limit that can be set. It keeps every index within 32 bits.
    pub const HIGHEST_LIMIT: usize = 2_000_000_000;
    /// The number of moves that take about as long to scan as one visit to a node takes.
    pub const MOVES_PER_VISIT: usize = 8;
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

    /// Returns a control with the same limit, cancellation flag and progress, whose kept size starts again at 0.
    pub fn for_another_game(&self) -> Self {
        Self { kept: Arc::default(), ..self.clone() }
    }

    /// Records that `done` items of the current task are finished.
    pub fn report_progress(&self, done: usize) {
        if !self.is_quiet {
            self.shared.done.store(done, Relaxed);
        }
    }

    pub fn limit(&self) -> usize {
        self.limit
    }

    /// Like `for_another_game`, but with a different size limit.
    pub fn with_limit(&self, limit: usize) -> Self {
        Self { limit, ..self.for_another_game() }
    }

    /// Returns a control with the highest possible limit. This is for work whose size is already bounded in another
    /// way.
    pub fn without_limit(&self) -> Self {
        self.with_limit(Self::HIGHEST_LIMIT)
    }

    /// Records that the solver keeps more data, of this size. The data counts against the limit until it is released.
    pub fn keep(&self, size: usize) {
        self.kept.fetch_add(size, Relaxed);
    }

    pub fn kept(&self) -> usize {
        self.kept.load(Relaxed)
    }

    pub fn release(&self, size: usize) {
        self.kept.fetch_sub(size, Relaxed);
    }

    /// Runs `work`, and counts its data against the limit only while it runs.
    ///
    /// `kept` holds the size of the data that earlier runs of the same work left behind. It is updated for the next
    /// run.
    pub fn count_while_running<T>(&self, kept: &mut usize, work: impl FnOnce() -> T) -> T {
        let kept_by_others = self.kept();
        self.keep(*kept);
        let outcome = work();
        *kept = self.kept().saturating_sub(kept_by_others);
        self.release(*kept);
        outcome
    }

    /// Fails if `size` plus the size of the kept data is above the limit. `what` names the data in the error.
    pub fn check_size(&self, size: usize, what: &str) -> Result<(), Limit> {
        self.within_limit(self.kept() + size, what)
    }

    /// Fails if `visits` is above the limit, or if the work was cancelled. This limits the running time, which is
    /// measured in visits to nodes.
    pub fn check_time(&self, visits: usize, what: &str) -> Result<(), Limit> {
        self.within_limit(visits, what).and_then(|()| self.check_cancelled())
    }

    fn within_limit(&self, amount: usize, what: &str) -> Result<(), Limit> {
        if amount > self.limit { Err(Limit::Size { what: what.to_owned(), limit: self.limit }) } else { Ok(()) }
    }

    /// Reports progress and checks for cancellation, but only once in `TICKS_PER_CHECK` calls. `done` is the caller's
    /// loop counter. Most calls cost only one comparison, so this is safe in an inner loop.
    pub fn tick(&self, done: usize) -> Result<(), Limit> {
        if done.is_multiple_of(Self::TICKS_PER_CHECK) {
            self.report_progress(done);
            self.check_cancelled()?;
        }
        Ok(())
    }

    /// Fails if the work was cancelled.
    pub fn check_cancelled(&self) -> Result<(), Limit> {
        if let Some(watch) = self.watcher {
            watch(self);
        }
        if self.shared.cancelled.load(Relaxed) { Err(Limit::Cancelled) } else { Ok(()) }
    }

    /// Sets the description of the current task, and resets its progress to 0.
    pub fn begin_task(&self, task: impl Into<String>) {
        if !self.is_quiet {
            *self.shared.task.lock().unwrap_or_else(PoisonError::into_inner) = task.into();
        }
        self.report_progress(0);
    }
}

impl Control {
    /// Returns a control that calls `watcher` at each check for cancellation.
    pub fn watched_by(self, watcher: fn(&Self)) -> Self {
        Self { watcher: Some(watcher), ..self }
    }

    /// Like `for_another_game`, but the new control ignores progress reports. The caller reports on all the games
    /// together.
    pub fn for_one_of_many_games(&self) -> Self {
        Self { is_quiet: true, ..self.for_another_game() }
    }

    pub fn set_cancelled(&self, cancelled: bool) {
        self.shared.cancelled.store(cancelled, Relaxed);
    }

    /// Returns a line for the user that names the current task and says how much of it is done.
    pub fn progress(&self) -> String {
        let task = self.shared.task.lock().unwrap_or_else(PoisonError::into_inner).clone();
        match self.shared.done.load(Relaxed) {
            0 => task,
            done => format!("{task}: {} done", with_commas(done)),
        }
    }
}
