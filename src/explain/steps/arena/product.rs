//! Shows the solver's product as it was at one step, and hides everything that the solver found later. The screen and
//! the explanations read the product through this view.
//!
//! The *product* is a graph that the solver builds from the game, for one player. Each node is a triple (game node,
//! amount paid, best alternative). The best alternative is the lowest total that the player could have paid by changing
//! one earlier move.
//!
//! The *value* of a node is the lowest regret that the player can guarantee from there. An *attractor* is the set of
//! nodes whose value is at most some limit K. The solver finds the values with one of two methods:
//!
//! - The growing attractor. The solver keeps a single attractor. It raises K, and nodes join the attractor one by one.
//! - The binary search. The solver builds a new attractor for each K that it tries.

use super::stamps::{GraphStamps, Stamps};
use crate::explain::steps::step::StepId;
use crate::game::display::ArenaWords;
use crate::game::{Cost, MoveId, NodeId};
use crate::solve::{Attempt, Join, Pipeline, Product, ProductKind, Viewpoint};

/// What is known about a node's value at some step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum KnownValue {
    Unknown,
    Above(Cost),
    AtMost(Cost),
    Exactly(Cost),
}

impl KnownValue {
    /// Formats the value, as in `≤2` or `>0`. Returns `None` if nothing is known. The parameter `exact_prefix` is the
    /// text to write before an exact value.
    pub fn in_words(self, words: ArenaWords, exact_prefix: &str) -> Option<String> {
        let (sign, value) = match self {
            Self::Unknown => return None,
            Self::Above(value) => (">", value),
            Self::AtMost(value) => ("≤", value),
            Self::Exactly(value) => (exact_prefix, value),
        };
        Some(format!("{sign}{}", words.regret(value)))
    }
}

/// The product as it is known at one step.
///
/// Before the product, the solver may build a simpler graph, called the *graph of utility*. Its nodes are pairs (game
/// node, amount paid). Until the solver begins the product, this type shows that simpler graph.
#[derive(Clone, Copy)]
pub(crate) struct ProductAtStep<'a> {
    view: &'a Viewpoint,
    /// The solver's whole graph. It may contain nodes that are found only after this step.
    pub graph: &'a Product,
    /// The solver's state, with its graphs and attractors. It may also contain later work.
    pub(super) pipeline: &'a Pipeline,
    /// The step at which each result was found.
    stamps: &'a Stamps,
    /// The step at which each node and move of `graph` was added.
    graph_stamps: &'a GraphStamps,
    step: StepId,
}

impl<'a> ProductAtStep<'a> {
    /// Returns a view of the graph that the solver began most recently, as of `step`. Returns `None` if it has begun no
    /// graph yet.
    pub(super) fn new(view: &'a Viewpoint, pipeline: &'a Pipeline, stamps: &'a Stamps, step: StepId) -> Option<Self> {
        let graph_stamps = stamps.graphs.iter().rfind(|growth| growth.found[NodeId::FIRST] <= step)?;
        Some(Self { view, graph: pipeline.graph(graph_stamps.product_kind)?, pipeline, stamps, graph_stamps, step })
    }

    /// Returns the nodes that have been found by this step.
    pub fn nodes(self) -> impl ExactSizeIterator<Item = NodeId> + Clone + use<> {
        (0..self.graph_stamps.found.partition_point(|&found| found <= self.step)).map(NodeId::new)
    }

    /// Returns whether the graph is the graph of utility, because the product has not been begun yet.
    pub fn is_utility(self) -> bool {
        self.graph.kind == ProductKind::Paid
    }

    pub fn is_found_since(self, node: NodeId, since: StepId) -> bool {
        self.graph_stamps.found[node] > since
    }

