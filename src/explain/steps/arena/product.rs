//! The graph of utility or the product, and its attractors, as they stand at one step.

use super::stamps::{Growth, Stamps};
use crate::explain::steps::step::StepId;
use crate::game::words::Words;
use crate::game::{Cost, MoveId, NodeId};
use crate::solve::{Attempt, Join, Pipeline, Product, Remembers, Viewpoint};

/// What is known of a node's minmax value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Estimate {
    Unknown,
    Above(Cost),
    AtMost(Cost),
    Exactly(Cost),
}

impl Estimate {
    /// `≤2`, `>0`, or an exact value after `exactly`.
    pub fn in_words(self, words: Words, exactly: &str) -> Option<String> {
        let (sign, value) = match self {
            Self::Unknown => return None,
            Self::Above(value) => (">", value),
            Self::AtMost(value) => ("≤", value),
            Self::Exactly(value) => (exactly, value),
        };
        Some(format!("{sign}{}", words.regret(value)))
    }
}

#[derive(Clone, Copy)]
pub(crate) struct ProductAtStep<'a> {
    view: &'a Viewpoint,
    /// These two are as far as the solver has taken them, which may be past this step.
    pub graph: &'a Product,
    pub(super) pipeline: &'a Pipeline,
    stamps: &'a Stamps,
    growth: &'a Growth,
    step: StepId,
}

impl<'a> ProductAtStep<'a> {
    pub(super) fn new(view: &'a Viewpoint, pipeline: &'a Pipeline, stamps: &'a Stamps, step: StepId) -> Option<Self> {
        let growth = stamps.growths.iter().rfind(|growth| growth.found[NodeId::FIRST] <= step)?;
        Some(Self { view, graph: pipeline.graph(growth.remembers)?, pipeline, stamps, growth, step })
    }

    pub fn nodes(self) -> impl ExactSizeIterator<Item = NodeId> + Clone + use<> {
        (0..self.growth.found.partition_point(|&found| found <= self.step)).map(NodeId::new)
    }

    /// Whether this is still the graph of utility.
    pub fn is_utility(self) -> bool {
        self.graph.remembers == Remembers::Paid
    }

    pub fn is_found_since(self, node: NodeId, since: StepId) -> bool {
        self.growth.found[node] > since
    }

    pub fn moves(self, node: NodeId) -> &'a [(MoveId, NodeId)] {
        let expanded = &self.growth.expanded;
        let place = expanded.binary_search_by_key(&node, |expanded| expanded.value);
        if place.is_ok_and(|place| expanded[place].at <= self.step) { self.graph.moves(node) } else { &[] }
    }

    /// The index of the attractor on show. Once the values are known, that is the one at her regret.
    fn probe(self) -> Option<usize> {
        let settled = self.pipeline.winning_probe().filter(|_| self.stamps.minmax <= self.step);
        settled.or_else(|| self.stamps.attempt_at(self.step))
    }

    pub fn attempt(self) -> Option<Attempt> {
        self.probe().map(|probe| self.stamps.attempts[probe].known(self.pipeline.probes[probe].attempt, self.step))
    }

    /// An attractor gains a layer at each step.
    fn layer_in(self, probe: usize, node: NodeId, step: StepId) -> Option<u32> {
        let layer = self.pipeline.probes[probe].attractor.layer(node)?;
        (self.stamps.attempts[probe].begun.after(layer) <= step).then_some(layer)
    }

    pub fn layer(self, node: NodeId) -> Option<u32> {
        self.layer_in(self.probe()?, node, self.step)
    }

    pub fn layer_before(self, node: NodeId) -> Option<u32> {
        self.layer_in(self.probe()?, node, self.step.previous())
    }

    /// Returns whether the growing attractor has been set up by this step.
    pub fn is_growing(self) -> bool {
        self.stamps.attractor_begun <= self.step
    }

    fn join_by(self, node: NodeId, step: StepId) -> Option<Join> {
        let join = self.pipeline.growing.as_ref().filter(|_| self.is_growing())?.join(node)?;
        (self.stamps.attractor_begun.next().after(join.order) <= step).then_some(join)
    }

    /// Returns how a node joined the growing attractor, if it has by this step.
    pub fn join(self, node: NodeId) -> Option<Join> {
        self.join_by(node, self.step)
    }

    /// Returns the growing attractor's K, which is the highest value in it. Returns `None` while it is empty.
    pub fn current_bound(self) -> Option<Cost> {
        self.nodes().filter_map(|node| Some(self.join(node)?.value)).max()
    }

    /// Returns how late a node entered the attractor on show: its value in the growing attractor, and otherwise its
    /// layer.
    pub fn depth(self, node: NodeId) -> Option<Cost> {
        self.join(node).map(|join| join.value).or_else(|| Cost::new(self.layer(node)?.into()))
    }

    pub fn has_joined_since(self, node: NodeId, since: StepId) -> bool {
        let was_inside = self.probe().and_then(|probe| self.layer_in(probe, node, since)).is_some()
            || self.join_by(node, since).is_some();
        self.depth(node).is_some() && !was_inside
    }

    /// The nodes of one layer of the attractor on show.
    pub fn joining(self, depth: u32) -> Vec<NodeId> {
        self.nodes().filter(|&node| self.layer(node) == Some(depth)).collect()
    }

    /// The target of the highest regret, with that regret.
    pub fn worst_target(self) -> Option<(Cost, NodeId)> {
        self.graph.nodes().filter_map(|node| Some((self.graph.final_regret(self.view, node)?, node))).max()
    }

    /// The start if the finished attractor holds it. Otherwise the node where its growth towards the start stopped.
    pub fn deciding_node(self) -> NodeId {
        let is_inside = |node| self.layer(node).is_some();
        let mut frontier =
            self.nodes().filter(|&node| !is_inside(node) && self.moves(node).iter().any(|to| is_inside(to.1)));
        frontier.next().filter(|_| !is_inside(NodeId::FIRST)).unwrap_or(NodeId::FIRST)
    }

    pub fn estimate(self, node: NodeId) -> Estimate {
        let Some(survey) = self.pipeline.survey.as_ref().filter(|_| self.stamps.surveyed <= self.step) else {
            return Estimate::Unknown;
        };
        let exact =
            self.pipeline.minmax.as_ref().filter(|_| self.stamps.minmax <= self.step).map(|values| values[node]);
        let exact = exact.or(self.join(node).map(|join| join.value));
        if let Some(value) =
            exact.or(self.graph.final_regret(self.view, node)).or(survey.cut_values.get(&node).copied())
        {
            return Estimate::Exactly(value);
        }
        let probes = 0..self.stamps.attempts.len();
        let holds = |&probe: &usize| self.layer_in(probe, node, self.step).is_some();
        let left_out = |probe: &usize| self.stamps.attempts[*probe].ended <= self.step && !holds(probe);
        let bound = |probe: usize| self.pipeline.probes[probe].attempt.bound;
        // Staying out of an attractor proves nothing for a node that the bound on payments cuts short.
        let above = probes.clone().filter(left_out).map(bound).max().filter(|_| !survey.near_cut[node]);
        match (probes.filter(holds).map(bound).min(), above) {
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
