//! Defines `ArenaSolver`, which solves an *arena* (a game on a graph) one rank at a time.
//!
//! A *rank* is one pass of finding each player's regret and deleting the worse strategies. The other strategies
//! *survive*.
//!
//! A *stage* is a graph of the *plays* (paths from the start) that are still possible. Stage 0 is the arena. Rank 1 is
//! solved on stage 0, and the plays that survive it form stage 1. Rank 2 is solved on stage 1, and so on.
//!
//! A small stage is built *whole*, with all its nodes. A large stage may be searched *on demand*, which means that a
//! node is created only when a search visits it.
//!
//! `Driver` runs the loop over the ranks and calls `ArenaSolver` for each step. `ArenaSolver` picks an algorithm from
//! the module `solve::arena`, and keeps the results so that the user can ask about them later.

use std::sync::Arc;

use super::driver::{Driver, Progress, Solver};
use super::rank::{OnDemandSearch, Rank, RankWork, SolvedRegret};
use super::stages::Stages;
use crate::game::traversal::has_zero_cost_loop;
use crate::game::{Arena, Cost, Number, PerPlayer, Player, PlayerSet, Players, to_u32};
use crate::solve::arena::delete::{Deletion, MoveFilter};
use crate::solve::arena::deleted_moves::{DeletedMove, DeletedMoveFinder};
use crate::solve::arena::demand::base::BaseStage;
use crate::solve::arena::demand::meter::WorkMeter;
use crate::solve::arena::event::Event;
use crate::solve::arena::paper::tree::{self, TreeMinmax};
use crate::solve::arena::race::{BuildMode, NextStage, next_stage};
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::strategy::Strategy;
use crate::solve::arena::study::Study;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};
use crate::solve::method::{Detail, Method};
use crate::solve::parallel::in_parallel;
use crate::solve::report::baselines::{Baselines, baselines};
use crate::solve::report::outcomes::Outcomes;

/// The loop over the ranks of an arena.
pub(crate) type ArenaRanks = Driver<ArenaSolver>;

impl ArenaRanks {
    /// Returns a driver that uses `Method::Direct` and does not record its steps.
    pub fn direct(arena: &Arena, control: &Control) -> Self {
        Self::new(ArenaSolver::new(arena, Method::Direct, Detail::Results, control.for_another_game()), Detail::Results)
    }
}

/// The smallest stage, in nodes plus moves, for which a second thread saves more time than it costs.
const MIN_SIZE_FOR_THREADS: usize = 20_000;
/// On a stage of at least this size, each thread needs hundreds of megabytes. So only two threads are used there,
/// however many cores the machine has.
const HIGH_MEMORY_SIZE: usize = 15_000_000;

/// Solves the ranks of one arena, and keeps their results.
pub(crate) struct ArenaSolver {
    pub arena: Arena,
    pub control: Control,
    method: Method,
    detail: Detail,
    /// Whether each new stage is built whole, or may be searched on demand.
    pub building: BuildMode,
    pub stages: Stages,
    /// The ranks that have been started. Index 0 holds rank 1.
    ranks: Vec<Rank>,
    /// The unfinished work of deleting strategies. The `Deletion` builds the next stage, and the `DeletedMoveFinder`
    /// reports the moves that it deletes. The `BuildMode` says whether that stage may be searched on demand.
    ///
    /// This field is `None` when no deletion is in progress.
    deletion: Option<(Deletion, DeletedMoveFinder, BuildMode)>,
    /// The deleted moves that were reported as steps, from all the ranks so far. `Event::MoveDeleted` holds an index
    /// into this list.
    pub deleted_moves: Vec<DeletedMove>,
    /// The cached result of the method `baselines`.
    baselines: Option<Result<Arc<Baselines>, Limit>>,
}

impl ArenaSolver {
    pub fn new(arena: &Arena, method: Method, detail: Detail, control: Control) -> Self {
        Self {
            arena: arena.clone(),
            stages: Stages::new(arena, control.clone()),
            control,
            method,
            detail,
            building: BuildMode::default_for(method, detail),
            ranks: Vec::new(),
            deletion: None,
            deleted_moves: Vec::new(),
            baselines: None,
        }
    }

    /// Returns a player's regret at a rank. The rank must have been solved for that player.
    pub fn regret(&self, rank: usize, player: Player) -> Cost {
        self.ranks[rank - 1].solved[player].as_ref().expect("the rank has been reached").regret
    }

    pub fn regrets(&self, rank: usize) -> PerPlayer<Cost> {
        self.arena.players().each(|player| self.regret(rank, player))
    }

