//! The work inside a rank of an arena, and the stages that it leaves for questions.

use std::sync::Arc;

use super::driver::{Driver, Progress, Solver};
use super::rank::{OnDemand, Rank, Solved, Way};
use super::stages::Stages;
use crate::game::order::has_free_loop;
use crate::game::{Arena, Cost, Number, PerPlayer, Player, PlayerSet, Players, compact};
use crate::solve::arena::cuts::{CutFinder, DeletedMove};
use crate::solve::arena::delete::{Deletion, Judge};
use crate::solve::arena::demand::ground::Ground;
use crate::solve::arena::demand::meter::Meter;
use crate::solve::arena::event::Event;
use crate::solve::arena::paper::tree::{self, Minmax};
use crate::solve::arena::race::{Building, NextStage, next_stage};
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::strategy::Strategy;
use crate::solve::arena::study::Study;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};
use crate::solve::method::{Detail, Method};
use crate::solve::parallel::in_parallel;
#[cfg(feature = "explorer")]
use crate::solve::report::baselines::{Baselines, baselines};
use crate::solve::report::outcomes::Outcomes;

pub(crate) type ArenaRanks = Driver<ArenaSolver>;

impl ArenaRanks {
    /// Returns a driver that uses the direct engine and keeps no steps.
    pub fn direct(arena: &Arena, control: &Control) -> Self {
        Self::new(ArenaSolver::new(arena, Method::Direct, Detail::Results, control.for_another_game()), Detail::Results)
    }
}

/// Below this size a second thread costs more than it saves.
const WORTH_A_THREAD: usize = 20_000;
/// From this size on, each thread needs hundreds of megabytes to work in. Only two run then, so that the memory that a
/// game needs does not grow with the number of cores.
const NEEDS_MUCH_MEMORY: usize = 15_000_000;

