//! Finds the least regret that a player can guarantee from each node of a product. The user interface shows this method
//! by default.
//!
//! - The *product* is a version of the game graph in which each target has a known regret for the player.
//! - A node's *value*, or *minmax value*, is the least regret that the player can guarantee from that node.
//! - The *attractor* for a bound K is the set of nodes whose value is at most K.
//!
//! The method keeps one attractor, which grows while K is raised.
//!
//! **Input:** a product, and the values of its *ends*. An end is a target or a cut node. At a *cut node* the product
//! stops although the game continues, so the caller must find that node's value separately.
//!
//! **Output:** the nodes in the order in which they join the attractor, each with its value.
//!
//! **Invariant:** whenever the queue `waiting` is empty, the nodes that have joined are exactly the attractor for the
//! current K. Raising K only adds nodes, so the work never has to start again.
//!
//! **Why it is right:** nodes join in increasing order of value. The player's own node joins when its first successor
//! has joined, so it gets their minimum value. Another player's node joins when its last successor has joined, so it
//! gets their maximum value. A node that never joins has the value ∞.
//!
//! **Cost:** the ends are sorted once. After that, each move is examined once.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::product::{Predecessors, Product};
use crate::game::{Cost, MoveId, NodeId, NodeMap};
use crate::solve::arena::view::viewpoint::Viewpoint;

/// How a node entered the attractor.
#[derive(Clone, Copy)]
pub(crate) struct Join {
    /// The number of nodes that joined earlier.
    pub order: u32,
    pub value: Cost,
    /// The move that gave the node its value, or `None` for a target or a cut node.
    pub via: Option<MoveId>,
}

pub(crate) struct GrowingAttractor {
    /// The current K.
    bound: Cost,
    /// The ends that are not yet in the queue `waiting`. They are sorted by value, with the lowest value last.
    later_ends: Vec<(Cost, NodeId)>,
    /// The nodes that can join at the current K. Each node is paired with the move that lets it join.
    waiting: VecDeque<(NodeId, Option<MoveId>)>,
    /// For each node, how many more of its moves must lead into the attractor before the node joins.
    missing: NodeMap<u32>,
    joins: NodeMap<Option<Join>>,
    /// The number of nodes that have joined.
    joined: u32,
}

impl GrowingAttractor {
    /// Returns an empty attractor. `cut_values` holds the exact value of each cut node.
    pub fn new(view: &Viewpoint, product: &Product, cut_values: &FxHashMap<NodeId, Cost>) -> Self {
        let end_value = |node| product.final_regret(view, node).or_else(|| cut_values.get(&node).copied());
        let ends = product.nodes().filter_map(|node| Some((end_value(node)?, node)));
        let mut later_ends: Vec<_> = ends.filter(|(value, _)| value.is_finite()).collect();
        later_ends.sort_unstable_by(|a, b| b.cmp(a));
        Self {
            bound: Cost::ZERO,
            later_ends,
            waiting: VecDeque::new(),
            missing: product.moves_needed(view),
            joins: NodeMap::filled(product.node_count(), None),
            joined: 0,
        }
    }

    /// Adds one node to the attractor, and returns that node. If no node can join at the current K, first raises K.
    ///
    /// Returns `None` when no more nodes can join, even with a higher K.
    pub fn join_next(&mut self, predecessors: &Predecessors) -> Option<NodeId> {
        if self.waiting.is_empty() {
            self.bound = self.later_ends.last()?.0;
            while let Some((_, end)) = self.later_ends.pop_if(|(value, _)| *value == self.bound) {
                self.waiting.push_back((end, None));
            }
        }
        let (node, via) = self.waiting.pop_front()?;
        self.joins[node] = Some(Join { order: self.joined, value: self.bound, via });
        self.joined += 1;
        for &(tail, mv) in predecessors.of(node) {
            if self.missing[tail] == 1 {
                self.waiting.push_back((tail, Some(mv)));
            }
            self.missing[tail] = self.missing[tail].saturating_sub(1);
        }
        Some(node)
    }

    /// Returns how a node joined, or `None` if it is still outside.
    pub fn join(&self, node: NodeId) -> Option<Join> {
        self.joins[node]
    }

    /// Returns every node's minmax value. Call it only after [`Self::join_next`] has returned `None`.
    pub fn values(&self) -> NodeMap<Cost> {
        self.joins.iter().map(|join| join.map_or(Cost::INFINITE, |join| join.value)).collect()
    }
}
