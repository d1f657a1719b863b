//! Stores the graphs that remain as the solver deletes strategies from an arena (a game on a graph). Also caches the
//! reports that are calculated from these graphs.
//!
//! The solver works in passes, called *ranks*. Each rank finds the regrets and deletes the worse strategies. A path
//! from the start (a play) survives a rank if the remaining strategies allow it. The graph of all the surviving plays
//! is a *stage*. Stage 0 is the arena itself, stage 1 is what survives rank 1, and so on.
//!
//! A stage is stored in one of two ways:
//!
//! - A *whole* stage has all its nodes in memory. The first stages are built in this way.
//! - A *lazy* stage creates a node only when a search reaches it. If a stage is too large to build whole, that stage
//!   and all later stages are lazy. A lazy stage can still be built whole later, if a report needs that.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rustc_hash::FxHashMap;

use crate::game::{Arena, Cost, PerPlayer};
use crate::solve::arena::demand::plan::LazyStages;
use crate::solve::arena::demand::whole::build_whole;
use crate::solve::arena::demand::width::{AnyWidth, at_any_width};
use crate::solve::arena::stage::graph::Stage;
use crate::solve::control::{Control, Limit};
use crate::solve::report::coverage::Coverage;
use crate::solve::report::move_status::{MoveStatuses, MoveUsage};
use crate::solve::report::outcomes::{Outcomes, lazy_outcomes, outcomes};

/// The largest lazy stage that the method `get_if_small` builds whole. The size is the number of nodes plus the number
/// of moves. The limit is low, because the callers of that method can also work without the whole graph.
const MAX_OPTIONAL_BUILD_SIZE: usize = 200_000;
/// The largest lazy stage that the method `outcomes` builds whole on its first try. The whole graph is used to list the
/// players' final costs and to count the strategies. Building a stage of this size takes about a second.
///
/// If a tenth of the user's size limit is larger than this constant, `outcomes` uses that tenth instead. So the user
/// can raise the size limit to get the number of strategies in a larger stage.
const MAX_SIZE_TO_COUNT: usize = 1_000_000;
/// The method `coverage` gives up on a large lazy stage after this many visits to nodes.
const MAX_COVERAGE_VISITS: usize = 1_000_000;

/// The result of trying to build a lazy stage whole.
#[derive(Clone)]
enum BuildState {
    /// The stage is known to be larger than this size. The size is 0 before the first try.
    LargerThan(usize),
    Failed(Limit),
    Whole(Arc<Stage>),
}

/// All the stages of one arena that exist so far.
pub(crate) struct Stages {
    control: Control,
    /// The stages that were built whole from the beginning, starting with stage 0.
    whole: Vec<Arc<Stage>>,
    /// The lazy stages. They come after the stages in the field `whole`.
    lazy: Option<LazyStages>,
    /// For each lazy stage, whether it has been built whole. This needs a `Mutex` because `Solution::verify` takes
    /// `&self` and may build a stage.
    built: Mutex<Vec<BuildState>>,
    /// The cached results of the method `move_statuses`, indexed by rank.
    move_statuses: Vec<Arc<MoveStatuses>>,
    /// The cached results of the method `coverage`, by rank.
    coverages: FxHashMap<usize, Arc<Coverage>>,
}

impl Stages {
    pub fn new(arena: &Arena, control: Control) -> Self {
        let (built, coverages) = Default::default();
        Self { control, whole: vec![Stage::from_arena(arena)], lazy: None, built, move_statuses: Vec::new(), coverages }
    }

    fn built(&self) -> MutexGuard<'_, Vec<BuildState>> {
        self.built.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn count(&self) -> usize {
        self.whole.len() + self.built().len()
    }

    pub fn add_whole(&mut self, stage: Stage) {
        self.control.keep(stage.graph.size());
        self.whole.push(Arc::new(stage));
    }

    /// Adds the first lazy stage.
    pub fn add_lazy(&mut self, stage: AnyWidth) {
        self.lazy = Some(LazyStages::new(stage));
        self.built().push(BuildState::LargerThan(0));
    }

    /// Adds another lazy stage after the last stage, which must be lazy too. `regrets` must be the players' regrets in
    /// the game that this last stage describes.
    pub fn add_after_lazy(&mut self, regrets: &PerPlayer<Cost>) -> Result<(), Limit> {
        let Some(lazy) = &self.lazy else { return Ok(()) };
        if self.built().len() == AnyWidth::MAX_HEIGHT {
            return Err(Limit::Ranks { limit: AnyWidth::MAX_HEIGHT });
        }
        lazy.lock().push_next_stage(regrets);
        self.built().push(BuildState::LargerThan(0));
        Ok(())
    }

    /// Returns all the lazy stages, and the position of stage number `rank` among them. That position is called the
    /// *height*. Returns `None` if this stage is not lazy.
    pub fn lazy(&self, rank: usize) -> Option<(&LazyStages, usize)> {
        self.lazy.as_ref().zip(rank.checked_sub(self.whole.len()))
    }

    /// Runs `work` on stage number `rank` if that stage is lazy. Otherwise returns `None`.
    ///
    /// `work` receives the last lazy stage and the height of the wanted stage (see the method `lazy`). Make this
    /// closure with the macro `at_any_width!`, which finds the wanted stage from those two arguments.
    ///
    /// The time and memory that `work` uses do not count toward the size limit of later ranks.
    pub fn on_lazy<T>(&self, rank: usize, work: impl FnOnce(&mut AnyWidth, usize) -> T) -> Option<T> {
        let (stages, height) = self.lazy(rank)?;
        let mut highest = stages.lock();
        let base = Arc::clone(highest.base());
        Some(base.meter.run_query(|| work(&mut highest, height)))
    }

