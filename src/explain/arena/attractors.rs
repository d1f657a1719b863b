//! The paper's pipeline, a step at a time: graph of utility, product, dichotomy of attractors, minmax values.

use super::Event;
use super::study::{Attempt, Verdict};
use crate::explain::step::{Phase, Stamped, StepId};
use crate::game::{Cost, NodeId, NodeMap};
use crate::solve::arena::answer::Answer;
use crate::solve::arena::paper::attractor::Attractor;
use crate::solve::arena::paper::dichotomy::Dichotomy;
use crate::solve::arena::paper::minmax::{minmax_values, near_sink};
use crate::solve::arena::paper::product::{Bound, Predecessors, Product, Remembers};
use crate::solve::arena::view::position::Position;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

/// A graph of utility or a product, with the step at which each part of it appeared.
pub(crate) struct Grown {
    pub product: Product,
    pub found: NodeMap<StepId>,
    expanded: NodeMap<StepId>,
}

impl Grown {
    pub fn new(root: Position, remembers: Remembers, most_paid: Cost, step: StepId) -> Self {
        Self {
            product: Product::new(root, remembers, most_paid),
            found: NodeMap::filled(1, step),
            expanded: NodeMap::default(),
        }
    }

    /// Expands the next node that has moves.
    pub fn expand(&mut self, view: &Viewpoint, step: StepId) -> Option<NodeId> {
        loop {
            let node = self.product.expand_next(view)?;
            self.expanded.push(step);
            while self.found.len() < self.product.node_count() {
                self.found.push(step);
            }
            if !self.product.moves(node).is_empty() {
                return Some(node);
            }
        }
    }

    pub fn node_count(&self, step: StepId) -> usize {
        self.found.partition_point(|&found| found <= step)
    }

    pub fn moves(&self, node: NodeId, step: StepId) -> &[(crate::game::MoveId, NodeId)] {
        if self.expanded.get(node.index()).is_some_and(|&expanded| expanded <= step) {
            self.product.moves(node)
        } else {
            &[]
        }
    }
}

pub(crate) struct Probe {
    pub attractor: Attractor,
    pub attempt: Attempt,
}

impl Probe {
    /// A layer is added at each step.
    pub fn layer(&self, node: NodeId, step: StepId) -> Option<u32> {
        self.attractor.layer(node).filter(|&layer| self.attempt.begun.after(layer) <= step)
    }
}

/// What is known once the product is whole.
pub(crate) struct Survey {
    pub dichotomy: Dichotomy,
    predecessors: Predecessors,
    near_sink: NodeMap<bool>,
}

/// What is known of a node's minmax value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Estimate {
    Unknown,
    Above(Cost),
    AtMost(Cost),
    Exactly(Cost),
}

pub(crate) struct Attractors {
    /// `None` where no sum needs tracking, and the graph of utility is skipped.
    pub bound: Option<Bound>,
    utility: Option<Grown>,
    product: Option<Grown>,
    pub survey: Option<Stamped<Survey>>,
    probes: Vec<Probe>,
    minmax: Option<Stamped<NodeMap<Cost>>>,
}

impl Attractors {
    pub fn new(bound: Option<Bound>) -> Self {
        Self { bound, utility: None, product: None, survey: None, probes: Vec::new(), minmax: None }
    }

    pub fn most_paid(bound: Option<Bound>) -> Cost {
        bound.map_or(Cost::AMPLE, |bound| bound.most_paid)
    }

