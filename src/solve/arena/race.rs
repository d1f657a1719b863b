//! The choice between building the next stage whole and searching it on demand.
//!
//! Nothing tells in advance which is cheaper, so the two take turns of doubling length. The whole stage wins if it is
//! finished, and the search if it finds the next rank's regrets, which it then remembers.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use super::delete::Deletion;
use super::demand::ground::Ground;
use super::demand::search::{LazyPosition, LazySearch};
use super::demand::stage::LazyStage;
use super::stage::graph::Stage;
use crate::game::Player;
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

pub(crate) enum NextStage {
    Whole(Stage),
    OnDemand(Box<LazyStage>),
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
        return Ok(NextStage::OnDemand(Box::new(LazyStage::on(Arc::new(ground(deletion)?)))));
    }
    let mut spare = building.head_start();
    if building == Building::Whole || grow(deletion, spare, control)? {
        return deletion.finish(control).map(NextStage::Whole);
    }
    let mut search = Contender::new(ground(deletion)?);
    let mut turn = search.stage.plays.ground.stage.graph.size();
    loop {
        match search.take_turn(turn) {
            Ok(true) => return Ok(search.win()),
            Ok(false) => {}
            Err(Limit::Cancelled) => return Err(Limit::Cancelled),
            Err(_) => {
                drop(search);
                return deletion.finish(control).map(NextStage::Whole);
            }
        }
        spare += search.rival_turn(turn);
        match grow(deletion, spare, control) {
            Ok(true) => {
                drop(search);
                return deletion.finish(control).map(NextStage::Whole);
            }
            Ok(false) => turn *= 2,
            Err(Limit::Cancelled) => return Err(Limit::Cancelled),
            Err(_) => return Ok(search.win()),
        }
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
    stage: Box<LazyStage>,
    kept: usize,
}

impl Contender {
    fn new(ground: Ground) -> Self {
        Self { stage: Box::new(LazyStage::on(Arc::new(ground))), kept: 0 }
    }

    /// Says whether both regrets are known.
    fn take_turn(&mut self, visits: usize) -> Result<bool, Limit> {
        let ground = Arc::clone(&self.stage.plays.ground);
        let (control, kept_by_others) = (&ground.control, ground.control.kept());
        control.keep(self.kept);
        let pause_at = control.kept() + visits;
        ground.pause_at.store(pause_at, Relaxed);
        let start = LazyPosition::at(self.stage.start());
        let LazyStage { plays, best, provers, .. } = &mut *self.stage;
        let outcome = Player::BOTH
            .into_iter()
            .try_for_each(|player| LazySearch::new(start).finish(plays, &mut best[player], &mut provers[player]));
        let is_paused = control.kept() >= pause_at;
        self.kept = control.kept() - kept_by_others;
        control.release(self.kept);
        match outcome {
            Err(Limit::Size { .. }) if is_paused => Ok(false),
            outcome => outcome.map(|()| true),
        }
    }

    /// How many nodes the whole stage may add after a turn of the search. A player whose regret was ∞ has no budget to
    /// multiply the stage by and no values to cut her search short, which makes the whole stage the favourite.
    fn rival_turn(&self, visits: usize) -> usize {
        if self.stage.plays.ground.budgets.0.iter().any(Option::is_none) { 8 * visits } else { visits / 8 }
    }

    fn win(self) -> NextStage {
        let ground = &self.stage.plays.ground;
        ground.control.keep(self.kept);
        ground.pause_at.store(usize::MAX, Relaxed);
        NextStage::OnDemand(self.stage)
    }
}
