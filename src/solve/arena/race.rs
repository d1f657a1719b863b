//! The choice between building the next stage whole and searching it on demand.
//!
//! Nothing tells in advance which is cheaper, so the two take turns of doubling length. The whole stage wins if it is
//! finished, and the search if it finds the next rank's regrets, which it then remembers. If one of them reaches
//! a limit, the other goes on alone.

use std::sync::Arc;

use super::delete::Deletion;
use super::demand::ground::Ground;
use super::demand::meter::Halt;
use super::demand::search::{LazyPosition, LazySearch};
use super::demand::width::{AnyWidth, by_width};
use super::stage::graph::Stage;
use crate::solve::control::{Control, Limit};
use crate::solve::method::{Detail, Method};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Building {
    Whole,
    /// The whole stage may first grow by this many nodes more than twice the old one.
    Race {
        head_start: usize,
    },
    #[cfg(test)]
    OnDemand,
}

impl Building {
    /// A whole stage has more to show, so it is worth more time where the steps are watched.
    pub fn usual(method: Method, detail: Detail) -> Self {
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

/// The favourite gets this many times the other's work, so a race that it wins takes only an eighth longer than it
/// would alone.
const ODDS: usize = 8;

pub(crate) enum NextStage {
    Whole(Stage),
    OnDemand(Box<AnyWidth>),
}

/// `ground` is asked for only if the search gets a turn. After a cancellation the whole stage goes on where it was.
pub(crate) fn next_stage(
    deletion: &mut Deletion,
    building: Building,
    control: &Control,
    ground: impl FnOnce(&Deletion) -> Result<Ground, Limit>,
) -> Result<NextStage, Limit> {
    #[cfg(test)]
    if building == Building::OnDemand {
        return Ok(NextStage::OnDemand(Box::new(AnyWidth::on(Arc::new(ground(deletion)?)))));
    }
    if building == Building::Whole {
        return deletion.finish(control).map(NextStage::Whole);
    }
    let (mut spare, mut search) = (building.head_start(), None);
    let (mut ground, mut turn) = (Some(ground), deletion.old_size());
    loop {
        let is_whole = grow(deletion, spare, control);
        if is_whole == Ok(true) {
            // Sharing the stage takes room, which the search gives up.
            search.iter_mut().for_each(Contender::forget);
        }
        let is_whole_out = match is_whole.and_then(|is_whole| is_whole.then(|| deletion.finish(control)).transpose()) {
            Ok(Some(stage)) => return Ok(NextStage::Whole(stage)),
            Ok(None) => false,
            Err(limit) => limit.unless_cancelled::<()>()?.is_none(),
        };
        if let Some(ground) = ground.take() {
            search = Some(Contender::new(ground(deletion)?));
        }
        let mut contender = search.take().expect("the search was begun at its first turn");
        match if is_whole_out { Ok(()) } else { contender.take_turn(turn) } {
            Ok(()) => return Ok(contender.win()),
            Err(Halt::Paused) => spare += contender.rival_turn(turn),
            Err(Halt::Limit(Limit::Cancelled)) => return Err(Limit::Cancelled),
            Err(Halt::Limit(_)) => {
                drop(contender);
                return deletion.finish(control).map(NextStage::Whole);
            }
        }
        (search, turn) = (Some(contender), 2 * turn);
    }
}

/// Says whether the stage is whole.
fn grow(deletion: &mut Deletion, spare: usize, control: &Control) -> Result<bool, Limit> {
    while !deletion.has_outgrown(spare) {
        if !deletion.expand_next(control, |_| ())? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The search for the next rank. What it keeps counts against the limit only during its turns, until it wins.
struct Contender {
    stage: Box<AnyWidth>,
    kept: usize,
}

impl Contender {
    fn new(ground: Ground) -> Self {
        Self { stage: Box::new(AnyWidth::on(Arc::new(ground))), kept: 0 }
    }

    fn forget(&mut self) {
        (*self.stage, self.kept) = (AnyWidth::on(Arc::clone(self.stage.ground())), 0);
    }

    /// Succeeds once all the regrets are known.
    fn take_turn(&mut self, visits: usize) -> Result<(), Halt> {
        let ground = Arc::clone(self.stage.ground());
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
        let turn = || ground.meter.turn(visits, || ground.players().iter().try_for_each(search));
        ground.control.on_account(&mut self.kept, turn)
    }

    /// How many nodes the whole stage may add after a turn of the search. A player whose regret was ∞ has no budget to
    /// multiply the stage by and no values to cut her search short, which makes the whole stage the favourite.
    fn rival_turn(&self, visits: usize) -> usize {
        if self.stage.ground().budgets.iter().any(Option::is_none) { ODDS * visits } else { visits / ODDS }
    }

    fn win(self) -> NextStage {
        self.stage.ground().control.keep(self.kept);
        NextStage::OnDemand(self.stage)
    }
}
