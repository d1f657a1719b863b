//! Notes the step at which each fact of a study was found. A study is one player's work at one rank.
//!
//! The solver keeps the facts themselves. Views such as `StudyAtStep` use these stamps to hide the facts that come
//! after the current step.

use crate::explain::steps::step::{Stamped, StepId};
use crate::game::{NodeId, NodeMap};
use crate::solve::{Attempt, Event, Product, ProductKind, RunningEngine, Study, Viewpoint};

/// The steps at which the nodes and moves of a graph were added. The graph is a graph of utility or a product.
pub(super) struct GraphStamps {
    /// Which of the two graphs this is.
    pub product_kind: ProductKind,
    /// The step that added each node.
    pub found: NodeMap<StepId>,
    /// The nodes whose moves have been added, each with the step that added the moves. They are sorted by node.
    pub expanded: Vec<Stamped<NodeId>>,
}

/// The steps at which one attempt began and ended. An attempt is an attractor or a sweep that tests one limit on the
/// regret.
pub(super) struct AttemptStamps {
    pub begun: StepId,
    pub ended: StepId,
    /// The step at which a sweep found each node's worst case. It is empty for an attractor, where the step follows
    /// from the node's layer.
    pub settled: NodeMap<StepId>,
}

/// The stamps of one study. A fact that is not known yet has the stamp [`StepId::NEVER`].
pub(super) struct Stamps {
    /// The step that found each node's best case.
    pub best: NodeMap<StepId>,
    /// The step that listed the nodes from which no target can be reached.
    pub stranded: StepId,
    /// The nodes whose moves have got their alternatives, each with its step. They are sorted by node.
    pub alternatives: Vec<Stamped<NodeId>>,
    /// The first step after the best cases and the alternatives. From this step on, the method is known.
    pub engine_chosen: StepId,
    /// The stamps of the graph of utility, if it is built, and then those of the product.
    pub graphs: Vec<GraphStamps>,
    /// The step that completed the product and gave each target its regret.
    pub product_finished: StepId,
    /// The step that set up the growing attractor. One node joins it at each step after that.
    pub attractor_begun: StepId,
    pub attempts: Vec<AttemptStamps>,
    /// The step at which every node of the product had its minmax value.
    pub minmax: StepId,
    /// The step that stated the player's regret.
    pub regret: StepId,
}

/// Returns stamps in which the player's targets are known at `step`, and all other nodes are unknown.
fn with_targets(view: &Viewpoint, step: StepId) -> NodeMap<StepId> {
    view.graph().nodes().map(|node| if view.is_target(node) { step } else { StepId::NEVER }).collect()
}

impl Stamps {
    pub fn new(view: &Viewpoint, step: StepId) -> Self {
        Self {
            best: with_targets(view, step),
            stranded: StepId::NEVER,
            alternatives: Vec::new(),
            engine_chosen: StepId::NEVER,
            graphs: Vec::new(),
            product_finished: StepId::NEVER,
            attractor_begun: StepId::NEVER,
            attempts: Vec::new(),
            minmax: StepId::NEVER,
            regret: StepId::NEVER,
        }
    }

    /// Notes that the player's regret is stated at `step`.
    pub fn add_regret(&mut self, step: StepId) {
        (self.engine_chosen, self.regret) = (self.engine_chosen.min(step), step);
    }

    /// Stamps the facts that `event` found with `step`.
    pub fn add(&mut self, study: &Study, event: Event, step: StepId) {
        let attempt = |settled| AttemptStamps { begun: step, ended: StepId::NEVER, settled };
        if matches!(event, Event::ProductBegun(_) | Event::SweepBegun) {
            self.engine_chosen = self.engine_chosen.min(step);
        }
        let latest = self.attempts.len().wrapping_sub(1);
        match (event, &study.work) {
            (Event::Best(node), _) => self.best[node] = step,
            (Event::TargetUnreachable, _) => self.stranded = step,
            (Event::Alternatives(node), _) => self.alternatives.push(Stamped { at: step, value: node }),
            (Event::ProductBegun(product_kind), _) => {
                self.graphs.push(GraphStamps { product_kind, found: NodeMap::filled(1, step), expanded: Vec::new() });
            }
            (Event::Expanded(product_kind, node), Some(RunningEngine::Attractors(pipeline))) => {
                if let Some((growth, product)) = self.graphs.last_mut().zip(pipeline.graph(product_kind)) {
                    growth.expand(product, node, step);
                }
            }
            (Event::FinalRegrets, _) => self.product_finished = step,
            (Event::AttractorBegun, _) => self.attractor_begun = step,
            (Event::Layer(0), _) => self.attempts.push(attempt(NodeMap::default())),
            (Event::SweepBegun, _) => self.attempts.push(attempt(with_targets(&study.view, step))),
            (Event::Settled(node), _) => self.attempts[latest].settled[node] = step,
            (Event::Level(index), Some(RunningEngine::Sweeps(search))) => {
                for &node in &search.passes[latest].levels[index as usize].nodes {
                    self.attempts[latest].settled[node] = step;
                }
            }
            (Event::BoundTested | Event::SweepEnded, _) => self.attempts[latest].ended = step,
            (Event::Minmax, _) => self.minmax = step,
            _ => {}
        }
    }

    /// Returns the index of the latest attempt that began at `step` or earlier.
    pub fn attempt_at(&self, step: StepId) -> Option<usize> {
        self.attempts.iter().rposition(|attempt| attempt.begun <= step)
    }
}

impl AttemptStamps {
    /// Returns the attempt as it is known at `step`. Its result is removed if the attempt has not ended by then.
    pub fn known(&self, attempt: Attempt, step: StepId) -> Attempt {
        Attempt { result: attempt.result.filter(|_| self.ended <= step), ..attempt }
    }
}

impl GraphStamps {
    /// Stamps the moves of `node`, and the new nodes that they lead to.
    ///
    /// A product numbers its nodes in the order in which it finds them. So a node is new if it has the next unused
    /// number.
    fn expand(&mut self, product: &Product, node: NodeId, step: StepId) {
        self.expanded.push(Stamped { at: step, value: node });
        for &(_, head) in product.moves(node) {
            if head.index() == self.found.len() {
                self.found.push(step);
            }
        }
    }
}
