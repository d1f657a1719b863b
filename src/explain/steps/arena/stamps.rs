//! Records at which step the solver found each fact about one player's regret. Such a step number is called a *stamp*.
//!
//! The user can go through the solver's work one step at a time. The solver stores the facts, and this module stores
//! only their stamps. Types such as `StudyAtStep` use the stamps to hide the facts that were found after the step on
//! screen.
//!
//! The solver has two ways to test whether the player can keep the regret within a limit K:
//!
//! - The first way builds the *product*, a larger graph whose nodes also record what happened earlier in the game. It
//!   then finds the *attractor*: the nodes of the product from which the player can keep the regret at K or less.
//! - The second way is a *sweep*, which is one pass backward from the end of the game.

use crate::explain::steps::step::{Stamped, StepId};
use crate::game::{NodeId, NodeMap};
use crate::solve::{Attempt, Event, Product, ProductKind, RunningEngine, Study, Viewpoint};

/// The steps at which the solver added the nodes and moves of one graph.
pub(super) struct GraphStamps {
    /// Which of two graphs these stamps belong to.
    ///
    /// A node of the product is (game node, amount paid, best alternative). The *best alternative* is the lowest total
    /// that the player could have paid by changing one earlier move. The other graph is simpler: its nodes are (game
    /// node, amount paid).
    pub product_kind: ProductKind,
    /// The step that added each node.
    pub found: NodeMap<StepId>,
    /// Each entry has a node, and the step that added the moves of that node. The entries are sorted by node.
    pub expanded: Vec<Stamped<NodeId>>,
}

/// The steps at which one attempt began and ended. An attempt tests one limit on the regret, with an attractor or with
/// a sweep.
pub(super) struct AttemptStamps {
    pub begun: StepId,
    pub ended: StepId,
    /// For a sweep, the step that found each node's *worst case*. That is the most that the other players can force the
    /// player to pay from the node.
    ///
    /// For an attractor, this map is empty. An attractor gains one layer of nodes in each step, so the step for a node
    /// is `begun` plus the number of its layer.
    pub settled: NodeMap<StepId>,
}

/// All the stamps for the calculation of one player's regret. A fact that is not known yet has the stamp
/// [`StepId::NEVER`].
pub(super) struct Stamps {
    /// The step that found each node's *best case*. That is the least that the player can pay from the node, if the
    /// other players help.
    pub best: NodeMap<StepId>,
    /// The step that listed the nodes where the player is stuck and can never finish.
    pub stranded: StepId,
    /// Each entry has a node, and the step that found the *alternative* to each move of that node. The alternative to a
    /// move is the least that the player could pay by choosing another move there. The entries are sorted by node.
    pub alternatives: Vec<Stamped<NodeId>>,
    /// The step at which the solver chose between attractors and sweeps. It comes just after the best cases and the
    /// alternatives.
    pub engine_chosen: StepId,
    /// The stamps of each graph. The product comes last. Before it, the solver may build a simpler graph that records
    /// only the amount paid.
    pub graphs: Vec<GraphStamps>,
    /// The step that completed the product, and found the regret at its final nodes.
    pub product_finished: StepId,
    /// The step that began the *growing attractor*. Instead of testing each limit K in a separate attempt, the solver
    /// can keep one attractor and raise its K. Each of the following steps adds one node to that attractor.
    pub attractor_begun: StepId,
    pub attempts: Vec<AttemptStamps>,
    /// The step at which the lowest possible regret was known for every node of the product.
    pub minmax: StepId,
    /// The step that stated the player's regret.
    pub regret: StepId,
}

/// Returns one stamp for each node. The player's targets (the nodes where the player has finished) get `step`, and all
/// other nodes get `StepId::NEVER`.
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

    /// Notes that the facts in `event` were found at `step`.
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
                if let Some((graph_stamps, product)) = self.graphs.last_mut().zip(pipeline.graph(product_kind)) {
                    graph_stamps.expand(product, node, step);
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
    /// Notes that `step` added the moves of `node`, and any new nodes that these moves lead to.
    ///
    /// The nodes of a product are numbered in the order in which they are found. So a node is new if it has the next
    /// unused number.
    fn expand(&mut self, product: &Product, node: NodeId, step: StepId) {
        self.expanded.push(Stamped { at: step, value: node });
        for &(_, head) in product.moves(node) {
            if head.index() == self.found.len() {
                self.found.push(step);
            }
        }
    }
}
