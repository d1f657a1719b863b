//! One player's regret at one rank, a step at a time.

use std::sync::Arc;

use super::Event;
use super::attractors::Attractors;
use super::sweeps::Sweeps;
use crate::explain::step::{Phase, Stamped, StepId};
use crate::game::{Arena, Cost, NodeId, NodeMap, Player, Sense};
use crate::solve::arena::answer::Answer;
use crate::solve::arena::direct::search::Interval;
use crate::solve::arena::paper::product::{Bound, Product, Remembers};
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::strategy::Strategy;
use crate::solve::arena::view::position::Position;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};
use crate::solve::verify::witness::Witness;
use crate::solve::verify::worst_play;

/// Which engine's steps to show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Method {
    /// The paper's, wherever its product is small enough to follow.
    #[default]
    PaperIfSmall,
    Direct,
}

/// The largest product, in nodes and moves, that is built step by step. Work on a stage of this size is instant.
pub(crate) const SMALL: usize = 3000;

pub(crate) enum Work {
    /// She cannot force her arrival, so there is no bound to build a product up to.
    KeptOut,
    Attractors(Box<Attractors>),
    Sweeps(Sweeps),
}

pub(crate) struct Conclusion {
    pub answer: Answer,
    /// Left out on large stages, where `why` finds it on request.
    pub witness: Option<Witness>,
}

pub(crate) struct Study {
    pub view: Arc<Viewpoint>,
    pub work: Option<Stamped<Work>>,
    pub conclusion: Option<Stamped<Conclusion>>,
    pub method: Method,
    arena: Arena,
    best_known: NodeMap<StepId>,
    /// When the last best value was settled.
    best_complete: Option<StepId>,
    /// The nodes whose alternatives have been weighed, in order.
    weighed: Vec<Stamped<NodeId>>,
}

impl Study {
    /// This is its first step: the targets' best values.
    pub fn new(
        stage: Arc<Stage>,
        player: Player,
        assumes_arrival: bool,
        method: Method,
        arena: &Arena,
        step: StepId,
    ) -> Self {
        let view = Viewpoint::new(stage, player, assumes_arrival);
        let best_known =
            view.graph().nodes().map(|node| if view.is_target(node) { step } else { StepId::NEVER }).collect();
        Self {
            view: Arc::new(view),
            work: None,
            conclusion: None,
            method,
            arena: arena.clone(),
            best_known,
            best_complete: None,
            weighed: Vec::new(),
        }
    }

    pub fn advance(&mut self, step: StepId, control: &mut Control) -> Result<(Phase, Event), Limit> {
        if self.work.is_none() {
            if let Some(preparation) = self.prepare(step) {
                return Ok(preparation);
            }
            self.work = Some(Stamped { at: step, value: self.choose_work(control)? });
        }
        let (taken, answer) = match &mut self.work.as_mut().expect("it was just chosen").value {
            Work::KeptOut => (None, Some(Answer::hopeless(&self.view))),
            Work::Attractors(attractors) => match attractors.advance(&self.view, step, control)? {
                None => (None, Some(attractors.answer(&self.view)?)),
                taken => (taken, None),
            },
            Work::Sweeps(sweeps) => match sweeps.advance(&self.view, step, control)? {
                None => (None, Some(Answer::from_optimum(Arc::clone(&self.view), sweeps.optimum()))),
                taken => (taken.map(|event| (Phase::Sweeps, event)), None),
            },
        };
        self.conclusion = answer.map(|answer| Stamped { at: step, value: self.conclude(answer) });
        Ok(taken.unwrap_or((Phase::Regret, Event::Regret)))
    }

    /// A step of best values or of alternatives, while any is left.
    fn prepare(&mut self, step: StepId) -> Option<(Phase, Event)> {
        let view = Arc::make_mut(&mut self.view);
        if self.best_complete.is_none() {
            if let Some(node) = view.settle_next_best() {
                self.best_known[node] = step;
                return Some((Phase::Best, Event::Best(node)));
            }
            self.best_complete = Some(step);
            if self.best_known.contains(&StepId::NEVER) {
                return Some((Phase::Best, Event::Stranded));
            }
        }
        let next = self.weighed.last().map_or(0, |last| last.value.index() + 1);
        let mut unweighed = (next..view.graph().node_count()).map(NodeId::new);
        let node = unweighed.find(|&node| view.graph().decides(node, view.player))?;
        view.weigh_alternatives(node);
        self.weighed.push(Stamped { at: step, value: node });
        Some((Phase::Alternatives, Event::Alternatives(node)))
    }

