//! Finds the minmax value of every node of a product, with one attractor that grows as a bound K rises.
//!
//! The product is a graph whose nodes are (node, amount paid, best alternative). A node's value is the least regret
//! that the player can guarantee from it. The attractor is the set of nodes whose value is at most K. This is the
//! explorer's default method.
//!
//! **Input:** a product and the values of its *ends*. These are its targets and its cut nodes, where it stops following
//! a play. **Output:** the nodes in the order in which they join, each with its value.
//!
//! **Invariant:** whenever no node is waiting to join, the set is exactly the attractor for the current K. The
//! attractor for a larger K contains the one for a smaller K, so the work never starts again.
//!
//! **Why it is right:** nodes join in order of value. The player's own node joins with its first successor, which
//! therefore has the least value. Another player's node joins with its last successor, which has the greatest. A node
//! that never joins has the value ∞.
//!
//! **Cost:** one sort of the ends, and then one look at each move.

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
    /// The targets and cut nodes that have not been queued yet, with the lowest value last.
    later_ends: Vec<(Cost, NodeId)>,
    /// The nodes that can join at the current K, each with the move that allows it.
    waiting: VecDeque<(NodeId, Option<MoveId>)>,
    /// For each node, how many more of its moves must lead inside before it joins.
    missing: NodeMap<u32>,
    joins: NodeMap<Option<Join>>,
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

    /// Adds one node and returns it, raising K first if no node can join at the current K.
    /// Returns `None` when no node can join at any K.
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
