//! The work inside a rank of an arena, and the stages that it leaves for questions.

use std::sync::Arc;

use super::driver::{Driver, Progress, Solver};
use crate::game::{Arena, Cost, Number, PerPlayer, Player, compact};
use crate::solve::arena::answer::Answer;
use crate::solve::arena::cuts::{CutFinder, DeletedMove};
use crate::solve::arena::delete::Deletion;
use crate::solve::arena::event::Event;
use crate::solve::arena::method::{Detail, Method};
use crate::solve::arena::paper::tree::{self, Minmax};
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::strategy::{Plan, Strategy};
use crate::solve::arena::study::Study;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};
use crate::solve::report::baselines::{Baselines, baselines};
use crate::solve::report::fate::Fates;
use crate::solve::report::outcomes::{Outcomes, outcomes};

pub(crate) type ArenaRanks = Driver<ArenaSolver>;

/// Below this size a second thread costs more than it saves.
const WORTH_A_THREAD: usize = 20_000;

/// How one rank's regrets are found.
enum RankWork {
    Tree(PerPlayer<Minmax>),
    Studies(Box<PerPlayer<Option<Study>>>),
    /// Only its results are still needed.
    Dropped,
}

pub(crate) struct ArenaSolver {
    pub arena: Arena,
    pub control: Control,
    method: Method,
    detail: Detail,
    /// From rank 0.
    stages: Vec<Arc<Stage>>,
    /// From rank 0, as far as they have been asked for.
    fates: Vec<Arc<Fates>>,
    /// This and the next two are from rank 1.
    work: Vec<RankWork>,
    regrets: Vec<PerPlayer<Option<Cost>>>,
    plans: Vec<PerPlayer<Option<Arc<Plan>>>>,
    deletion: Option<(Deletion, CutFinder)>,
    /// The deletions that had a step of their own, over all ranks.
    pub cuts: Vec<DeletedMove>,
    baselines: Option<Result<Arc<Baselines>, Limit>>,
}