pub(crate) struct ArenaSolver {
    pub arena: Arena,
    pub control: Control,
    method: Method,
    detail: Detail,
    pub building: Building,
    pub stages: Stages,
    /// From rank 1.
    ranks: Vec<Rank>,
    deletion: Option<(Deletion, CutFinder, Building)>,
    /// The deletions that had a step of their own, over all ranks.
    pub cuts: Vec<DeletedMove>,
    #[cfg(feature = "explorer")]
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
            building: Building::usual(method, detail),
            ranks: Vec::new(),
            deletion: None,
            cuts: Vec::new(),
            #[cfg(feature = "explorer")]
            baselines: None,
        }
    }

    /// A player's regret at a rank that is known.
    pub fn regret(&self, rank: usize, player: Player) -> Cost {
        self.ranks[rank - 1].solved[player].as_ref().expect("the rank has been reached").regret
    }

    pub fn regrets(&self, rank: usize) -> PerPlayer<Cost> {
        self.arena.players().each(|player| self.regret(rank, player))
    }

    pub fn study(&self, rank: usize, player: Player) -> Option<&Study> {
        self.ranks.get(rank.checked_sub(1)?)?.study(player)
    }

    /// The first rank before this one at which a player's regret was finite, or else this one.
    fn first_finite(&self, player: Player, rank: usize) -> usize {
        (1..rank).find(|&earlier| self.regret(earlier, player).is_finite()).unwrap_or(rank)
    }

    /// The players on whose arrival she counts to end a wait, at a rank that is known or at the next. They are those whose
    /// regret was finite before hers. Where no wait can go on for ever she needs to count on nobody.
    pub fn trusted(&self, rank: usize, player: Player) -> PlayerSet {
        let (players, own) = (self.arena.players(), self.first_finite(player, rank));
        let trusted = players.those(|other| self.first_finite(other, rank) < own);
        let can_wait = !trusted.is_empty()
            && self.stages.lazy(rank - 1).is_none()
            && self.stages.get(rank - 1).is_some_and(|stage| stage.can_wait_for_ever(player, trusted));
        if can_wait { trusted } else { players.nobody() }
    }

    /// How a player sees the stage on which a rank that is known, or the next, is solved.
    pub fn viewpoint(&self, rank: usize, player: Player) -> Result<Arc<Viewpoint>, Limit> {
        if let Some(study) = self.study(rank, player).filter(|study| study.answer.is_some()) {
            return Ok(Arc::clone(&study.view));
        }
        let mut view = Viewpoint::new(self.stages.build(rank - 1)?, player, self.trusted(rank, player));
        view.finish(&self.control)?;
        Ok(Arc::new(view))
    }

    /// A strategy that survives a known rank.
    pub fn strategy(&self, rank: usize, player: Player) -> Strategy {
        let plans = self.ranks[..rank].iter().filter_map(|rank| Some(rank.solved[player].clone()?.plan)).collect();
        Strategy::new(Arc::clone(&self.arena.graph), player, plans)
    }

    #[cfg(feature = "explorer")]
    pub fn baselines(&mut self) -> Result<Arc<Baselines>, Limit> {
        let known = self.baselines.take().filter(|known| !matches!(known, Err(Limit::Cancelled)));
        self.baselines.insert(known.unwrap_or_else(|| baselines(&self.arena, &self.control).map(Arc::new))).clone()
    }

    #[cfg(feature = "explorer")]
    pub fn search_on_demand(&self, rank: usize, player: Player) -> Option<&OnDemand> {
        if let Way::OnDemand(searches) = &self.ranks.get(rank.checked_sub(1)?)?.way {
            Some(&searches[player])
        } else {
            None
        }
    }

    fn new_study(&self, rank: usize, player: Player) -> Result<Study, Limit> {
        let view = Viewpoint::new(self.stages.build(rank - 1)?, player, self.trusted(rank, player));
        Ok(Study::new(view, self.method, self.detail, self.arena.scale.sense))
    }

    /// Where only results are wanted, all the players' work on a whole stage is done here at once.
    fn begin_rank(&mut self, rank: usize) -> Result<Way, Limit> {
        self.control.begin(format!("rank {rank}, finding the regrets"));
        if let Some(earlier) = self.ranks.last_mut().filter(|_| self.detail == Detail::Results) {
            earlier.way = Way::Dropped;
        }
        let players = self.arena.players();
        if self.stages.lazy(rank - 1).is_some() {
            return Ok(Way::OnDemand(Box::new(players.each(|_| OnDemand::default()))));
        }
        if self.detail == Detail::Steps {
            return Ok(Way::Whole(Box::new(players.each(|_| None))));
        }
        let stage = self.stages.build(rank - 1)?;
        if let Some(order) = tree::tree_order(&stage.graph) {
            return Ok(Way::Tree(for_each(&stage, |player| Ok(Minmax::new(&stage, &order, player)))?));
        }
        let finished = |player| {
            let mut study = self.new_study(rank, player)?;
            study.advance(&self.control).map(|_| Some(study))
        };
        Ok(Way::Whole(Box::new(for_each(&stage, finished)?)))
    }

    fn advance_study(&mut self, rank: usize, player: Player) -> Result<Progress<Event, Solved>, Limit> {
        let begun = self.study(rank, player).is_none().then(|| self.new_study(rank, player)).transpose()?;
        let Way::Whole(studies) = &mut self.ranks[rank - 1].way else { unreachable!("the rank has studies") };
        let Some(study) = &mut studies[player] else {
            self.control.begin(format!("rank {rank}, {}'s regret", self.arena.about.player(player)));
            studies[player] = begun;
            return Ok(Progress::Step(Event::Targets));
        };
        if let Some(event) = study.advance(&self.control)? {
            return Ok(Progress::Step(event));
        }
        let answer = study.answer.as_ref().expect("the study has no step left");
        self.control.keep(answer.size());
        Ok(Progress::Done(Solved { regret: answer.regret, plan: Arc::clone(&answer.plan) as _ }))
    }

    /// False if one player may come to count on another's arrival, and he has a free loop before either arrives.
    /// Only such a loop can survive, and waiting it out needs the stage built whole.
    fn may_search_on_demand(&self, stage: &Stage, rank: usize) -> bool {
        let (graph, players) = (&stage.graph, self.arena.players());
        let first = players.each(|player| self.first_finite(player, rank + 1));
        // Of two whose regrets are still ∞, either may be the first to trust a third.
        let may_trust = |player, trusted| {
            first[trusted] < first[player] || (first[player] > rank && first.iter().any(|&own| own <= rank))
        };
        !players.iter().any(|trusted| {
            let trusting = players.those(|player| player != trusted && may_trust(player, trusted));
            let is_waiting = |mv| graph.kind(graph.tail(mv)).target.leaves_waiting(trusted, trusting);
            !trusting.is_empty() && has_free_loop(graph, trusted, is_waiting)
        })
    }

    /// Builds the next stage whole, unless it outgrows this one. Returns a deletion that gets a step of its own.
    fn delete_on_whole(&mut self, rank: usize) -> Result<Option<Event>, Limit> {
        let stage = self.stages.build(rank - 1)?;
        let players = self.arena.players();
        let views = players.try_each(|player| self.viewpoint(rank, player))?;
        if self.deletion.is_none() {
            let answer =
                |player| self.ranks[rank - 1].answer(player).expect("a rank's regrets come before its deletions");
            let judges = for_each(&stage, |player| answer(player).judge(&self.control))?;
            let plans: Vec<_> =
                players.iter().map(|player| (player, answer(player).whole_plan(&judges[player]))).collect();
            for (player, plan) in plans {
                self.ranks[rank - 1].set_plan(player, plan);
            }
            let building = if self.may_search_on_demand(&stage, rank) { self.building } else { Building::Whole };
            self.deletion = Some((Deletion::new(Arc::clone(&stage), judges), CutFinder::new(&stage), building));
        }
        let regrets = self.regrets(rank);
        let (deletion, finder, building) = self.deletion.as_mut().expect("it was just begun");
        if self.detail == Detail::Steps
            && let Some(cut) = finder.next_deletion(deletion, building.head_start(), &views, &self.control)?
        {
            self.cuts.push(cut);
            return Ok(Some(Event::Cut(compact(self.cuts.len() - 1))));
        }
        let ground = |deletion: &Deletion| {
            let budgets = players
                .try_each(|player| deletion.judges[player].budgets(&views[player], regrets[player], &self.control));
            Ok(Ground {
                stage,
                budgets: budgets?,
                views,
                control: self.control.clone(),
                meter: Meter::new(self.control.clone()),
            })
        };
        match next_stage(deletion, *building, &self.control, ground)? {
            NextStage::Whole(next) => self.stages.add_whole(next),
            NextStage::OnDemand(next) => {
                // Strategies found on demand fall back on the budgets' plan, so that plan replaces the product's.
                for player in players {
                    if let (Judge::Product(_), Some(budgets)) =
                        (&deletion.judges[player], &next.ground().budgets[player])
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
        self.control.check()?;
        if self.ranks.len() < rank {
            let way = self.begin_rank(rank)?;
            self.ranks.push(Rank { way, solved: self.arena.players().each(|_| None) });
        }
        let progress = match &mut self.ranks[rank - 1].way {
            Way::Tree(minmax) => {
                Progress::Done(Solved { regret: minmax[player].regret, plan: Arc::clone(&minmax[player].plan) as _ })
            }
            Way::OnDemand(searches) => searches[player].advance(&self.stages, rank - 1, player, self.detail)?,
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
        self.control.begin(format!("rank {rank}, deleting strategies"));
        match &self.ranks[rank - 1].way {
            _ if self.stages.count() > rank => {}
            Way::Tree(minmax) => {
                self.stages.add_whole(tree::delete(&*self.stages.build(rank - 1)?, minmax, &self.control)?);
            }
            Way::OnDemand(_) => self.stages.add_after_lazy(&self.regrets(rank))?,
            _ => {
                if let Some(event) = self.delete_on_whole(rank)? {
                    return Ok(Progress::Step(event));
                }
            }
        }
        if self.detail == Detail::Steps {
            self.stages.fates(rank)?;
        }
        Ok(Progress::Done(()))
    }

    fn outcomes(&mut self, rank: usize) -> Result<Outcomes<Number>, Limit> {
        self.control.begin("listing the outcomes");
        Ok(self.stages.outcomes(rank)?.convert(|player, &cost| self.arena.scale.total(player, cost)))
    }

    fn give_up(&mut self) {
        self.deletion = None;
    }
}

/// Returns how many threads should share a number of jobs on this stage.
pub(crate) fn threads_for(stage: &Stage, jobs: usize) -> usize {
    match stage.graph.size() {
        ..WORTH_A_THREAD => 1,
        NEEDS_MUCH_MEMORY.. => jobs.min(2),
        _ => jobs,
    }
}

/// Does each player's work, on a thread each where the stage is large.
fn for_each<T: Send>(stage: &Stage, work: impl Fn(Player) -> Result<T, Limit> + Sync) -> Result<PerPlayer<T>, Limit> {
    let count = stage.graph.players().count();
    in_parallel(count, threads_for(stage, count), |index| work(Player::ALL[index])).into_iter().collect()
}