    /// Returns the *study* of a player at a rank. A study is the calculation of one player's regret on a whole stage.
    ///
    /// Returns `None` if the study has not started or has been freed. Also returns `None` if the rank uses an algorithm
    /// that has no study.
    pub fn study(&self, rank: usize, player: Player) -> Option<&Study> {
        self.ranks.get(rank.checked_sub(1)?)?.study(player)
    }

    /// Returns the first rank before `rank` at which the player's regret was finite. Returns `rank` if there is none.
    fn first_finite(&self, player: Player, rank: usize) -> usize {
        (1..rank).find(|&earlier| self.regret(earlier, player).is_finite()).unwrap_or(rank)
    }

    /// Returns the opponents that `player` *trusts*. She assumes that a trusted opponent reaches one of his targets in
    /// the end. So he cannot keep her in a loop for ever.
    ///
    /// She trusts an opponent if his regret became finite at an earlier rank than her regret did.
    ///
    /// Trust matters only if the stage has a loop in which she could wait for such an opponent. If the stage has no
    /// such loop, the result is empty. A stage that is searched on demand never has one (see `may_search_on_demand`).
    ///
    /// `rank` must be a solved rank, or the first unsolved rank.
    pub fn trusted(&self, rank: usize, player: Player) -> PlayerSet {
        let (players, own) = (self.arena.players(), self.first_finite(player, rank));
        let trusted = players.subset(|other| self.first_finite(other, rank) < own);
        let can_wait = !trusted.is_empty()
            && self.stages.lazy(rank - 1).is_none()
            && self.stages.get(rank - 1).is_some_and(|stage| stage.can_wait_forever(player, trusted));
        if can_wait { trusted } else { players.nobody() }
    }

    /// Returns the player's `Viewpoint` for a rank: the stage, with the least that she can pay from each node.
    ///
    /// Builds the stage whole if necessary. `rank` must be a solved rank, or the first unsolved rank.
    pub fn viewpoint(&self, rank: usize, player: Player) -> Result<Arc<Viewpoint>, Limit> {
        if let Some(study) = self.study(rank, player).filter(|study| study.answer.is_some()) {
            return Ok(Arc::clone(&study.view));
        }
        Viewpoint::complete(self.stages.build(rank - 1)?, player, self.trusted(rank, player), &self.control)
            .map(Arc::new)
    }

    /// Returns a strategy of the player that survives the given rank. That rank must already be solved.
    ///
    /// The strategy is made of one *plan* for each rank. A plan is the player's optimal strategy on the stage of that
    /// rank.
    pub fn strategy(&self, rank: usize, player: Player) -> Strategy {
        let plans = self.ranks[..rank].iter().filter_map(|rank| Some(rank.solved[player].clone()?.plan)).collect();
        Strategy::new(Arc::clone(&self.arena.graph), player, plans)
    }

    /// Returns the results of classic methods such as backward induction, for comparison. They are calculated on first
    /// use and then cached.
    pub fn baselines(&mut self) -> Result<Arc<Baselines>, Limit> {
        let known = self.baselines.take().filter(|known| !matches!(known, Err(Limit::Cancelled)));
        self.baselines.insert(known.unwrap_or_else(|| baselines(&self.arena, &self.control).map(Arc::new))).clone()
    }

    /// Returns the search for a player's regret at a rank, if that rank's stage is searched on demand.
    pub fn search_on_demand(&self, rank: usize, player: Player) -> Option<&OnDemandSearch> {
        if let RankWork::OnDemand(searches) = &self.ranks.get(rank.checked_sub(1)?)?.work {
            Some(&searches[player])
        } else {
            None
        }
    }

    fn new_study(&self, rank: usize, player: Player) -> Result<Study, Limit> {
        let view = Viewpoint::new(self.stages.build(rank - 1)?, player, self.trusted(rank, player));
        Ok(Study::new(view, self.method, self.detail, self.arena.scale.sense))
    }

    /// Chooses how to solve a rank, and returns the initial state of that work.
    ///
    /// If no steps are recorded and the stage is whole, this also finds all the players' regrets, in parallel.
    fn begin_rank(&mut self, rank: usize) -> Result<RankWork, Limit> {
        self.control.begin_task(format!("rank {rank}, finding the regrets"));
        if let Some(earlier) = self.ranks.last_mut().filter(|_| self.detail == Detail::Results) {
            earlier.work = RankWork::Dropped;
        }
        let players = self.arena.players();
        if self.stages.lazy(rank - 1).is_some() {
            return Ok(RankWork::OnDemand(Box::new(players.each(|_| OnDemandSearch::default()))));
        }
        if self.detail == Detail::Steps {
            return Ok(RankWork::Whole(Box::new(players.each(|_| None))));
        }
        let stage = self.stages.build(rank - 1)?;
        if let Some(order) = tree::tree_order(&stage.graph) {
            return Ok(RankWork::Tree(for_each_player(&stage, |player| Ok(TreeMinmax::new(&stage, &order, player)))?));
        }
        let finished = |player| {
            let mut study = self.new_study(rank, player)?;
            study.advance(&self.control).map(|_| Some(study))
        };
        Ok(RankWork::Whole(Box::new(for_each_player(&stage, finished)?)))
    }

