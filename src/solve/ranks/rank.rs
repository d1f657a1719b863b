//! The data that `ArenaSolver` keeps for one rank: the work in progress, and each player's result.
//!
//! A *rank* is one pass of finding regrets and deleting the worse strategies. Each rank is solved on a *stage*, which
//! is a graph of the paths that the remaining strategies allow.
//!
//! A small stage is built *whole*, with all its nodes. A large stage is built *on demand*: a node is created only when
//! a search visits it.

use std::sync::Arc;

use super::driver::Progress;
use super::stages::Stages;
use crate::game::{Cost, PerPlayer, Player, to_u32};
use crate::solve::arena::answer::Answer;
use crate::solve::arena::demand::plan::ProofPlan;
use crate::solve::arena::demand::search::{LazyPosition, LazySearch};
use crate::solve::arena::demand::width::{AnyWidth, at_any_width};
use crate::solve::arena::demand::worst_play::lazy_worst_after;
use crate::solve::arena::event::Event;
use crate::solve::arena::paper::tree::TreeMinmax;
use crate::solve::arena::strategy::StrategyMachine;
use crate::solve::arena::study::Study;
use crate::solve::arena::witness::Witness;
use crate::solve::control::Limit;
use crate::solve::method::Detail;

/// A player's regret at one rank, and a strategy that achieves this regret.
#[derive(Clone)]
pub(super) struct SolvedRegret {
    pub regret: Cost,
    pub plan: Arc<dyn StrategyMachine>,
}

/// The search for one player's regret, for a stage that is too large to build whole.
#[derive(Default)]
pub(crate) struct OnDemandSearch {
    pub search: LazySearch,
    /// An example path on which the player gets the regret that the search found. It is calculated only if the solver
    /// records its steps.
    pub worst: Option<Witness>,
}

/// The algorithm that finds the regrets of a rank, with its data for each player.
pub(super) enum RankWork {
    /// The stage is a tree, so a special algorithm finds the regrets in linear time.
    Tree(PerPlayer<TreeMinmax>),
    /// The stage is built whole. A `Study` is the calculation of one player's regret. A player's entry is `None` until
    /// that calculation starts.
    Whole(Box<PerPlayer<Option<Study>>>),
    /// The stage is searched on demand.
    OnDemand(Box<PerPlayer<OnDemandSearch>>),
    /// The data has been freed, because only the results are still needed.
    Dropped,
}

/// The work and the results of one rank of a game on a graph.
pub(super) struct Rank {
    pub work: RankWork,
    /// Each player's result, once it is known.
    pub solved: PerPlayer<Option<SolvedRegret>>,
}

impl Rank {
    pub fn study(&self, player: Player) -> Option<&Study> {
        if let RankWork::Whole(studies) = &self.work { studies[player].as_ref() } else { None }
    }

    pub fn answer(&self, player: Player) -> Option<&Answer> {
        self.study(player)?.answer.as_ref()
    }

    /// Replaces a player's strategy by another strategy that has the same regret.
    pub fn set_plan(&mut self, player: Player, plan: Arc<dyn StrategyMachine>) {
        if let Some(solved) = &mut self.solved[player] {
            solved.plan = plan;
        }
    }
}

impl OnDemandSearch {
    /// Takes one step of the search for the player's regret. A step picks a number, and tests whether she can keep her
    /// regret at or below that number. Returns `Progress::Done` when the regret is known.
    ///
    /// The search runs on the stage that is left after the deletions of rank `previous_rank`.
    pub(super) fn advance(
        &mut self,
        stages: &Stages,
        previous_rank: usize,
        player: Player,
        detail: Detail,
    ) -> Result<Progress<Event, SolvedRegret>, Limit> {
        let (stages, height) = stages.lazy(previous_rank).expect("a rank is searched for on a stage on demand");
        let mut highest = stages.lock();
        let mut advance = at_any_width!(|stage| {
            let start = LazyPosition::at(stage.start());
            self.search.advance(start, &mut stage.plays, &mut stage.best[player], &mut stage.provers[player])
        });
        if advance(&mut highest, height)? {
            return Ok(Progress::Step(Event::Searched(to_u32(self.search.attempts.len() - 1))));
        }
        if detail == Detail::Steps {
            let (base, worst) =
                (Arc::clone(highest.base()), at_any_width!(|stage| lazy_worst_after(stage, player, &[], None)));
            self.worst =
                base.meter.run_query(|| worst(&mut highest, height)).or_else(Limit::ignore_unless_cancelled)?;
        }
        let plan =
            ProofPlan { stages: stages.clone(), player, height, root: self.search.proof.and_then(|proof| proof.entry) };
        Ok(Progress::Done(SolvedRegret { regret: self.search.regret(), plan: Arc::new(plan) }))
    }
}
