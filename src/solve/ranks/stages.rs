//! The stages of an arena's ranks, whole or on demand, and what has been read off each.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rustc_hash::FxHashMap;

use crate::game::{Arena, Cost, PerPlayer};
use crate::solve::arena::demand::plan::LazyStages;
use crate::solve::arena::demand::whole::build_whole;
use crate::solve::arena::demand::width::{AnyWidth, at_any_width};
use crate::solve::arena::stage::graph::Stage;
use crate::solve::control::{Control, Limit};
use crate::solve::report::coverage::Coverage;
use crate::solve::report::fate::{Fates, Usage};
use crate::solve::report::outcomes::{Outcomes, lazy_outcomes, outcomes};

/// Where building is optional, a stage on demand is built whole only up to this many nodes and moves.
const WORTH_BUILDING: usize = 200_000;
/// To list its outcomes and count its strategies, a stage on demand is built whole up to this size. That takes about a
/// second. If a tenth of the size limit is larger, that is used instead, so raising the limit lets a larger stage be counted.
const WORTH_COUNTING: usize = 1_000_000;
/// The search for where a larger stage's plays go gives up after this many visits.
const WORTH_COVERING: usize = 1_000_000;

/// What came of building a stage on demand whole.
#[derive(Clone)]
enum Built {
    LargerThan(usize),
    Failed(Limit),
    Whole(Arc<Stage>),
}

pub(crate) struct Stages {
    control: Control,
    /// From rank 0. The stages on demand, if there are any, follow.
    whole: Vec<Arc<Stage>>,
    lazy: Option<LazyStages>,
    /// For each stage on demand. Verifying a finished solution may still build one.
    built: Mutex<Vec<Built>>,
    /// These two are by rank, as far as they have been asked for.
    fates: Vec<Arc<Fates>>,
    coverages: FxHashMap<usize, Arc<Coverage>>,
}

impl Stages {
    pub fn new(arena: &Arena, control: Control) -> Self {
        let (built, coverages) = Default::default();
        Self { control, whole: vec![Stage::of(arena)], lazy: None, built, fates: Vec::new(), coverages }
    }

    fn built(&self) -> MutexGuard<'_, Vec<Built>> {
        self.built.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn count(&self) -> usize {
        self.whole.len() + self.built().len()
    }

    pub fn add_whole(&mut self, stage: Stage) {
        self.control.keep(stage.graph.size());
        self.whole.push(Arc::new(stage));
    }

    /// Adds the first stage on demand.
    pub fn add_lazy(&mut self, stage: AnyWidth) {
        self.lazy = Some(LazyStages::new(stage));
        self.built().push(Built::LargerThan(0));
    }

    /// Adds the stage that follows one on demand, given the regrets found there.
    pub fn add_after_lazy(&mut self, regrets: &PerPlayer<Cost>) -> Result<(), Limit> {
        let Some(lazy) = &self.lazy else { return Ok(()) };
        if self.built().len() == AnyWidth::MOST_HEIGHT {
            return Err(Limit::Ranks { limit: AnyWidth::MOST_HEIGHT });
        }
        lazy.lock().delete(regrets);
        self.built().push(Built::LargerThan(0));
        Ok(())
    }

    /// The stages on demand and the height among them of a rank's, if it is one.
    pub fn lazy(&self, rank: usize) -> Option<(&LazyStages, usize)> {
        self.lazy.as_ref().zip(rank.checked_sub(self.whole.len()))
    }

    /// Puts a question to a rank's stage, if it is one on demand. `at_any_width!` makes such a question.
    pub fn on_lazy<T>(&self, rank: usize, work: impl FnOnce(&mut AnyWidth, usize) -> T) -> Option<T> {
        let (stages, height) = self.lazy(rank)?;
        let mut highest = stages.lock();
        let ground = Arc::clone(highest.ground());
        Some(ground.meter.aside(|| work(&mut highest, height)))
    }

    /// A rank's stage, if it has been built whole.
    pub fn get(&self, rank: usize) -> Option<Arc<Stage>> {
        let Some(height) = rank.checked_sub(self.whole.len()) else { return Some(Arc::clone(&self.whole[rank])) };
        if let Built::Whole(stage) = self.built().get(height)? { Some(Arc::clone(stage)) } else { None }
    }