    /// Takes one step toward a player's regret on a whole stage. The first step only sets up the work.
    fn advance_study(&mut self, rank: usize, player: Player) -> Result<Progress<Event, SolvedRegret>, Limit> {
        let new_study = self.study(rank, player).is_none().then(|| self.new_study(rank, player)).transpose()?;
        let RankWork::Whole(studies) = &mut self.ranks[rank - 1].work else { unreachable!("the rank has studies") };
        let Some(study) = &mut studies[player] else {
            self.control.begin_task(format!("rank {rank}, {}'s regret", self.arena.info.player_name(player)));
            studies[player] = new_study;
            return Ok(Progress::Step(Event::Targets));
        };
        if let Some(event) = study.advance(&self.control)? {
            return Ok(Progress::Step(event));
        }
        let answer = study.answer.as_ref().expect("the study has no step left");
        self.control.keep(answer.size());
        Ok(Progress::Done(SolvedRegret { regret: answer.regret, plan: Arc::clone(&answer.plan) as _ }))
    }

    /// Returns whether the stage after `rank` may be searched on demand.
    ///
    /// The search on demand cannot handle a player who waits in a loop for an opponent whom she trusts (see the method
    /// `trusted`). Such a loop survives only if it costs that opponent nothing.
    ///
    /// So this method looks at each player who could be trusted at a later rank. If `stage` has such a loop that costs
    /// him nothing, the result is `false`, and the next stage must be built whole.
    fn may_search_on_demand(&self, stage: &Stage, rank: usize) -> bool {
        let (graph, players) = (&stage.graph, self.arena.players());
        let first = players.each(|player| self.first_finite(player, rank + 1));
        // `may_trust` says whether `player` could trust the opponent `trusted` at a later rank. There are two cases:
        //
        // - The opponent's regret became finite at an earlier rank than her regret.
        // - Her regret is still ∞, and some player's regret is already finite. Any opponent's regret could then become
        //   finite before her regret does.
        let may_trust = |player, trusted| {
            first[trusted] < first[player] || (first[player] > rank && first.iter().any(|&own| own <= rank))
        };
        !players.iter().any(|trusted| {
            let trusting = players.subset(|player| player != trusted && may_trust(player, trusted));
            let is_waiting = |mv| graph.kind(graph.tail(mv)).target.leaves_waiting(trusted, trusting);
            !trusting.is_empty() && has_zero_cost_loop(graph, trusted, is_waiting)
        })
    }

    /// Takes one step of deleting strategies, for a rank that was solved on a whole stage.
    ///
    /// If steps are recorded, the step can return an event that describes one deleted move. The last step adds the next
    /// stage and returns `None`.
    ///
    /// If the next stage is large, two methods take turns: building it whole, and searching it on demand. The result
    /// comes from the method that finishes first.
    fn delete_on_whole(&mut self, rank: usize) -> Result<Option<Event>, Limit> {
        let stage = self.stages.build(rank - 1)?;
        let players = self.arena.players();
        let views = players.try_each(|player| self.viewpoint(rank, player))?;
        if self.deletion.is_none() {
            let answer =
                |player| self.ranks[rank - 1].answer(player).expect("a rank's regrets come before its deletions");
            let filters = for_each_player(&stage, |player| answer(player).move_filter(&self.control))?;
            let plans: Vec<_> =
                players.iter().map(|player| (player, answer(player).complete_plan(&filters[player]))).collect();
            for (player, plan) in plans {
                self.ranks[rank - 1].set_plan(player, plan);
            }
            let building = if self.may_search_on_demand(&stage, rank) { self.building } else { BuildMode::Whole };
            self.deletion =
                Some((Deletion::new(Arc::clone(&stage), filters), DeletedMoveFinder::new(&stage), building));
        }
        let regrets = self.regrets(rank);
        let (deletion, finder, building) = self.deletion.as_mut().expect("it was just begun");
        if self.detail == Detail::Steps
            && let Some(deleted_move) = finder.next_deletion(deletion, building.head_start(), &views, &self.control)?
        {
            self.deleted_moves.push(deleted_move);
            return Ok(Some(Event::MoveDeleted(to_u32(self.deleted_moves.len() - 1))));
        }
        let base = |deletion: &Deletion| {
            let budgets = players
                .try_each(|player| deletion.filters[player].budgets(&views[player], regrets[player], &self.control));
            Ok(BaseStage {
                stage,
                budgets: budgets?,
                views,
                control: self.control.clone(),
                meter: WorkMeter::new(self.control.clone()),
            })
        };
        match next_stage(deletion, *building, &self.control, base)? {
            NextStage::Whole(next) => self.stages.add_whole(next),
            NextStage::OnDemand(next) => {
                // In this case, the next stage is searched on demand. That search uses each player's *budgets*, which
                // say how much she may still pay at each node. The strategies that it finds rely on the plan that
                // `budgets.plan()` returns.
                //
                // A player with a `MoveFilter::Product` got her plan from a different algorithm. So replace her plan.
                for player in players {
                    if let (MoveFilter::Product(_), Some(budgets)) =
                        (&deletion.filters[player], &next.base().budgets[player])
                    {
                        self.ranks[rank - 1].set_plan(player, Arc::new(budgets.plan()));
                    }
                }
                self.stages.add_lazy(*next);
            }
        }
        self.deletion = None;
        Ok(None)
    }
}

