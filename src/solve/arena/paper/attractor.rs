//! Finds the nodes from which one player can keep her regret at a bound K or less. This set of nodes is called the
//! *attractor*. The solver does a binary search on K, and builds an attractor for each K that it tests.
//!
//! The nodes belong to the *product*, a version of the game graph in which each target has a known regret. A *target*
//! is a node that the player must reach. From a node of the attractor, she can force the game to a target whose regret
//! is at most K, whatever the other players do.
//!
//! **Input:** K and a product. **Output:** the attractor. It is built in *layers*. Layer 0 holds the targets whose
//! regret is at most K. Layer 1 holds the nodes from which she can force the game into layer 0 in one move, and so on.
//!
//! **Invariant:** after layer n, the set holds the nodes from which she can force the game into layer 0 in at most n
//! moves. The research paper behind this program calls this set Wₙ.
//!
//! **Why it is right:** at her own node, the player chooses the move. So that node joins the set as soon as one of its
//! moves leads into the set. Another player's node joins only when all its moves lead into the set. A node without
//! moves can join only in layer 0. When no more nodes can join, the other players can keep the game outside the set if
//! it starts outside.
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
    /// For each node, the move that caused it to join the set.
    via: NodeMap<Option<MoveId>>,
    /// For each node, how many more of its moves must lead into the set before the node joins.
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
            product.nodes().filter(|&node| product.final_regret(view, node).is_some_and(|regret| regret <= bound)),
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
