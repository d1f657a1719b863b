//! One rank of an arena: the way in which its regrets are found, and what has been found.

use std::sync::Arc;

use super::driver::Progress;
use super::stages::Stages;
use crate::game::{Cost, PerPlayer, Player, compact};
use crate::solve::arena::answer::Answer;
use crate::solve::arena::demand::plan::ProofPlan;
use crate::solve::arena::demand::search::{LazyPosition, LazySearch};
use crate::solve::arena::demand::width::{AnyWidth, at_any_width};
use crate::solve::arena::demand::worst::lazy_worst_after;
use crate::solve::arena::event::Event;
use crate::solve::arena::paper::tree::Minmax;
use crate::solve::arena::strategy::Machine;
use crate::solve::arena::study::Study;
use crate::solve::arena::witness::Witness;
use crate::solve::control::Limit;
use crate::solve::method::Detail;

/// A player's regret, and a strategy on the rank's stage that has it.
#[derive(Clone)]
pub(super) struct Solved {
    pub regret: Cost,
    pub plan: Arc<dyn Machine>,
}

/// A player's attempts on a stage on demand, and where steps are shown, her worst play.
#[derive(Default)]
pub(crate) struct OnDemand {
    pub search: LazySearch,
    pub worst: Option<Witness>,
}

/// How a rank's regrets are found.
pub(super) enum Way {
    /// By the paper's linear passes.
    Tree(PerPlayer<Minmax>),
    /// By either engine on a whole stage. A player's study begins at her turn.
    Whole(Box<PerPlayer<Option<Study>>>),
    OnDemand(Box<PerPlayer<OnDemand>>),
    /// Only the results are still needed.
    Dropped,
}

pub(super) struct Rank {
    pub way: Way,
    pub solved: PerPlayer<Option<Solved>>,
}

impl Rank {
    pub fn study(&self, player: Player) -> Option<&Study> {
        if let Way::Whole(studies) = &self.way { studies[player].as_ref() } else { None }
    }

    pub fn answer(&self, player: Player) -> Option<&Answer> {
        self.study(player)?.answer.as_ref()
    }

    /// Replaces a strategy by another of the same regret.
    pub fn set_plan(&mut self, player: Player, plan: Arc<dyn Machine>) {
        if let Some(solved) = &mut self.solved[player] {
            solved.plan = plan;
        }
    }
}

impl OnDemand {
    /// Makes one more attempt on the stage that follows the rank `earlier`.
    pub(super) fn advance(
        &mut self,
        stages: &Stages,
        earlier: usize,
        player: Player,
        detail: Detail,
    ) -> Result<Progress<Event, Solved>, Limit> {
        let (stages, height) = stages.lazy(earlier).expect("a rank is searched for on a stage on demand");
        let mut highest = stages.lock();
        let mut advance = at_any_width!(|stage| {
            let start = LazyPosition::at(stage.start());
            self.search.advance(start, &mut stage.plays, &mut stage.best[player], &mut stage.provers[player])
        });
        if advance(&mut highest, height)? {
            return Ok(Progress::Step(Event::Searched(compact(self.search.attempts.len() - 1))));
        }
        if detail == Detail::Steps {
            let (ground, worst) =
                (Arc::clone(highest.ground()), at_any_width!(|stage| lazy_worst_after(stage, player, &[], None)));
            self.worst = ground.meter.aside(|| worst(&mut highest, height)).or_else(Limit::unless_cancelled)?;
        }
        let plan =
            ProofPlan { stages: stages.clone(), player, height, root: self.search.proof.and_then(|proof| proof.entry) };
        Ok(Progress::Done(Solved { regret: self.search.regret(), plan: Arc::new(plan) }))
    }
}