    fn choose_work(&self, control: &Control) -> Result<Work, Limit> {
        let view = &*self.view;
        let sweeps = || Work::Sweeps(Sweeps::new(view));
        if self.method == Method::Direct || view.assumes_arrival || view.graph().size() > SMALL {
            return Ok(sweeps());
        }
        // Where only the last move costs anything, there is no sum to track and none to bound.
        let is_final = self.arena.scale.sense == Sense::Payoffs || view.graph().is_target_weighted(view.player);
        let bound = (!is_final).then(|| Bound::of(view, control)).transpose()?;
        if bound.is_some_and(|bound| !bound.guaranteed.is_finite()) {
            return Ok(Work::KeptOut);
        }
        let mut trial =
            Product::new(Position::start(view), Remembers::PaidAndAlternative, Attractors::most_paid(bound));
        while trial.size() <= SMALL && trial.expand_next(view).is_some() {}
        Ok(if trial.size() <= SMALL { Work::Attractors(Box::new(Attractors::new(bound))) } else { sweeps() })
    }

    fn conclude(&self, answer: Answer) -> Conclusion {
        let stage = &self.view.stage;
        let check = || {
            worst_play(
                stage,
                self.view.assumes_arrival,
                &Strategy::following(&self.arena, Arc::clone(&answer.plan)),
                &[],
            )
        };
        Conclusion { witness: (stage.graph.size() <= 10 * SMALL).then(check).flatten(), answer }
    }

    pub fn best(&self, node: NodeId, step: StepId) -> Option<Cost> {
        let is_known = self.best_known[node] <= step || self.best_complete.is_some_and(|complete| complete <= step);
        is_known.then(|| self.view.best.value(node))
    }

    pub fn is_weighed(&self, node: NodeId, step: StepId) -> bool {
        self.weighed
            .binary_search_by_key(&node, |weighed| weighed.value)
            .is_ok_and(|index| self.weighed[index].at <= step)
    }

    fn work_at(&self, step: StepId) -> Option<&Work> {
        self.work.as_ref()?.by(step)
    }

    /// `None` until the engine has been chosen.
    pub fn uses_sweeps(&self, step: StepId) -> Option<bool> {
        self.work_at(step).map(|work| matches!(work, Work::Sweeps(_)))
    }

    pub fn attractors(&self, step: StepId) -> Option<&Attractors> {
        if let Work::Attractors(attractors) = self.work_at(step)? { Some(attractors) } else { None }
    }

    pub fn sweeps(&self, step: StepId) -> Option<&Sweeps> {
        if let Work::Sweeps(sweeps) = self.work_at(step)? { Some(sweeps) } else { None }
    }

    pub fn regret(&self, step: StepId) -> Option<Cost> {
        Some(self.conclusion.as_ref()?.by(step)?.answer.regret)
    }

    /// The bound being tried, and where the regret is known to lie.
    pub fn search(&self, step: StepId) -> Option<(Cost, Interval)> {
        let (bound, attempt) = match self.work_at(step)? {
            Work::KeptOut => return None,
            Work::Attractors(attractors) => {
                attractors.probe(step).map(|probe| (probe.attractor.bound, &probe.attempt))?
            }
            Work::Sweeps(sweeps) => sweeps.pass(step).map(|pass| (pass.values().bound, &pass.attempt))?,
        };
        Some((bound, attempt.verdict(step).map_or(attempt.before, |verdict| verdict.after)))
    }
}

/// One try at a bound on the regret, by an attractor or by a sweep.
pub(crate) struct Attempt {
    pub begun: StepId,
    pub before: Interval,
    pub verdict: Option<Stamped<Verdict>>,
}

#[derive(Clone, Copy)]
pub(crate) struct Verdict {
    pub won: bool,
    pub after: Interval,
}

impl Attempt {
    pub fn new(begun: StepId, before: Interval) -> Self {
        Self { begun, before, verdict: None }
    }

    pub fn verdict(&self, step: StepId) -> Option<Verdict> {
        self.verdict.as_ref()?.by(step).copied()
    }

    pub fn is_won(&self) -> bool {
        self.verdict(StepId::NEVER).is_some_and(|verdict| verdict.won)
    }
}