impl ArenaSolver {
    pub fn new(arena: &Arena, method: Method, detail: Detail, control: Control) -> Self {
        Self {
            arena: arena.clone(),
            control,
            method,
            detail,
            stages: vec![Stage::of(arena)],
            fates: Vec::new(),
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

    /// The plays that survive a rank, once they are known.
    pub fn stage(&self, rank: usize) -> Option<&Arc<Stage>> {
        self.stages.get(rank)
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
            && self.stages[rank - 1].can_wait_for_ever()
    }

    /// How a player sees the stage on which a rank that is known, or the next, is solved.
    pub fn viewpoint(&self, rank: usize, player: Player) -> Result<Arc<Viewpoint>, Limit> {
        if let Some(study) = self.study(rank, player).filter(|study| study.answer.is_some()) {
            return Ok(Arc::clone(&study.view));
        }
        let mut view = self.blank_viewpoint(rank, player);
        view.finish(&self.control)?;
        Ok(Arc::new(view))
    }

    /// A strategy that survives a known rank.
    pub fn strategy(&self, rank: usize, player: Player) -> Strategy {
        let plans = self.plans[..rank].iter().filter_map(|plans| plans[player].clone()).collect();
        Strategy::new(Arc::clone(&self.arena.graph), player, plans)
    }

    /// What has become of each of the arena's moves by a rank whose survivors are known.
    pub fn fates(&mut self, rank: usize) -> Arc<Fates> {
        while self.fates.len() <= rank {
            let next = |earlier: &Arc<Fates>| earlier.next(&self.arena.graph, &self.stages[self.fates.len()]);
            self.fates.push(Arc::new(self.fates.last().map_or_else(|| Fates::untouched(&self.arena.graph), next)));
        }
        Arc::clone(&self.fates[rank])
    }

    pub fn baselines(&mut self) -> Result<Arc<Baselines>, Limit> {
        let known = self.baselines.take().filter(|known| !matches!(known, Err(Limit::Cancelled)));
        self.baselines.insert(known.unwrap_or_else(|| baselines(&self.arena, &self.control).map(Arc::new))).clone()
    }

    fn blank_viewpoint(&self, rank: usize, player: Player) -> Viewpoint {
        Viewpoint::new(Arc::clone(&self.stages[rank - 1]), player, self.assumes_arrival(rank, player))
    }

    fn new_study(&self, rank: usize, player: Player) -> Study {
        Study::new(self.blank_viewpoint(rank, player), self.method, self.detail, self.arena.scale.sense)
    }

    /// Where only results are wanted, both players' work is done here at once.
    fn begin_rank(&mut self, rank: usize) -> Result<RankWork, Limit> {
        self.control.begin(format!("rank {rank}, finding the regrets"));
        if self.detail == Detail::Steps {
            return Ok(RankWork::Studies(Box::default()));
        }
        if let Some(earlier) = self.work.last_mut() {
            *earlier = RankWork::Dropped;
        }
        let stage = &self.stages[rank - 1];
        if let Some(order) = tree::tree_order(&stage.graph) {
            return Ok(RankWork::Tree(for_both(stage, |player| Minmax::new(stage, &order, player))));
        }
        let finished = |player| {
            let mut study = self.new_study(rank, player);
            study.advance(&self.control).map(|_| Some(study))
        };
        Ok(RankWork::Studies(Box::new(for_both(stage, finished).transpose()?)))
    }

    fn answers(&self, rank: usize) -> PerPlayer<&Answer> {
        let answer = |player| self.study(rank, player)?.answer.as_ref();
        PerPlayer::from_fn(|player| answer(player).expect("a rank's regrets come before its deletions"))
    }

    fn begin_deletion(&mut self, rank: usize) -> Result<(Deletion, CutFinder), Limit> {
        let (stage, answers) = (&self.stages[rank - 1], self.answers(rank));
        let judges = for_both(stage, |player| answers[player].judge(&self.control)).transpose()?;
        let plans = PerPlayer::from_fn(|player| Some(answers[player].whole_plan(&judges[player])));
        let begun = (Deletion::new(Arc::clone(stage), judges), CutFinder::new(stage));
        self.plans[rank - 1] = plans;
        Ok(begun)
    }

    fn keep_stage(&mut self, survivors: Stage) -> Progress<Event, ()> {
        self.deletion = None;
        self.control.keep(survivors.graph.size());
        self.stages.push(Arc::new(survivors));
        Progress::Done(())
    }
}

impl Solver for ArenaSolver {
    type Event = Event;

    fn find_regret(&mut self, rank: usize, player: Player) -> Result<Progress<Event, Number>, Limit> {
        if self.work.len() < rank {
            let work = self.begin_rank(rank)?;
            self.work.push(work);
            self.regrets.push(PerPlayer::default());
            self.plans.push(PerPlayer::default());
        }
        let is_new = matches!(&self.work[rank - 1], RankWork::Studies(studies) if studies[player].is_none());
        let begun = is_new.then(|| self.new_study(rank, player));
        let (regret, plan) = match &mut self.work[rank - 1] {
            RankWork::Tree(minmax) => (minmax[player].regret, &minmax[player].plan),
            RankWork::Studies(studies) => {
                let slot = &mut studies[player];
                let Some(study) = slot else {
                    self.control.begin(format!("rank {rank}, {}'s regret", self.arena.about.player(player)));
                    *slot = begun;
                    return Ok(Progress::Step(Event::Targets));
                };
                self.control.check()?;
                if let Some(event) = study.advance(&self.control)? {
                    return Ok(Progress::Step(event));
                }
                let answer = study.answer.as_ref().expect("the study has no step left");
                self.control.keep(answer.size());
                (answer.regret, &answer.plan)
            }
            RankWork::Dropped => unreachable!("a rank's work is dropped only after its deletions"),
        };
        (self.regrets[rank - 1][player], self.plans[rank - 1][player]) = (Some(regret), Some(Arc::clone(plan)));
        Ok(Progress::Done(self.arena.scale.difference(regret)))
    }

    fn delete(&mut self, rank: usize) -> Result<Progress<Event, ()>, Limit> {
        self.control.begin(format!("rank {rank}, deleting strategies"));
        if let RankWork::Tree(minmax) = &self.work[rank - 1] {
            return Ok(self.keep_stage(tree::delete(&self.stages[rank - 1], minmax, &self.control)?));
        }
        if self.deletion.is_none() {
            self.deletion = Some(self.begin_deletion(rank)?);
        }
        let views = PerPlayer::from_fn(|player| self.viewpoint(rank, player)).transpose()?;
        let (deletion, finder) = self.deletion.as_mut().expect("it was just begun");
        if self.detail == Detail::Steps
            && let Some(cut) =
                finder.next_deletion(deletion, PerPlayer::from_fn(|player| &*views[player]), &self.control)?
        {
            self.cuts.push(cut);
            return Ok(Progress::Step(Event::Cut(compact(self.cuts.len() - 1))));
        }
        let survivors = deletion.finish(&self.control)?;
        Ok(self.keep_stage(survivors))
    }

    fn outcomes(&mut self, rank: usize) -> Result<Outcomes<Number>, Limit> {
        self.control.begin("listing the outcomes");
        Ok(outcomes(&self.stages[rank], &self.control)?.convert(|player, &cost| self.arena.scale.total(player, cost)))
    }

    fn give_up(&mut self) {
        self.deletion = None;
    }
}

impl ArenaRanks {
    /// The plays that survive a rank, or the stable rank if that comes first.
    pub fn stage(&mut self, rank: usize) -> Result<Arc<Stage>, Limit> {
        let rank = self.reach_survivors(rank)?;
        Ok(Arc::clone(&self.solver.stages[rank]))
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