    /// `None` when only the conclusion is left.
    pub fn advance(
        &mut self,
        view: &Viewpoint,
        step: StepId,
        control: &Control,
    ) -> Result<Option<(Phase, Event)>, Limit> {
        let most_paid = Self::most_paid(self.bound);
        let grow = |slot: &mut Option<Grown>, remembers| {
            if let Some(grown) = slot {
                grown.expand(view, step).map(|node| Event::Expanded(remembers, node))
            } else {
                *slot = Some(Grown::new(Position::start(view), remembers, most_paid, step));
                Some(Event::Begun(remembers))
            }
        };
        if let Some(event) = self.bound.and_then(|_| grow(&mut self.utility, Remembers::Paid)) {
            return Ok(Some((Phase::Utility, event)));
        }
        if let Some(event) = grow(&mut self.product, Remembers::PaidAndAlternative) {
            return Ok(Some((Phase::Product, event)));
        }
        let product = &self.product.as_ref().expect("it has just finished growing").product;
        let Some(Stamped { value: survey, .. }) = &mut self.survey else {
            let predecessors = product.predecessors();
            let survey = Survey {
                dichotomy: Dichotomy::new(view, product),
                near_sink: near_sink(product, &predecessors),
                predecessors,
            };
            self.survey = Some(Stamped { at: step, value: survey });
            return Ok(Some((Phase::Product, Event::FinalRegrets)));
        };
        if let Some(Probe { attractor, attempt }) =
            self.probes.last_mut().filter(|probe| probe.attempt.verdict.is_none())
        {
            if attractor.grow(&survey.predecessors) {
                return Ok(Some((Phase::Attractor, Event::Layer(attractor.depth()))));
            }
            let won = attractor.layer(NodeId::FIRST).is_some();
            survey.dichotomy.record(won);
            attempt.verdict = Some(Stamped { at: step, value: Verdict { won, after: survey.dichotomy.interval() } });
            return Ok(Some((Phase::Attractor, Event::Probed)));
        }
        if let Some(bound) = survey.dichotomy.next_bound() {
            let attempt = Attempt::new(step, survey.dichotomy.interval());
            self.probes.push(Probe { attractor: Attractor::new(view, product, bound), attempt });
            return Ok(Some((Phase::Attractor, Event::Layer(0))));
        }
        if self.minmax.is_some() {
            return Ok(None);
        }
        self.minmax = Some(Stamped { at: step, value: minmax_values(view, product, &survey.predecessors, control)? });
        Ok(Some((Phase::Attractor, Event::Minmax)))
    }

    pub fn answer(&self, view: &Viewpoint) -> Result<Answer, Limit> {
        match (self.winning_probe(), &self.product) {
            (Some(probe), Some(grown)) => Answer::from_attractor(view, &grown.product, &probe.attractor),
            _ => Ok(Answer::hopeless(view)),
        }
    }

    fn winning_probe(&self) -> Option<&Probe> {
        self.probes.iter().rfind(|probe| probe.attempt.is_won())
    }

    /// The graph on show at a step: the product once it is begun.
    pub fn grown(&self, step: StepId) -> Option<&Grown> {
        [&self.product, &self.utility].into_iter().flatten().find(|grown| grown.found[NodeId::FIRST] <= step)
    }

    /// The attractor on show at a step. Once the values are known, that is the one at her regret.
    pub fn probe(&self, step: StepId) -> Option<&Probe> {
        let settled = self.minmax.as_ref().and_then(|minmax| minmax.by(step)).and_then(|_| self.winning_probe());
        settled.or_else(|| self.probes.iter().rfind(|probe| probe.attempt.begun <= step))
    }

    pub fn estimate(&self, view: &Viewpoint, node: NodeId, step: StepId) -> Estimate {
        let (Some(survey), Some(grown)) = (self.survey.as_ref().and_then(|survey| survey.by(step)), &self.product)
        else {
            return Estimate::Unknown;
        };
        let exact = self.minmax.as_ref().and_then(|minmax| minmax.by(step)).map(|values| values[node]);
        if let Some(value) = exact.or(grown.product.final_regret(view, node)) {
            return Estimate::Exactly(value);
        }
        let bounds = |inside| {
            let tells = move |probe: &&Probe| {
                if inside {
                    probe.layer(node, step).is_some()
                } else {
                    probe.attempt.verdict(step).is_some() && probe.layer(node, step).is_none()
                }
            };
            self.probes.iter().filter(tells).map(|probe| probe.attractor.bound)
        };
        // Staying out of an attractor proves nothing for a node that the bound on payments cuts short.
        let above = bounds(false).max().filter(|_| !survey.near_sink[node]);
        match (bounds(true).min(), above) {
            (Some(Cost::ZERO), _) => Estimate::Exactly(Cost::ZERO),
            (Some(most), Some(above))
                if !survey.dichotomy.candidates().iter().any(|&between| above < between && between < most) =>
            {
                Estimate::Exactly(most)
            }
            (Some(most), _) => Estimate::AtMost(most),
            (None, above) => above.map_or(Estimate::Unknown, Estimate::Above),
        }
    }
}
