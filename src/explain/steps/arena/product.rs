//! A view of the product and its attractors that shows only what is known at one step. The panes and the sentences read
//! it.
//!
//! The product is a graph whose nodes are (node, amount paid, best alternative). It is built from the graph of utility,
//! whose nodes are (node, amount paid). The minmax value of a node is the lowest regret that the player can guarantee
//! from there. An attractor is the set of nodes whose value is at most a limit K.
//!
//! There are two methods. One attractor can grow node by node while K rises. Or the paper's binary search can build a
//! new attractor for each K, layer by layer.

use super::stamps::{GraphStamps, Stamps};
use crate::explain::steps::step::StepId;
use crate::game::display::ArenaWords;
use crate::game::{Cost, MoveId, NodeId};
use crate::solve::{Attempt, Join, Pipeline, Product, ProductKind, Viewpoint};

/// What is known about a node's minmax value at some step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum KnownValue {
    Unknown,
    Above(Cost),
    AtMost(Cost),
    Exactly(Cost),
}

impl KnownValue {
    /// Formats the value as `≤2` or `>0`. An exact value gets the prefix `exactly`. Returns `None` if nothing is known.
    pub fn in_words(self, words: ArenaWords, exactly: &str) -> Option<String> {
        let (sign, value) = match self {
            Self::Unknown => return None,
            Self::Above(value) => (">", value),
            Self::AtMost(value) => ("≤", value),
            Self::Exactly(value) => (exactly, value),
        };
        Some(format!("{sign}{}", words.regret(value)))
    }
}

/// The product, or before that the graph of utility, as it is known at one step.
#[derive(Clone, Copy)]
pub(crate) struct ProductAtStep<'a> {
    view: &'a Viewpoint,
    /// The solver's graph. Like `pipeline`, it may contain work that comes after this step.
    pub graph: &'a Product,
    pub(super) pipeline: &'a Pipeline,
    stamps: &'a Stamps,
    graph_stamps: &'a GraphStamps,
    step: StepId,
}

impl<'a> ProductAtStep<'a> {
    /// Returns a view of the latest graph that was begun at `step` or earlier, or `None` if there is none.
    pub(super) fn new(view: &'a Viewpoint, pipeline: &'a Pipeline, stamps: &'a Stamps, step: StepId) -> Option<Self> {
        let growth = stamps.graphs.iter().rfind(|growth| growth.found[NodeId::FIRST] <= step)?;
        Some(Self { view, graph: pipeline.graph(growth.product_kind)?, pipeline, stamps, graph_stamps: growth, step })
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

    /// Returns the index of the binary search's attractor that is on screen.
    ///
    /// This is the latest attractor. Once all values are known, it is the attractor whose K is the player's regret.
    fn attractor_index(self) -> Option<usize> {
        let settled = self.pipeline.winning_probe().filter(|_| self.stamps.minmax <= self.step);
        settled.or_else(|| self.stamps.attempt_at(self.step))
    }

    /// Returns the binary search's attempt that is on screen. Its result is included only if the attempt has ended.
    pub fn attempt(self) -> Option<Attempt> {
        self.attractor_index()
            .map(|probe| self.stamps.attempts[probe].known(self.pipeline.probes[probe].attempt, self.step))
    }

    /// Returns a node's layer in the attractor with index `probe`, if the node has joined by `step`. An attractor gains
    /// one layer at each step.
    fn layer_in(self, probe: usize, node: NodeId, step: StepId) -> Option<u32> {
        let layer = self.pipeline.probes[probe].attractor.layer(node)?;
        (self.stamps.attempts[probe].begun.after(layer) <= step).then_some(layer)
    }

    /// Returns a node's layer in the binary search's attractor on screen, if the node has joined by this step.
    pub fn layer(self, node: NodeId) -> Option<u32> {
        self.layer_in(self.attractor_index()?, node, self.step)
    }

    /// Like `layer`, but only if the node had already joined by the previous step.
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

    /// Returns how a node joined the growing attractor, or `None` if it has not joined by this step.
    pub fn join(self, node: NodeId) -> Option<Join> {
        self.join_by(node, self.step)
    }

    /// Returns the growing attractor's K, which is the highest value in it. Returns `None` while it is empty.
    pub fn current_bound(self) -> Option<Cost> {
        self.nodes().filter_map(|node| Some(self.join(node)?.value)).max()
    }

    /// Returns how late a node joined the attractor on screen. This is its value in the growing attractor, or its layer
    /// in the binary search.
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

    /// Returns the highest regret at any target, together with that target.
    pub fn worst_target(self) -> Option<(Cost, NodeId)> {
        self.graph.nodes().filter_map(|node| Some((self.graph.final_regret(self.view, node)?, node))).max()
    }

    /// Returns the node that best explains the result of a finished attractor.
    ///
    /// If the start is outside the attractor, this is the first outside node that has a move into the attractor.
    /// Otherwise, or if there is no such node, it is the start.
    pub fn deciding_node(self) -> NodeId {
        let is_inside = |node| self.layer(node).is_some();
        let mut frontier =
            self.nodes().filter(|&node| !is_inside(node) && self.moves(node).iter().any(|to| is_inside(to.1)));
        frontier.next().filter(|_| !is_inside(NodeId::FIRST)).unwrap_or(NodeId::FIRST)
    }

    /// Returns what is known at this step about a node's minmax value.
    ///
    /// During the binary search, each attractor that contains the node gives an upper bound. Each finished attractor
    /// without the node gives a lower bound. The value is exact when no possible regret lies between the two bounds.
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
        // A cut node never joins these attractors. So a node that can reach one may stay outside although its value is
        // low, and gets no lower bound.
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
