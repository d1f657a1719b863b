//! The work inside a rank of an arena, and the stages that it leaves for questions.

use std::sync::Arc;

use super::driver::{Driver, Progress, Solver};
use super::stages::Stages;
use crate::game::{Arena, Cost, Number, PerPlayer, Player, compact};
use crate::solve::arena::answer::Answer;
use crate::solve::arena::cuts::{CutFinder, DeletedMove};
use crate::solve::arena::delete::{Deletion, Judge};
use crate::solve::arena::demand::ground::Ground;
use crate::solve::arena::demand::plan::ProofPlan;
use crate::solve::arena::demand::search::{LazyPosition, LazySearch};
use crate::solve::arena::demand::worst::lazy_worst_after;
use crate::solve::arena::event::Event;
use crate::solve::arena::paper::tree::{self, Minmax};
use crate::solve::arena::race::{Building, NextStage, next_stage};
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::stage::order::has_free_loop;
use crate::solve::arena::strategy::{Machine, Strategy};
use crate::solve::arena::study::Study;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::arena::witness::Witness;
use crate::solve::control::{Control, Limit};
use crate::solve::method::{Detail, Method};
use crate::solve::report::baselines::{Baselines, baselines};
use crate::solve::report::outcomes::{Outcomes, lazy_outcomes, outcomes};

pub(crate) type ArenaRanks = Driver<ArenaSolver>;

/// A step, or else a player's regret and her strategy on the stage.
type RegretProgress = Progress<Event, (Cost, Arc<dyn Machine>)>;

/// Below this size a second thread costs more than it saves.
const WORTH_A_THREAD: usize = 20_000;

/// How one rank's regrets are found.
enum RankWork {
    Tree(PerPlayer<Minmax>),
    Studies(Box<PerPlayer<Option<Study>>>),
    /// On a stage on demand.
    Searches(Box<PerPlayer<(LazySearch, Option<Witness>)>>),
    /// Only its results are still needed.
    Dropped,
}

