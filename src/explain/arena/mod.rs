//! Iterated regret on an arena, a step at a time.

mod attractors;
mod focus;
mod pruning;
mod quizzes;
mod sentences;
mod study;
mod sweeps;

use std::sync::Arc;

pub(crate) use self::attractors::{Estimate, Grown};
pub(crate) use self::focus::Focus;
use self::pruning::{Deleted, Pruning};
pub(crate) use self::study::{Method, SMALL, Study};
use super::rules::{loop_remark, only_play};
use super::run::Finish;
use super::step::{Journal, Mark, Milestone, Phase, Stamped, StepId};
use super::words::Words;
use crate::game::text::grouped;
use crate::game::{Arena, MoveId, NodeId, PerPlayer, Player};
use crate::solve::arena::paper::product::Remembers;
use crate::solve::arena::stage::graph::Stage;
use crate::solve::control::{Control, Limit};
use crate::solve::ranks::iterate::Regrets;
use crate::solve::report::fate::{Fate, Fates};
use crate::solve::report::outcomes::outcomes;

/// What a step changed. Nodes are the stage's, or the product's where the event is about one.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Event {
    Start,
    Targets,
    Best(NodeId),
    /// The nodes left over reach no target.
    Stranded,
    Alternatives(NodeId),
    Begun(Remembers),
    Expanded(Remembers, NodeId),
    FinalRegrets,
    Layer(u32),
    Probed,
    Minmax,
    SweepBegun,
    Settled(NodeId),
    Level(u32),
    Swept,
    Regret,
    Cut(u32),
    Survivors,
    End,
}

/// The plays that survive a rank.
pub(crate) struct Survivors {
    pub stage: Arc<Stage>,
    pub fates: Fates,
    /// In words, the loops that survive but may not go on for ever.
    loops: Option<String>,
    only_play: Option<Vec<MoveId>>,
}

pub(crate) struct ArenaRun {
    pub arena: Arena,
    pub(super) journal: Journal<Event>,
    pub(super) finish: Option<Stamped<Finish>>,
    method: Method,
    control: Control,
    regrets: Regrets,
    /// From rank 0.
    survivors: Vec<Stamped<Survivors>>,
    /// Two for each rank.
    studies: Vec<Study>,
    pruning: Option<Pruning>,
    /// The deletions that had a step of their own, over all ranks.
    deleted: Vec<Stamped<Deleted>>,
}

impl ArenaRun {
    pub fn new(arena: Arena, method: Method, control: Control) -> Self {
        let everything =
            Survivors { stage: Stage::of(&arena), fates: Fates::untouched(&arena.graph), loops: None, only_play: None };
        Self {
            arena,
            journal: Journal::new(Event::Start),
            finish: None,
            method,
            control,
            regrets: Regrets::default(),
            survivors: vec![Stamped { at: StepId::FIRST, value: everything }],
            studies: Vec::new(),
            pruning: None,
            deleted: Vec::new(),
        }
    }

    /// Does one step's work. A cancelled step is taken up again by the next call; any other limit ends the run.
    pub(super) fn advance(&mut self) -> Result<(), Limit> {
        self.control.tick(self.journal.upcoming().index())?;
        match self.work() {
            Ok((mark, event)) => self.journal.record(mark, event),
            Err(Limit::Cancelled) => return Err(Limit::Cancelled),
            Err(limit) => {
                let (mark, event) = self.end(Finish::Stopped(limit));
                self.journal.record(mark, event);
            }
        }
        Ok(())
    }

    fn work(&mut self) -> Result<(Mark, Event), Limit> {
        let (step, rank) = (self.journal.upcoming(), self.survivors.len());
        let stage = Arc::clone(&self.survivors[rank - 1].value.stage);
        if let Some(study) = self.studies.last_mut().filter(|study| study.conclusion.is_none()) {
            let (phase, event) = study.advance(step, &mut self.control)?;
            return Ok((Mark { rank, player: Some(study.view.player), phase }, event));
        }
        if self.regrets.ranks().len() < rank {
            if self.regrets.must_repeat() {
                return self.stabilise(&stage, false);
            }
            if self.studies.len() < 2 * rank {
                let player = Player::BOTH[self.studies.len() % 2];
                self.control.begin(format!("rank {rank}, {}'s regret", self.arena.about.player(player)));
                let assumes_arrival = self.regrets.assumes_arrival(&stage, player);
                self.studies.push(Study::new(stage, player, assumes_arrival, self.method, &self.arena, step));
                return Ok((Mark { rank, player: Some(player), phase: Phase::Best }, Event::Targets));
            }
            if !self.regrets.push(PerPlayer::from_fn(|player| self.concluded(rank, player).regret)) {
                return self.stabilise(&stage, true);
            }
        }
        self.prune(step, rank, &stage)
    }

    fn concluded(&self, rank: usize, player: Player) -> &crate::solve::arena::answer::Answer {
        let conclusion = self.study(rank, player).and_then(|study| study.conclusion.as_ref());
        &conclusion.expect("both regrets come before the deletions").value.answer
    }