    /// Returns stage number `rank` if it has already been built whole.
    pub fn get(&self, rank: usize) -> Option<Arc<Stage>> {
        let Some(height) = rank.checked_sub(self.whole.len()) else { return Some(Arc::clone(&self.whole[rank])) };
        if let BuildState::Whole(stage) = self.built().get(height)? { Some(Arc::clone(stage)) } else { None }
    }

    /// Returns stage number `rank` as a whole graph. A lazy stage is built first. Returns `None` if the stage is too
    /// large to build quickly.
    pub fn get_if_small(&self, rank: usize) -> Result<Option<Arc<Stage>>, Limit> {
        self.build_up_to(rank, MAX_OPTIONAL_BUILD_SIZE).or_else(Limit::ignore_unless_cancelled)
    }

    /// Returns the players' final costs in the plays that survive `rank`. That rank must already be solved.
    ///
    /// For a lazy stage, this method tries three things in order:
    ///
    /// 1. If the stage can be built quickly, it is built whole. That also allows its strategies to be counted later.
    /// 2. Otherwise a search finds the costs in the lazy stage, and creates only the nodes that it reaches.
    /// 3. If that search reaches the size limit, the stage is built whole, even though that is slow.
    pub fn outcomes(&self, rank: usize) -> Result<Outcomes<Cost>, Limit> {
        let max_size = MAX_SIZE_TO_COUNT.max(self.control.limit() / 10);
        if let Some(stage) = self.build_up_to(rank, max_size).or_else(Limit::ignore_unless_cancelled)? {
            return outcomes(&stage, &self.control);
        }
        let searched = self.on_lazy(rank, at_any_width!(|stage| lazy_outcomes(stage)));
        match searched.expect("a stage that is not whole is searched on demand") {
            Err(Limit::Cancelled) => Err(Limit::Cancelled),
            Err(limit) => {
                let stage = self.build(rank).map(Some).or_else(Limit::ignore_unless_cancelled)?.ok_or(limit)?;
                outcomes(&stage, &self.control)
            }
            found => found,
        }
    }

    /// Returns stage number `rank` as a whole graph. A lazy stage is built first. Fails if the stage exceeds the size
    /// limit.
    pub fn build(&self, rank: usize) -> Result<Arc<Stage>, Limit> {
        Ok(self.build_up_to(rank, usize::MAX)?.expect("only a limit stops a build without a bound"))
    }

    /// Returns stage number `rank` as a whole graph. A lazy stage is built first, but only if its size is at most
    /// `max_size`. The nodes that searches visit during the build also count toward that size.
    ///
    /// A failed attempt is remembered, so that it is not repeated.
    fn build_up_to(&self, rank: usize, max_size: usize) -> Result<Option<Arc<Stage>>, Limit> {
        let Some((_, height)) = self.lazy(rank) else { return Ok(self.get(rank)) };
        let built = &mut self.built()[height];
        if matches!(*built, BuildState::LargerThan(size) if size < max_size)
            && let Some(outcome) = self.on_lazy(rank, at_any_width!(|stage| build_whole(stage, max_size)))
        {
            *built = match outcome {
                Ok(Some(stage)) => {
                    self.control.keep(stage.graph.size());
                    BuildState::Whole(Arc::new(stage))
                }
                Ok(None) => BuildState::LargerThan(max_size),
                Err(Limit::Cancelled) => return Err(Limit::Cancelled),
                Err(limit) => BuildState::Failed(limit),
            };
        }
        match built.clone() {
            BuildState::LargerThan(_) => Ok(None),
            BuildState::Failed(limit) => Err(limit),
            BuildState::Whole(stage) => Ok(Some(stage)),
        }
    }

    /// Returns examples that show which nodes and moves of the arena survive `rank`. Each example is a path from the
    /// start. `rank` must be at least 1, and that rank must already be solved.
    pub fn coverage(&mut self, rank: usize) -> Result<Arc<Coverage>, Limit> {
        if !self.coverages.contains_key(&rank) {
            let (arena, is_small) = (&self.whole[0].graph, self.get_if_small(rank)?.is_some());
            let max_visits = if is_small { usize::MAX } else { MAX_COVERAGE_VISITS };
            let lazy = self
                .on_lazy(rank, at_any_width!(|stage| Coverage::of_lazy(arena, stage, is_small, max_visits)))
                .transpose()?;
            let coverage = lazy.unwrap_or_else(|| Coverage::of_whole(arena, &self.whole[rank - 1], &self.whole[rank]));
            self.coverages.insert(rank, Arc::new(coverage));
        }
        Ok(Arc::clone(&self.coverages[&rank]))
    }

    /// Returns, for each move of the arena, whether it survives a solved rank. Fails only if the work is cancelled.
    pub fn move_statuses(&mut self, rank: usize) -> Result<&Arc<MoveStatuses>, Limit> {
        let arena = Arc::clone(&self.whole[0].graph);
        while let next = self.move_statuses.len()
            && next <= rank
        {
            let statuses = match (self.move_statuses.last().cloned(), self.get_if_small(next)?) {
                (None, _) => MoveStatuses::untouched(&arena),
                (Some(earlier), Some(stage)) => earlier.next(&arena, &MoveUsage::of(&arena, &stage)),
                (Some(earlier), None) => {
                    let coverage = self.coverage(next).map(Some).or_else(Limit::ignore_unless_cancelled)?;
                    let complete = coverage.filter(|coverage| coverage.cut_short.is_none());
                    complete.map_or_else(|| earlier.unknown(), |coverage| earlier.next(&arena, &coverage.usage))
                }
            };
            self.move_statuses.push(Arc::new(statuses));
        }
        Ok(&self.move_statuses[rank])
    }
}