    /// A known rank's stage, built whole if that is little work.
    pub fn get_if_small(&self, rank: usize) -> Result<Option<Arc<Stage>>, Limit> {
        self.build_up_to(rank, WORTH_BUILDING).or_else(Limit::unless_cancelled)
    }

    /// Returns what the plays end in that survive a known rank.
    ///
    /// Counting strategies needs the stage whole, so a stage on demand is built if that is quick. A larger one is searched
    /// instead, and its strategies stay uncounted. It is built after all only if the search reaches the size limit.
    pub fn outcomes(&self, rank: usize) -> Result<Outcomes<Cost>, Limit> {
        let most = WORTH_COUNTING.max(self.control.limit() / 10);
        if let Some(stage) = self.build_up_to(rank, most).or_else(Limit::unless_cancelled)? {
            return outcomes(&stage, &self.control);
        }
        let searched = self.on_lazy(rank, at_any_width!(|stage| lazy_outcomes(stage)));
        match searched.expect("a stage that is not whole is searched on demand") {
            Err(Limit::Cancelled) => Err(Limit::Cancelled),
            Err(limit) => {
                let stage = self.build(rank).map(Some).or_else(Limit::unless_cancelled)?.ok_or(limit)?;
                outcomes(&stage, &self.control)
            }
            found => found,
        }
    }

    /// A known rank's stage, built whole however large it is.
    pub fn build(&self, rank: usize) -> Result<Arc<Stage>, Limit> {
        Ok(self.build_up_to(rank, usize::MAX)?.expect("only a limit stops a build without a bound"))
    }

    fn build_up_to(&self, rank: usize, most: usize) -> Result<Option<Arc<Stage>>, Limit> {
        let Some((_, height)) = self.lazy(rank) else { return Ok(self.get(rank)) };
        let built = &mut self.built()[height];
        if matches!(*built, Built::LargerThan(size) if size < most)
            && let Some(outcome) = self.on_lazy(rank, at_any_width!(|stage| build_whole(stage, most)))
        {
            *built = match outcome {
                Ok(Some(stage)) => {
                    self.control.keep(stage.graph.size());
                    Built::Whole(Arc::new(stage))
                }
                Ok(None) => Built::LargerThan(most),
                Err(Limit::Cancelled) => return Err(Limit::Cancelled),
                Err(limit) => Built::Failed(limit),
            };
        }
        match built.clone() {
            Built::LargerThan(_) => Ok(None),
            Built::Failed(limit) => Err(limit),
            Built::Whole(stage) => Ok(Some(stage)),
        }
    }

    /// Where the plays of a known rank after 0 go.
    pub fn coverage(&mut self, rank: usize) -> Result<Arc<Coverage>, Limit> {
        if !self.coverages.contains_key(&rank) {
            let (arena, is_small) = (&self.whole[0].graph, self.get_if_small(rank)?.is_some());
            let most = if is_small { usize::MAX } else { WORTH_COVERING };
            let lazy = self
                .on_lazy(rank, at_any_width!(|stage| Coverage::of_lazy(arena, stage, is_small, most)))
                .transpose()?;
            let coverage = lazy.unwrap_or_else(|| Coverage::of_whole(arena, &self.whole[rank - 1], &self.whole[rank]));
            self.coverages.insert(rank, Arc::new(coverage));
        }
        Ok(Arc::clone(&self.coverages[&rank]))
    }

    /// What has become of each of the arena's moves by a known rank. Fails only if cancelled.
    pub fn fates(&mut self, rank: usize) -> Result<&Arc<Fates>, Limit> {
        let arena = Arc::clone(&self.whole[0].graph);
        while let next = self.fates.len()
            && next <= rank
        {
            let fates = match (self.fates.last().cloned(), self.get_if_small(next)?) {
                (None, _) => Fates::untouched(&arena),
                (Some(earlier), Some(stage)) => earlier.next(&arena, &Usage::of(&arena, &stage)),
                (Some(earlier), None) => {
                    let coverage = self.coverage(next).map(Some).or_else(Limit::unless_cancelled)?;
                    let complete = coverage.filter(|coverage| coverage.cut_short.is_none());
                    complete.map_or_else(|| earlier.unknown(), |coverage| earlier.next(&arena, &coverage.usage))
                }
            };
            self.fates.push(Arc::new(fates));
        }
        Ok(&self.fates[rank])
    }
}
