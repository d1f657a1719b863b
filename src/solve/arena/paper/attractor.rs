//! Builds the attractor for one bound K on a player's regret. A binary search on K calls this for each K that it tests.
//!
//! The *product* is a version of the game graph in which each target has a known regret. The *attractor* is a set of
//! nodes of the product. From these nodes, the player can force the play to a target whose regret is at most K.
//!
//! **Input:** K and a product. **Output:** the attractor. It is built in *layers*: layer 0 holds the targets, layer 1
//! the nodes one move before them, and so on.
//!
//! **Invariant:** after layer n, the set holds the nodes from which she needs at most n moves. The research paper
//! behind this program calls this set Wₙ.
//!
//! **Why it is right:** her own node joins the set as soon as one of its moves leads into the set. Another player's
//! node joins when all its moves lead into the set. A node without moves never joins in this way. From any remaining
//! node, the other players can keep the play outside the set.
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