pub(crate) struct ArenaSolver {
    pub arena: Arena,
    pub control: Control,
    method: Method,
    detail: Detail,
    pub building: Building,
    pub stages: Stages,
    /// This and the next two are from rank 1.
    work: Vec<RankWork>,
    regrets: Vec<PerPlayer<Option<Cost>>>,
    plans: Vec<PerPlayer<Option<Arc<dyn Machine>>>>,
    deletion: Option<(Deletion, CutFinder, Building)>,
    /// The deletions that had a step of their own, over all ranks.
    pub cuts: Vec<DeletedMove>,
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
            work: Vec::new(),
            regrets: Vec::new(),
            plans: Vec::new(),
            deletion: None,
            cuts: Vec::new(),
            baselines: None,
        }
    }

    /// A player's regret at a rank that is known.
    pub fn regret(&self, rank: usize, player: Player) -> Cost {
        self.regrets[rank - 1][player].expect("the rank has been reached")
    }

    pub fn regrets(&self, rank: usize) -> PerPlayer<Cost> {
        PerPlayer::from_fn(|player| self.regret(rank, player))
    }

    pub fn study(&self, rank: usize, player: Player) -> Option<&Study> {
        let RankWork::Studies(studies) = self.work.get(rank.checked_sub(1)?)? else { return None };
        studies[player].as_ref()
    }

    /// Whether a player counts on her opponent's arrival to end a wait, at a rank that is known or at the next.
    pub fn assumes_arrival(&self, rank: usize, player: Player) -> bool {
        rank > 1
            && !self.regret(1, player).is_finite()
            && self.regret(1, player.opponent()).is_finite()
            && self.stages.lazy(rank - 1).is_none()
            && self.stages.get(rank - 1).is_some_and(|stage| stage.can_wait_for_ever())
    }

    /// How a player sees the stage on which a rank that is known, or the next, is solved.
    pub fn viewpoint(&self, rank: usize, player: Player) -> Result<Arc<Viewpoint>, Limit> {
        if let Some(study) = self.study(rank, player).filter(|study| study.answer.is_some()) {
            return Ok(Arc::clone(&study.view));
        }
        let mut view = Viewpoint::new(self.stages.build(rank - 1)?, player, self.assumes_arrival(rank, player));
        view.finish(&self.control)?;
        Ok(Arc::new(view))
    }

    /// A strategy that survives a known rank.
    pub fn strategy(&self, rank: usize, player: Player) -> Strategy {
        let plans = self.plans[..rank].iter().filter_map(|plans| plans[player].clone()).collect();
        Strategy::new(Arc::clone(&self.arena.graph), player, plans)
    }

    pub fn baselines(&mut self) -> Result<Arc<Baselines>, Limit> {
        let known = self.baselines.take().filter(|known| !matches!(known, Err(Limit::Cancelled)));
        self.baselines.insert(known.unwrap_or_else(|| baselines(&self.arena, &self.control).map(Arc::new))).clone()
    }

    /// A player's attempts at a rank that was solved on demand, and where steps are shown, her worst play.
    pub fn search_on_demand(&self, rank: usize, player: Player) -> Option<&(LazySearch, Option<Witness>)> {
        if let RankWork::Searches(searches) = self.work.get(rank.checked_sub(1)?)? {
            Some(&searches[player])
        } else {
            None
        }
    }

    fn new_study(&self, rank: usize, player: Player) -> Result<Study, Limit> {
        let view = Viewpoint::new(self.stages.build(rank - 1)?, player, self.assumes_arrival(rank, player));
        Ok(Study::new(view, self.method, self.detail, self.arena.scale.sense))
    }

    /// Where only results are wanted, both players' work on a whole stage is done here at once.
    fn begin_rank(&mut self, rank: usize) -> Result<RankWork, Limit> {
        self.control.begin(format!("rank {rank}, finding the regrets"));
        if let Some(earlier) = self.work.last_mut().filter(|_| self.detail == Detail::Results) {
            *earlier = RankWork::Dropped;
        }
        if let Some(start) = self.stages.on_lazy(rank - 1, |stage| stage.start()) {
            return Ok(RankWork::Searches(Box::new(PerPlayer::from_fn(|_| {
                (LazySearch::new(LazyPosition::at(start)), None)
            }))));
        }
        if self.detail == Detail::Steps {
            return Ok(RankWork::Studies(Box::default()));
        }
        let stage = self.stages.build(rank - 1)?;
        if let Some(order) = tree::tree_order(&stage.graph) {
            return Ok(RankWork::Tree(for_both(&stage, |player| Minmax::new(&stage, &order, player))));
        }
        let finished = |player| {
            let mut study = self.new_study(rank, player)?;
            study.advance(&self.control).map(|_| Some(study))
        };
        Ok(RankWork::Studies(Box::new(for_both(&stage, finished).transpose()?)))
    }

    fn advance_study(&mut self, rank: usize, player: Player) -> Result<RegretProgress, Limit> {
        let begun = self.study(rank, player).is_none().then(|| self.new_study(rank, player)).transpose()?;
        let RankWork::Studies(studies) = &mut self.work[rank - 1] else { unreachable!("the rank has studies") };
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
        Ok(Progress::Done((answer.regret, Arc::clone(&answer.plan) as _)))
    }

    fn search(&mut self, rank: usize, player: Player) -> Result<RegretProgress, Limit> {
        let (RankWork::Searches(searches), Some((stages, height))) =
            (&mut self.work[rank - 1], self.stages.lazy(rank - 1))
        else {
            unreachable!("a rank is searched for on a stage on demand")
        };
        let ((search, witness), mut highest) = (&mut searches[player], stages.lock());
        let stage = highest.at(height);
        if search.advance(&mut stage.plays, &mut stage.best[player], &mut stage.provers[player])? {
            return Ok(Progress::Step(Event::Searched(compact(search.attempts.len() - 1))));
        }
        if self.detail == Detail::Steps {
            *witness = lazy_worst_after(stage, player, &[], None).or_else(Limit::unless_cancelled)?;
        }
        let plan =
            ProofPlan { stages: stages.clone(), player, height, root: search.proof.and_then(|proof| proof.entry) };
        Ok(Progress::Done((search.regret(), Arc::new(plan))))
    }

    /// A player who counts on the other's arrival needs the nodes where both wait whole, if they can loop there.
    /// Among his survivors only a loop that costs him nothing can.
    fn may_search_on_demand(&self, stage: &Stage) -> bool {
        let is_waiting = |mv| stage.graph.kind(stage.graph.tail(mv)).target.neither();
        let is_counted_on =
            |player: Player| self.regret(1, player).is_finite() && !self.regret(1, player.opponent()).is_finite();
        !Player::BOTH.into_iter().any(|player| is_counted_on(player) && has_free_loop(&stage.graph, player, is_waiting))
    }

    /// Builds the next stage whole, unless it outgrows this one. Returns a deletion that gets a step of its own.
    fn delete_on_whole(&mut self, rank: usize) -> Result<Option<Event>, Limit> {
        let stage = self.stages.build(rank - 1)?;
        let views = PerPlayer::from_fn(|player| self.viewpoint(rank, player)).transpose()?;
        if self.deletion.is_none() {
            let answers = self.answers(rank);
            let judges = for_both(&stage, |player| answers[player].judge(&self.control)).transpose()?;
            self.plans[rank - 1] = PerPlayer::from_fn(|player| Some(answers[player].whole_plan(&judges[player]) as _));
            let building = if self.may_search_on_demand(&stage) { self.building } else { Building::Whole };
            self.deletion = Some((Deletion::new(Arc::clone(&stage), judges), CutFinder::new(&stage), building));
        }
        let regrets = self.regrets(rank);
        let (deletion, finder, building) = self.deletion.as_mut().expect("it was just begun");
        if self.detail == Detail::Steps
            && let Some(cut) = finder.next_deletion(
                deletion,
                building.head_start(),
                PerPlayer::from_fn(|player| &*views[player]),
                &self.control,
            )?
        {
            self.cuts.push(cut);
            return Ok(Some(Event::Cut(compact(self.cuts.len() - 1))));
        }
        let ground = |deletion: &Deletion| {
            let budgets = PerPlayer::from_fn(|player| {
                deletion.judges[player].budgets(&views[player], regrets[player], &self.control)
            });
            Ok(Ground {
                stage,
                budgets: budgets.transpose()?,
                views,
                control: self.control.clone(),
                pause_at: usize::MAX.into(),
            })
        };
        match next_stage(deletion, *building, &self.control, ground)? {
            NextStage::Whole(next) => self.stages.add_whole(next),
            NextStage::OnDemand(next) => {
                // A search hands over to her strategy by budgets, so the paper's must give way to that one.
                for player in
                    Player::BOTH.into_iter().filter(|&player| matches!(deletion.judges[player], Judge::Product(_)))
                {
                    let budgets = next.plays.ground.budgets[player].as_ref();
                    self.plans[rank - 1][player] = budgets.map(|budgets| Arc::new(budgets.plan()) as _);
                }
                self.stages.add_lazy(*next);
            }
        }
        self.deletion = None;
        Ok(None)
    }

    fn answers(&self, rank: usize) -> PerPlayer<&Answer> {
        let answer = |player| self.study(rank, player)?.answer.as_ref();
        PerPlayer::from_fn(|player| answer(player).expect("a rank's regrets come before its deletions"))
    }
}