impl Solver for ArenaSolver {
    type Event = Event;

    fn players(&self) -> Players {
        self.arena.players()
    }

    fn find_regret(&mut self, rank: usize, player: Player) -> Result<Progress<Event, Number>, Limit> {
        self.control.check_cancelled()?;
        if self.ranks.len() < rank {
            let work = self.begin_rank(rank)?;
            self.ranks.push(Rank { work, solved: self.arena.players().each(|_| None) });
        }
        let progress = match &mut self.ranks[rank - 1].work {
            RankWork::Tree(minmax) => Progress::Done(SolvedRegret {
                regret: minmax[player].regret,
                plan: Arc::clone(&minmax[player].plan) as _,
            }),
            RankWork::OnDemand(searches) => searches[player].advance(&self.stages, rank - 1, player, self.detail)?,
            _ => self.advance_study(rank, player)?,
        };
        Ok(match progress {
            Progress::Step(event) => Progress::Step(event),
            Progress::Done(solved) => {
                let regret = self.ranks[rank - 1].solved[player].insert(solved).regret;
                Progress::Done(self.arena.scale.difference(regret))
            }
        })
    }

    fn delete(&mut self, rank: usize) -> Result<Progress<Event, ()>, Limit> {
        self.control.begin_task(format!("rank {rank}, deleting strategies"));
        match &self.ranks[rank - 1].work {
            // The next stage exists already if an earlier call was cancelled after adding it.
            _ if self.stages.count() > rank => {}
            RankWork::Tree(minmax) => {
                self.stages.add_whole(tree::delete(&*self.stages.build(rank - 1)?, minmax, &self.control)?);
            }
            RankWork::OnDemand(_) => self.stages.add_after_lazy(&self.regrets(rank))?,
            _ => {
                if let Some(event) = self.delete_on_whole(rank)? {
                    return Ok(Progress::Step(event));
                }
            }
        }
        if self.detail == Detail::Steps {
            self.stages.move_statuses(rank)?;
        }
        Ok(Progress::Done(()))
    }

    fn outcomes(&mut self, rank: usize) -> Result<Outcomes<Number>, Limit> {
        self.control.begin_task("listing the outcomes");
        Ok(self.stages.outcomes(rank)?.convert(|player, &cost| self.arena.scale.total(player, cost)))
    }

    fn discard_unfinished(&mut self) {
        self.deletion = None;
    }
}

/// Returns the maximum number of threads for work on this stage. The argument `jobs` is the number of independent jobs.
pub(crate) fn threads_for(stage: &Stage, jobs: usize) -> usize {
    match stage.graph.size() {
        ..MIN_SIZE_FOR_THREADS => 1,
        HIGH_MEMORY_SIZE.. => jobs.min(2),
        _ => jobs,
    }
}

/// Calls `work` for each player and returns the results. Uses several threads if the stage is large.
fn for_each_player<T: Send>(
    stage: &Stage,
    work: impl Fn(Player) -> Result<T, Limit> + Sync,
) -> Result<PerPlayer<T>, Limit> {
    let count = stage.graph.players().count();
    in_parallel(count, threads_for(stage, count), |index| work(Player::ALL[index])).into_iter().collect()
}
