//! The attractor W₀ ⊆ W₁ ⊆ …: the product's nodes from which a player can force a target of regret at most K.
//! All layers together take O(nodes + moves).

use super::product::{Predecessors, Product};
use crate::game::{Cost, MoveId, NodeId, NodeMap};
use crate::solve::arena::view::viewpoint::Viewpoint;

pub(crate) struct Attractor {
    /// K, the regret that this attractor tests.
    pub bound: Cost,
    layers: NodeMap<Option<u32>>,
    /// The move that drew each node in.
    via: NodeMap<Option<MoveId>>,
    /// How many more of its moves must lead inside: one for her, all for the opponent.
    missing: NodeMap<u32>,
    newest: Vec<NodeId>,
    depth: u32,
}

impl Attractor {
    /// W₀.
    pub fn new(view: &Viewpoint, product: &Product, bound: Cost) -> Self {
        let mut attractor = Self {
            bound,
            layers: NodeMap::filled(product.node_count(), None),
            via: NodeMap::filled(product.node_count(), None),
            missing: product.moves_needed(view),
            newest: Vec::new(),
            depth: 0,
        };
        attractor.admit(product.nodes().filter(|&node| product.final_regret(view, node).is_some_and(|nu| nu <= bound)));
        attractor
    }

    /// Makes these nodes the newest layer.
    fn admit(&mut self, nodes: impl IntoIterator<Item = NodeId>) {
        self.newest = nodes.into_iter().collect();
        for &node in &self.newest {
            self.layers[node] = Some(self.depth);
        }
    }

    /// Adds a layer, unless it would be empty.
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
        self.admit(joining);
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