impl Solver for ArenaSolver {
    type Event = Event;

    fn find_regret(&mut self, rank: usize, player: Player) -> Result<Progress<Event, Number>, Limit> {
        self.control.check()?;
        if self.work.len() < rank {
            let work = self.begin_rank(rank)?;
            self.work.push(work);
            self.regrets.push(PerPlayer::default());
            self.plans.push(PerPlayer::default());
        }
        let progress = match &self.work[rank - 1] {
            RankWork::Tree(minmax) => Progress::Done((minmax[player].regret, Arc::clone(&minmax[player].plan) as _)),
            RankWork::Searches(_) => self.search(rank, player)?,
            _ => self.advance_study(rank, player)?,
        };
        Ok(match progress {
            Progress::Step(event) => Progress::Step(event),
            Progress::Done((regret, plan)) => {
                (self.regrets[rank - 1][player], self.plans[rank - 1][player]) = (Some(regret), Some(plan));
                Progress::Done(self.arena.scale.difference(regret))
            }
        })
    }

    fn delete(&mut self, rank: usize) -> Result<Progress<Event, ()>, Limit> {
        self.control.begin(format!("rank {rank}, deleting strategies"));
        match &self.work[rank - 1] {
            _ if self.stages.count() > rank => {}
            RankWork::Tree(minmax) => {
                self.stages.add_whole(tree::delete(&*self.stages.build(rank - 1)?, minmax, &self.control)?);
            }
            RankWork::Searches(_) => self.stages.add_after_lazy(self.regrets(rank))?,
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
        let found = match self.stages.build(rank) {
            Ok(stage) => outcomes(&stage, &self.control)?,
            Err(limit @ Limit::Size { .. }) => self.stages.on_lazy(rank, lazy_outcomes).unwrap_or(Err(limit))?,
            Err(limit) => return Err(limit),
        };
        Ok(found.convert(|player, &cost| self.arena.scale.total(player, cost)))
    }

    fn give_up(&mut self) {
        self.deletion = None;
    }
}

/// Does the two players' work, on two threads where the stage is large.
fn for_both<T: Send>(stage: &Stage, work: impl Fn(Player) -> T + Sync) -> PerPlayer<T> {
    if stage.graph.size() < WORTH_A_THREAD {
        return PerPlayer::from_fn(work);
    }
    std::thread::scope(|scope| {
        let second = scope.spawn(|| work(Player::Two));
        let first = work(Player::One);
        PerPlayer([first, second.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))])
    })
}