    /// Returns a node's moves, each with the node that it leads to. Returns no moves if they have not been added yet.
    pub fn moves(self, node: NodeId) -> &'a [(MoveId, NodeId)] {
        let expanded = &self.graph_stamps.expanded;
        let place = expanded.binary_search_by_key(&node, |expanded| expanded.value);
        if place.is_ok_and(|place| expanded[place].at <= self.step) { self.graph.moves(node) } else { &[] }
    }

    /// Returns the index of the attractor to show on screen. The binary search builds several attractors, and the code
    /// calls each of them a `probe`.
    ///
    /// During the search, this is the latest attractor. After the search, it is the attractor whose K equals the
    /// player's regret.
    fn attractor_index(self) -> Option<usize> {
        let settled = self.pipeline.winning_probe().filter(|_| self.stamps.minmax <= self.step);
        settled.or_else(|| self.stamps.attempt_at(self.step))
    }

    /// Returns the attempt that built the attractor on screen.
    ///
    /// The binary search makes several *attempts*, which the solver also calls probes. Each tries one limit K by
    /// building one attractor. The attempt's result is included only if its attractor is finished at this step.
    pub fn attempt(self) -> Option<Attempt> {
        self.attractor_index()
            .map(|probe| self.stamps.attempts[probe].known(self.pipeline.probes[probe].attempt, self.step))
    }

    /// Returns a node's layer in one attractor of the binary search. A *layer* is a group of nodes that join the
    /// attractor in the same step.
    ///
    /// `probe` is the index of the attractor. Returns `None` if the node has not joined by `step`.
    fn layer_in(self, probe: usize, node: NodeId, step: StepId) -> Option<u32> {
        let layer = self.pipeline.probes[probe].attractor.layer(node)?;
        (self.stamps.attempts[probe].begun.after(layer) <= step).then_some(layer)
    }

    /// Returns a node's layer in the attractor on screen. Returns `None` if the node has not joined by this step.
    pub fn layer(self, node: NodeId) -> Option<u32> {
        self.layer_in(self.attractor_index()?, node, self.step)
    }

    /// Like the method `layer`, but for the previous step.
    pub fn layer_before(self, node: NodeId) -> Option<u32> {
        self.layer_in(self.attractor_index()?, node, self.step.previous())
    }

    /// Returns whether the growing attractor has been set up by this step.
    pub fn is_growing(self) -> bool {
        self.stamps.attractor_begun <= self.step
    }

    fn join_by(self, node: NodeId, step: StepId) -> Option<Join> {
        let join = self.pipeline.growing.as_ref().filter(|_| self.is_growing())?.join(node)?;
        (self.stamps.attractor_begun.next().after(join.order) <= step).then_some(join)
    }

    /// Returns the details of how a node joined the growing attractor, such as its value. Returns `None` if it has not
    /// joined by this step.
    pub fn join(self, node: NodeId) -> Option<Join> {
        self.join_by(node, self.step)
    }

    /// Returns the growing attractor's K, which is the highest value in it. Returns `None` while it is empty.
    pub fn current_bound(self) -> Option<Cost> {
        self.nodes().filter_map(|node| Some(self.join(node)?.value)).max()
    }

    /// Returns a number that is low for the nodes that joined the attractor early. For the growing attractor, it is the
    /// node's value. For the binary search, it is the node's layer.
    pub fn depth(self, node: NodeId) -> Option<Cost> {
        self.join(node).map(|join| join.value).or_else(|| Cost::new(self.layer(node)?.into()))
    }

    /// Returns whether a node joined the attractor on screen after the step `since`.
    pub fn has_joined_since(self, node: NodeId, since: StepId) -> bool {
        let was_inside = self.attractor_index().and_then(|probe| self.layer_in(probe, node, since)).is_some()
            || self.join_by(node, since).is_some();
        self.depth(node).is_some() && !was_inside
    }

    /// Returns the nodes in one layer of the attractor on screen.
    pub fn nodes_in_layer(self, depth: u32) -> Vec<NodeId> {
        self.nodes().filter(|&node| self.layer(node) == Some(depth)).collect()
    }

    /// Returns the target with the highest regret, as (regret, node). A target is a node where the player has finished.
    pub fn worst_target(self) -> Option<(Cost, NodeId)> {
        self.graph.nodes().filter_map(|node| Some((self.graph.final_regret(self.view, node)?, node))).max()
    }

    /// Returns the node to use as an example when the binary search has finished an attractor.
    ///
    /// If the start node is inside the attractor, returns the start node. Otherwise returns a node that shows where the
    /// attractor stopped growing: the first node that is outside but has a move into the attractor. If there is no such
    /// node, returns the start node.
    pub fn deciding_node(self) -> NodeId {
        let is_inside = |node| self.layer(node).is_some();
        let mut frontier =
            self.nodes().filter(|&node| !is_inside(node) && self.moves(node).iter().any(|to| is_inside(to.1)));
        frontier.next().filter(|_| !is_inside(NodeId::FIRST)).unwrap_or(NodeId::FIRST)
    }

    /// Returns what is known at this step about a node's value.
    ///
    /// During the binary search, each attractor tells us something. If it contains the node, the value is at most its
    /// K. If it is finished and does not contain the node, the value is above its K. Every finite value is the regret
    /// of some target. So the value equals the upper bound if no such regret lies strictly between the two bounds.
    pub fn known_value(self, node: NodeId) -> KnownValue {
        let Some(analysis) = self.pipeline.analysis.as_ref().filter(|_| self.stamps.product_finished <= self.step)
        else {
            return KnownValue::Unknown;
        };
        let exact =
            self.pipeline.minmax.as_ref().filter(|_| self.stamps.minmax <= self.step).map(|values| values[node]);
        let exact = exact.or(self.join(node).map(|join| join.value));
        if let Some(value) =
            exact.or(self.graph.final_regret(self.view, node)).or(analysis.cut_values.get(&node).copied())
        {
            return KnownValue::Exactly(value);
        }
        let probes = 0..self.stamps.attempts.len();
        let holds = |&probe: &usize| self.layer_in(probe, node, self.step).is_some();
        let left_out = |probe: &usize| self.stamps.attempts[*probe].ended <= self.step && !holds(probe);
        let bound = |probe: usize| self.pipeline.probes[probe].attempt.bound;
        // The value is greater than `above`. That is the highest K whose attractor was finished without this node.
        //
        // There is one exception. The product stops following a loop at a *cut node*, and cut nodes never join these
        // attractors. So a node that has a path to a cut node can stay outside even if its value is low.
        let above = probes.clone().filter(left_out).map(bound).max().filter(|_| !analysis.can_reach_cut[node]);
        match (probes.filter(holds).map(bound).min(), above) {
            (Some(Cost::ZERO), _) => KnownValue::Exactly(Cost::ZERO),
            (Some(most), Some(above))
                if !analysis.binary_search.candidates().iter().any(|&between| above < between && between < most) =>
            {
                KnownValue::Exactly(most)
            }
            (Some(most), _) => KnownValue::AtMost(most),
            (None, above) => above.map_or(KnownValue::Unknown, KnownValue::Above),
        }
    }
}
