//! Chooses between building the next stage whole and searching it on demand, by trying both in turns.
//!
//! A stage is the graph of the plays that survive the deletions so far. Building it whole can take millions of nodes. A
//! search on demand creates only the nodes that the next regrets depend on, but each node takes longer. Nothing tells
//! in advance which method is cheaper.
//!
//! So the two methods take turns, and the turns double in length. Building wins if it finishes the stage. The search
//! wins if it finds all the regrets of the next rank, and its results are then kept. If one method reaches a limit, the
//! other continues alone. Both methods give the same regrets, so the choice is only a heuristic for speed.

use std::sync::Arc;

use super::delete::Deletion;
use super::demand::base::BaseStage;
use super::demand::meter::Halt;
use super::demand::search::{LazyPosition, LazySearch};
use super::demand::width::{AnyWidth, by_width};
use super::stage::graph::Stage;
use crate::solve::control::{Control, Limit};
use crate::solve::method::{Detail, Method};

/// How the next stage is made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum BuildMode {
    /// Always build the whole stage.
    Whole,
    /// Build and search in turns. Before the search's first turn, the new stage may grow to twice the old stage's nodes
    /// plus `head_start`.
    Race { head_start: usize },
    /// Always search on demand.
    #[cfg(test)]
    OnDemand,
}

impl BuildMode {
    /// Returns the default mode. Building gets a longer head start when the user watches the steps, because a whole
    /// stage has more to show.
    pub fn default_for(method: Method, detail: Detail) -> Self {
        match (method, detail) {
            (Method::Paper, _) => Self::Whole,
            (_, Detail::Steps) => Self::Race { head_start: 100_000 },
            (_, Detail::Results) => Self::Race { head_start: 2000 },
        }
    }

    pub fn head_start(self) -> usize {
        if let Self::Race { head_start } = self { head_start } else { usize::MAX }
    }
}

/// How many times more work the method that is expected to win may do than the other method. If it does win, the race
/// takes only an eighth longer than that method alone.
const WORK_RATIO: usize = 8;

/// The next stage, in the form that won the race.
pub(crate) enum NextStage {
    Whole(Stage),
    OnDemand(Box<AnyWidth>),
}

/// Makes the next stage, either whole or on demand.
///
/// The last argument prepares the data for the search, and is called only if the search gets a turn. After a
/// cancellation, `deletion` keeps its progress for the next call.
pub(crate) fn next_stage(
    deletion: &mut Deletion,
    building: BuildMode,
    control: &Control,
    base: impl FnOnce(&Deletion) -> Result<BaseStage, Limit>,
) -> Result<NextStage, Limit> {
    #[cfg(test)]
    if building == BuildMode::OnDemand {
        return Ok(NextStage::OnDemand(Box::new(AnyWidth::from_base(Arc::new(base(deletion)?)))));
    }
    if building == BuildMode::Whole {
        return deletion.finish(control).map(NextStage::Whole);
    }
    let (mut spare, mut search) = (building.head_start(), None);
    let (mut base, mut turn) = (Some(base), deletion.old_size());
    loop {
        let is_whole = grow(deletion, spare, control);
        if is_whole == Ok(true) {
            // Merging the stage's equivalent nodes needs memory, so free the search's memory first.
            search.iter_mut().for_each(RacingSearch::forget);
        }
        let is_whole_out = match is_whole.and_then(|is_whole| is_whole.then(|| deletion.finish(control)).transpose()) {
            Ok(Some(stage)) => return Ok(NextStage::Whole(stage)),
            Ok(None) => false,
            Err(limit) => limit.ignore_unless_cancelled::<()>()?.is_none(),
        };
        if let Some(base) = base.take() {
            search = Some(RacingSearch::new(base(deletion)?));
        }
        let mut racing_search = search.take().expect("the search was begun at its first turn");
        match if is_whole_out { Ok(()) } else { racing_search.take_turn(turn) } {
            Ok(()) => return Ok(racing_search.win()),
            Err(Halt::Paused) => spare += racing_search.builder_turn(turn),
            Err(Halt::Limit(Limit::Cancelled)) => return Err(Limit::Cancelled),
            Err(Halt::Limit(_)) => {
                drop(racing_search);
                return deletion.finish(control).map(NextStage::Whole);
            }
        }
        (search, turn) = (Some(racing_search), 2 * turn);
    }
}

/// Builds more of the new stage, until it is complete or has outgrown `spare`. Returns whether it is complete.
fn grow(deletion: &mut Deletion, spare: usize, control: &Control) -> Result<bool, Limit> {
    while !deletion.has_outgrown(spare) {
        if !deletion.expand_next(control, |_| ())? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The search on demand for the next rank's regrets. Until it wins, its memory counts against the size limit only
/// during its own turns.
struct RacingSearch {
    stage: Box<AnyWidth>,
    /// The memory that the search holds between its turns, in units of the size limit.
    kept: usize,
}

impl RacingSearch {
    fn new(base: BaseStage) -> Self {
        Self { stage: Box::new(AnyWidth::from_base(Arc::new(base))), kept: 0 }
    }

    /// Drops everything that the search has found, to free its memory.
    fn forget(&mut self) {
        (*self.stage, self.kept) = (AnyWidth::from_base(Arc::clone(self.stage.base())), 0);
    }

    /// Searches for about `visits` node visits. Returns `Ok` once every player's regret is known, and `Halt::Paused` if
    /// the turn ends first.
    fn take_turn(&mut self, visits: usize) -> Result<(), Halt> {
        let base = Arc::clone(self.stage.base());
        let search = |player| {
            by_width!(&mut *self.stage, |stage| {
                let start = LazyPosition::at(stage.start());
                LazySearch::default().finish(
                    start,
                    &mut stage.plays,
                    &mut stage.best[player],
                    &mut stage.provers[player],
                )
            })
        };
        let turn = || base.meter.run_turn(visits, || base.players().iter().try_for_each(search));
        base.control.count_while_running(&mut self.kept, turn)
    }

    /// Returns how many nodes the builder may add after a search turn of `visits` visits.
    ///
    /// Building is expected to win if some player's regret was ∞. That player has no budget, so the stage needs fewer
    /// copies of each node. She also has no known values that could shorten her search.
    fn builder_turn(&self, visits: usize) -> usize {
        if self.stage.base().budgets.iter().any(Option::is_none) { WORK_RATIO * visits } else { visits / WORK_RATIO }
    }

    fn win(self) -> NextStage {
        self.stage.base().control.keep(self.kept);
        NextStage::OnDemand(self.stage)
    }
}