    fn prune(&mut self, step: StepId, rank: usize, stage: &Arc<Stage>) -> Result<(Mark, Event), Limit> {
        if self.pruning.is_none() {
            self.control.begin(format!("rank {rank}, deleting strategies"));
            let judges = PerPlayer::from_fn(|player| self.concluded(rank, player).judge(&self.control)).transpose()?;
            self.pruning = Some(Pruning::new(stage, judges));
        }
        let pruning = self.pruning.as_mut().expect("it was just begun");
        let views = PerPlayer::from_fn(|player| &*self.studies[2 * (rank - 1) + player.number() - 1].view);
        if let Some(deleted) = pruning.next_deletion(views, &self.control)? {
            self.deleted.push(Stamped { at: step, value: deleted });
            return Ok((Mark::shared(rank, Phase::Delete), Event::Cut(crate::game::compact(self.deleted.len() - 1))));
        }
        let stage = Arc::new(pruning.finish(&self.control)?);
        self.pruning = None;
        self.control.keep(stage.graph.size());
        let fates = self.survivors[rank - 1].value.fates.next(&self.arena.graph, &stage);
        let loops = loop_remark(Words(&self.arena), &stage, self.regrets.ranks()[0]);
        let only_play = only_play(&stage);
        self.survivors.push(Stamped { at: step, value: Survivors { stage, fates, loops, only_play } });
        Ok((Mark::shared(rank, Phase::Survivors), Event::Survivors))
    }

    fn stabilise(&mut self, stage: &Stage, repeated: bool) -> Result<(Mark, Event), Limit> {
        let outcomes = outcomes(stage, &self.control)?.convert(|player, &cost| self.arena.scale.total(player, cost));
        Ok(self.end(Finish::Stable { outcomes, repeated }))
    }

    fn end(&mut self, finish: Finish) -> (Mark, Event) {
        self.pruning = None;
        self.finish = Some(Stamped { at: self.journal.upcoming(), value: finish });
        (Mark::shared(self.studies.len().div_ceil(2), Phase::End), Event::End)
    }

    pub fn event(&self, step: StepId) -> Event {
        self.journal.event(step)
    }

    pub fn study(&self, rank: usize, player: Player) -> Option<&Study> {
        self.studies.get(2 * rank.checked_sub(1)? + player.number() - 1)
    }

    /// The work that a step belongs to. Where it concerns both players, the mover's, or else the watched player's.
    pub fn study_at(&self, step: StepId, watched: Player) -> Option<&Study> {
        let mark = self.journal.mark(step);
        let mover = if let Event::Cut(index) = self.event(step) {
            Some(self.deleted[index as usize].value.mover)
        } else {
            None
        };
        self.study(mark.rank, mark.player.or(mover).unwrap_or(watched))
    }

    /// The latest rank whose survivors are known at a step.
    pub fn survivors_at(&self, step: StepId) -> &Survivors {
        &self.survivors[self.survivors.partition_point(|survivors| survivors.at <= step) - 1].value
    }

    /// The moves that the rank in progress has cut by a step.
    pub fn cut_so_far(&self, step: StepId) -> impl Iterator<Item = (MoveId, Fate)> + '_ {
        let since = self.survivors.iter().rev().find(|survivors| survivors.at <= step).map(|survivors| survivors.at);
        self.deleted.iter().filter(move |deleted| since < Some(deleted.at) && deleted.at <= step).map(|deleted| {
            (deleted.value.mv, if deleted.value.is_only_history { Fate::Deleted } else { Fate::Sometimes })
        })
    }

    pub(super) fn milestones(&self, step: StepId) -> Vec<Milestone> {
        let milestone = |rank| Milestone {
            regrets: PerPlayer::from_fn(|player| {
                let conclusion = self.study(rank, player)?.conclusion.as_ref()?.by(step)?;
                Some(self.arena.scale.difference(conclusion.answer.regret))
            }),
            deletions: self.survivors.get(rank).filter(|survivors| survivors.at <= step).map(|survivors| {
                let Fates { newly_deleted, newly_limited, .. } = survivors.value.fates;
                let partly =
                    if newly_limited > 0 { format!(", {} in part", grouped(newly_limited)) } else { String::new() };
                Stamped { at: survivors.at, value: format!("{} deleted{partly}", grouped(newly_deleted)) }
            }),
        };
        (1..=self.journal.mark(step).rank).map(milestone).collect()
    }

    pub(super) fn trail(&self, step: StepId) -> &'static [Phase] {
        use Phase::{Alternatives, Attractor, Best, Delete, Product, Regret, Sweeps, Utility};
        match self.study_at(step, Player::Two).and_then(|study| study.uses_sweeps(step)) {
            None => &[Best, Alternatives],
            Some(true) => &[Best, Alternatives, Sweeps, Regret, Delete],
            Some(false) => &[Best, Alternatives, Utility, Product, Attractor, Regret, Delete],
        }
    }
}
