//! The step at which each fact of one player's study was found. The facts themselves stay with the solver.

use crate::explain::steps::step::{Stamped, StepId};
use crate::game::{NodeId, NodeMap};
use crate::solve::{Attempt, Event, Product, Remembers, Study, Viewpoint, Work};

/// When each part of a graph of utility or a product appeared.
pub(super) struct Growth {
    pub remembers: Remembers,
    pub found: NodeMap<StepId>,
    /// The nodes that have moves, in order.
    pub expanded: Vec<Stamped<NodeId>>,
}

/// When an attractor or a sweep began and ended.
pub(super) struct AttemptStamps {
    pub begun: StepId,
    pub ended: StepId,
    /// Empty for an attractor, which gains a layer at each step.
    pub settled: NodeMap<StepId>,
}

/// What is not known yet is stamped [`StepId::NEVER`].
pub(super) struct Stamps {
    pub best: NodeMap<StepId>,
    /// When the nodes that reach no target were named.
    pub stranded: StepId,
    /// The nodes whose alternatives have been weighed, in order.
    pub weighed: Vec<Stamped<NodeId>>,
    pub engine_chosen: StepId,
    pub growths: Vec<Growth>,
    pub surveyed: StepId,
    /// When the growing attractor was set up. One node joins it at each step after that.
    pub attractor_begun: StepId,
    pub attempts: Vec<AttemptStamps>,
    pub minmax: StepId,
    pub regret: StepId,
}

/// Her targets are known from the first step of any search.
fn with_targets(view: &Viewpoint, step: StepId) -> NodeMap<StepId> {
    view.graph().nodes().map(|node| if view.is_target(node) { step } else { StepId::NEVER }).collect()
}

impl Stamps {
    pub fn new(view: &Viewpoint, step: StepId) -> Self {
        Self {
            best: with_targets(view, step),
            stranded: StepId::NEVER,
            weighed: Vec::new(),
            engine_chosen: StepId::NEVER,
            growths: Vec::new(),
            surveyed: StepId::NEVER,
            attractor_begun: StepId::NEVER,
            attempts: Vec::new(),
            minmax: StepId::NEVER,
            regret: StepId::NEVER,
        }
    }

    pub fn conclude(&mut self, step: StepId) {
        (self.engine_chosen, self.regret) = (self.engine_chosen.min(step), step);
    }

    pub fn add(&mut self, study: &Study, event: Event, step: StepId) {
        let attempt = |settled| AttemptStamps { begun: step, ended: StepId::NEVER, settled };
        if matches!(event, Event::Begun(_) | Event::SweepBegun) {
            self.engine_chosen = self.engine_chosen.min(step);
        }
        let latest = self.attempts.len().wrapping_sub(1);
        match (event, &study.work) {
            (Event::Best(node), _) => self.best[node] = step,
            (Event::Stranded, _) => self.stranded = step,
            (Event::Alternatives(node), _) => self.weighed.push(Stamped { at: step, value: node }),
            (Event::Begun(remembers), _) => {
                self.growths.push(Growth { remembers, found: NodeMap::filled(1, step), expanded: Vec::new() });
            }
            (Event::Expanded(remembers, node), Some(Work::Attractors(pipeline))) => {
                if let Some((growth, product)) = self.growths.last_mut().zip(pipeline.graph(remembers)) {
                    growth.expand(product, node, step);
                }
            }
            (Event::FinalRegrets, _) => self.surveyed = step,
            (Event::AttractorBegun, _) => self.attractor_begun = step,
            (Event::Layer(0), _) => self.attempts.push(attempt(NodeMap::default())),
            (Event::SweepBegun, _) => self.attempts.push(attempt(with_targets(&study.view, step))),
            (Event::Settled(node), _) => self.attempts[latest].settled[node] = step,
            (Event::Level(index), Some(Work::Sweeps(search))) => {
                for &node in &search.passes[latest].levels[index as usize].nodes {
                    self.attempts[latest].settled[node] = step;
                }
            }
            (Event::Probed | Event::Swept, _) => self.attempts[latest].ended = step,
            (Event::Minmax, _) => self.minmax = step,
            _ => {}
        }
    }

    /// The index of the latest attempt begun by a step.
    pub fn attempt_at(&self, step: StepId) -> Option<usize> {
        self.attempts.iter().rposition(|attempt| attempt.begun <= step)
    }
}

impl AttemptStamps {
    /// The attempt without a finding that is still to come.
    pub fn known(&self, attempt: Attempt, step: StepId) -> Attempt {
        Attempt { finding: attempt.finding.filter(|_| self.ended <= step), ..attempt }
    }
}

impl Growth {
    /// A product numbers its nodes as it finds them.
    fn expand(&mut self, product: &Product, node: NodeId, step: StepId) {
        self.expanded.push(Stamped { at: step, value: node });
        for &(_, head) in product.moves(node) {
            if head.index() == self.found.len() {
                self.found.push(step);
            }
        }
    }
}
