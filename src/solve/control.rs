//! Defines `Control`, which limits the size of a long calculation, cancels it on request, and reports its progress.
//!
//! The solver's algorithms take a `Control`. They call it regularly to report their progress, and to learn whether they
//! must stop. A calculation that stops early returns a `Limit` as its error.
//!
//! The solver works in passes that are called *ranks*. Each rank finds the players' regrets and deletes their worse
//! strategies. The *surviving plays* are the paths through the game that the remaining strategies allow.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::sync::{Arc, Mutex, PoisonError};

use crate::game::CostOverflow;
use crate::game::text::with_commas;

/// The reason why the solver stopped before it had the final regrets.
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
    /// The costs along one of the surviving plays could add up to more than 10^18, in the solver's integer units.
    #[error(
        "the surviving plays' costs could add up past the limit of 10^18 units; use smaller costs, or costs with fewer decimal places"
    )]
    Costs,
    /// Too many ranks in a row had a graph of surviving plays that was too large to build.
    ///
    /// The solver can search such a graph "on demand", which means that it creates only the nodes that it visits. But
    /// it can do so only for a limited number of ranks.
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
    /// Returns `Err` for a cancellation, and `Ok(None)` for any other limit.
    ///
    /// Use this for a calculation whose result is optional. If that calculation reaches a limit, the caller continues
    /// without the result.
    pub(crate) fn ignore_unless_cancelled<T>(self) -> Result<Option<T>, Self> {
        if self == Self::Cancelled { Err(self) } else { Ok(None) }
    }
}

impl From<CostOverflow> for Limit {
    fn from(_: CostOverflow) -> Self {
        Self::Costs
    }
}

/// The part of a `Control` that all its clones share: whether the work is cancelled, and how far it has got.
#[derive(Debug, Default)]
struct SharedStatus {
    cancelled: AtomicBool,
    /// A description of the current task.
    task: Mutex<String>,
    /// How many items of the current task are done.
    done: AtomicUsize,
}

/// Holds the size limit and the progress of a calculation, and whether the calculation is cancelled.
///
/// Another thread can use a clone to watch the progress and to cancel the work. A size is a number of nodes plus a
/// number of moves.
#[derive(Clone, Debug)]
pub(crate) struct Control {
    limit: usize,
    /// The total size of the data that the solver has stored for this game. New work may use only the rest of the size
    /// limit.
    kept: Arc<AtomicUsize>,
    shared: Arc<SharedStatus>,
    /// Whether progress reports are ignored. A caller that solves many games sets this field, and reports the overall
    /// progress itself.
    is_quiet: bool,
    /// A function that is called whenever the solver checks for cancellation. The web version shows the progress from
    /// this function, because it has no second thread.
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
    /// How many moves the solver can scan in about the time of one visit to a node.
    ///
    /// Running time is measured in visits. So dividing a number of moves by this constant gives a running time.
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

    /// Returns a control for solving another game. It shares the progress and the cancellation with this control, and
    /// has the same size limit. Its count of stored data starts at 0.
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

    /// Records that the solver has stored more data, of this size. The data uses up part of the size limit until
    /// `release` is called.
    pub fn keep(&self, size: usize) {
        self.kept.fetch_add(size, Relaxed);
    }

    pub fn kept(&self) -> usize {
        self.kept.load(Relaxed)
    }

    pub fn release(&self, size: usize) {
        self.kept.fetch_sub(size, Relaxed);
    }

    /// Calls `work`, which runs one part of a job that can be paused. The data that the job has stored counts toward
    /// the size limit only during this call, and not while the job is paused.
    ///
    /// The argument `kept` is the size of that data. Pass the size so far, and this method updates it after `work`
    /// returns.
    pub fn count_while_running<T>(&self, kept: &mut usize, work: impl FnOnce() -> T) -> T {
        let kept_by_others = self.kept();
        self.keep(*kept);
        let outcome = work();
        *kept = self.kept().saturating_sub(kept_by_others);
        self.release(*kept);
        outcome
    }

    /// Fails if `size` plus the size of the stored data is above the size limit. The text `what` names the data in the
    /// error message.
    pub fn check_size(&self, size: usize, what: &str) -> Result<(), Limit> {
        self.within_limit(self.kept() + size, what)
    }

    /// Fails if the work has run for too long, or was cancelled.
    ///
    /// `visits` is the running time, measured in visits to nodes. The size limit is also the limit for `visits`.
    pub fn check_time(&self, visits: usize, what: &str) -> Result<(), Limit> {
        self.within_limit(visits, what).and_then(|()| self.check_cancelled())
    }

    fn within_limit(&self, amount: usize, what: &str) -> Result<(), Limit> {
        if amount > self.limit { Err(Limit::Size { what: what.to_owned(), limit: self.limit }) } else { Ok(()) }
    }

    /// Reports progress and checks for cancellation. `done` is the caller's loop counter.
    ///
    /// The method does nothing unless `done` is a multiple of `TICKS_PER_CHECK`. So it is fast enough for an inner
    /// loop.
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

    /// Like `for_another_game`, but the new control ignores progress reports. Use it when the caller solves many games
    /// and reports the overall progress itself.
    pub fn for_one_of_many_games(&self) -> Self {
        Self { is_quiet: true, ..self.for_another_game() }
    }

    pub fn set_cancelled(&self, cancelled: bool) {
        self.shared.cancelled.store(cancelled, Relaxed);
    }

    /// Returns a short text for the user that names the current task and says how much of it is done.
    pub fn progress(&self) -> String {
        let task = self.shared.task.lock().unwrap_or_else(PoisonError::into_inner).clone();
        match self.shared.done.load(Relaxed) {
            0 => task,
            done => format!("{task}: {} done", with_commas(done)),
        }
    }
}
