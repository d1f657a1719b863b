//! Chooses between two ways to get the next stage, by running both in turns. This is called a *race*.
//!
//! A *stage* is the game graph that remains after the solver has deleted the worse strategies. The solver needs this
//! graph to find the next regrets. The two ways are:
//!
//! - *Building* creates the whole stage, which can have millions of nodes.
//! - *Searching on demand* creates only the nodes that affect the next regrets. But each node takes longer.
//!
//! We cannot know in advance which way is faster. So the two ways take turns, and the turns double in length. Building
//! wins if it finishes the stage first. The search wins if it finds every player's next regret before that. If the
//! search wins, the solver keeps the results that it has found.
//!
//! The solver has a *size limit*, which restricts both its memory and its time. If one way reaches that limit, the
//! other continues alone. Both ways give the same regrets, so the race affects only the speed.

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
    /// Build and search in turns. Building goes first. Its first turn ends when it has made two new nodes for each old
    /// node that it has reached so far, plus `head_start` more.
    Race { head_start: usize },
    /// Always search on demand.
    #[cfg(test)]
    OnDemand,
}

impl BuildMode {
    /// Returns the default mode.
    ///
    /// If the user watches the steps, building gets a longer first turn. The reason is that more can be shown about a
    /// whole stage.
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

/// How many times more work one side of the race may do than the other side. The larger share goes to the side that is
/// expected to win. `builder_turn` decides which side that is.
///
/// If the expected side does win, the other side's turns have added only one eighth to the time.
const WORK_RATIO: usize = 8;

/// The next stage, in the form that won the race.
pub(crate) enum NextStage {
    Whole(Stage),
    OnDemand(Box<AnyWidth>),
}

/// Makes the next stage, either whole or on demand.
///
/// The function `base` prepares the data for the search. It is called only if the search gets a turn.
///
/// If the work is cancelled, `deletion` keeps its progress, and the next call continues from there.
pub(crate) fn next_stage(
    deletion: &mut Deletion,
    mode: BuildMode,
    control: &Control,
    base: impl FnOnce(&Deletion) -> Result<BaseStage, Limit>,
) -> Result<NextStage, Limit> {
    #[cfg(test)]
    if mode == BuildMode::OnDemand {
        return Ok(NextStage::OnDemand(Box::new(AnyWidth::from_base(Arc::new(base(deletion)?)))));
    }
    if mode == BuildMode::Whole {
        return deletion.finish(control).map(NextStage::Whole);
    }
    let (mut spare, mut search) = (mode.head_start(), None);
    let (mut base, mut turn) = (Some(base), deletion.old_size());
    loop {
        let is_whole = grow(deletion, spare, control);
        if is_whole == Ok(true) {
            // In this case, the stage is complete. `deletion.finish` below merges its equal nodes, which needs memory.
            // So free the search's memory first.
            search.iter_mut().for_each(RacingSearch::forget);
        }
        let building_hit_limit =
            match is_whole.and_then(|is_whole| is_whole.then(|| deletion.finish(control)).transpose()) {
                Ok(Some(stage)) => return Ok(NextStage::Whole(stage)),
                Ok(None) => false,
                Err(limit) => limit.ignore_unless_cancelled::<()>()?.is_none(),
            };
        if let Some(base) = base.take() {
            search = Some(RacingSearch::new(base(deletion)?));
        }
        let mut racing_search = search.take().expect("the search was begun at its first turn");
        match if building_hit_limit { Ok(()) } else { racing_search.take_turn(turn) } {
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

/// Builds more of the new stage, and returns whether the stage is complete.
///
/// Stops early when it has made two new nodes for each old node that it has reached so far, plus `spare` more.
fn grow(deletion: &mut Deletion, spare: usize, control: &Control) -> Result<bool, Limit> {
    while !deletion.has_outgrown(spare) {
        if !deletion.expand_next(control, |_| ())? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The search on demand, as one side of the race.
///
/// During the race, the search's memory counts against the size limit only while the search is running. It does not
/// count during the turns of building.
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

    /// Runs the search for one turn, in which it visits about `visits` nodes.
    ///
    /// Returns `Ok` if every player's regret is then known. Returns `Halt::Paused` if the turn ends first.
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

    /// Returns how many nodes building may add in its next turn. `visits` is the length of the search's last turn.
    ///
    /// Normally the search is expected to win, so building gets a short turn.
    ///
    /// Building gets a long turn if some player's regret was ∞, which makes her entry in `budgets` `None`. In that
    /// case, building is expected to win, for two reasons. First, the solver deletes none of her moves, so the new
    /// stage needs fewer copies of the old nodes. Second, the search is slower, because it has no earlier values for
    /// her to reuse.
    fn builder_turn(&self, visits: usize) -> usize {
        if self.stage.base().budgets.iter().any(Option::is_none) { WORK_RATIO * visits } else { visits / WORK_RATIO }
    }

    /// Ends the race with the search as the winner. From now on, its memory always counts against the size limit.
    fn win(self) -> NextStage {
        self.stage.base().control.keep(self.kept);
        NextStage::OnDemand(self.stage)
    }
}
