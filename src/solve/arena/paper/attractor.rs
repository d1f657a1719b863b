//! Builds the attractor for one bound K, layer by layer. The paper's binary search builds one for each K that it tests.
//!
//! **Input:** K and a product, the graph whose nodes are (node, amount paid, best alternative). **Output:** the
//! attractor, which is the set of nodes from which the player can force a target with a regret of at most K.
//!
//! **Invariant:** after layer n, the set holds the nodes from which she can force such a target within n moves. The
//! paper calls this set Wₙ.
//!
//! **Why it is right:** her own node joins once one of its moves leads inside. The opponent's node joins once all its
//! moves do, and it must have at least one. From any node left outside, the opponent can keep the play outside.
//!
//! **Cost:** O(nodes + moves) for all layers together.

use super::product::{Predecessors, Product};
use crate::game::{Cost, MoveId, NodeId, NodeMap};
use crate::solve::arena::view::viewpoint::Viewpoint;

pub(crate) struct Attractor {
    /// K, the regret that this attractor tests.
    pub bound: Cost,
    /// For each node, the layer in which it joined, or `None` if it is outside.
    layers: NodeMap<Option<u32>>,
    /// For each node, the move by which it joined.
    via: NodeMap<Option<MoveId>>,
    /// For each node, how many more of its moves must lead inside before it joins.
    missing: NodeMap<u32>,
    /// The nodes of the last layer.
    newest: Vec<NodeId>,
    /// The number of the last layer.
    depth: u32,
}

impl Attractor {
    /// Returns the attractor with only layer 0: the targets with a regret of at most `bound`.
    pub fn new(view: &Viewpoint, product: &Product, bound: Cost) -> Self {
        let mut attractor = Self {
            bound,
            layers: NodeMap::filled(product.node_count(), None),
            via: NodeMap::filled(product.node_count(), None),
            missing: product.moves_needed(view),
            newest: Vec::new(),
            depth: 0,
        };
        attractor.set_newest_layer(
            product.nodes().filter(|&node| product.final_regret(view, node).is_some_and(|nu| nu <= bound)),
        );
        attractor
    }

    /// Makes these nodes the newest layer.
    fn set_newest_layer(&mut self, nodes: impl IntoIterator<Item = NodeId>) {
        self.newest = nodes.into_iter().collect();
        for &node in &self.newest {
            self.layers[node] = Some(self.depth);
        }
    }

    /// Adds the next layer and returns `true`. Returns `false` if no more nodes can join.
    pub fn grow(&mut self, predecessors: &Predecessors) -> bool {
        let mut joining = Vec::new();
        for &(tail, mv) in self.newest.iter().flat_map(|&node| predecessors.of(node)) {
            if self.missing[tail] > 0 {
                self.missing[tail] -= 1;
                if self.missing[tail] == 0 {
                    self.via[tail] = Some(mv);
                    joining.push(tail);
                }
            }
        }
        let grew = !joining.is_empty();
        self.depth += u32::from(grew);
        self.set_newest_layer(joining);
        grew
    }

    pub fn depth(&self) -> u32 {
        self.depth
    }

    pub fn layer(&self, node: NodeId) -> Option<u32> {
        self.layers[node]
    }

    pub fn via(&self, node: NodeId) -> Option<MoveId> {
        self.via[node]
    }
}
