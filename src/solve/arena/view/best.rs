//! best(s): the least a player pays from a node if her opponent helps. Dijkstra's algorithm, backward from her
//! targets, in O(moves · log nodes).

use super::backward::Backward;
use super::queue::Queue;
use crate::game::{Cost, Graph, MoveId, NodeId, NodeMap, Player};

#[derive(Clone)]
pub(crate) struct Best {
    values: NodeMap<Cost>,
    first_moves: NodeMap<Option<MoveId>>,
    queue: Queue,
}

impl Best {
    /// Knows only that her targets cost nothing more.
    pub(crate) fn new(graph: &Graph, player: Player, backward: &Backward) -> Self {
        let value = |node| if graph.is_target(node, player) { Cost::ZERO } else { Cost::INFINITE };
        let mut best = Self {
            values: graph.nodes().map(value).collect(),
            first_moves: NodeMap::filled(graph.node_count(), None),
            queue: Queue::default(),
        };
        for target in graph.nodes().filter(|&node| graph.is_target(node, player)) {
            best.offer_to_predecessors(target, backward);
        }
        best
    }

    /// Makes one more node's value final. When none is left, the rest are ∞.
    pub(crate) fn settle_next(&mut self, backward: &Backward) -> Option<NodeId> {
        loop {
            let touch = |node| self.values[node].is_finite() ^ self.first_moves[node].is_some();
            let Some((value, node)) = self.queue.pop(backward, touch) else {
                // Gives the empty queue's memory back.
                self.queue = Queue::default();
                return None;
            };
            if value == self.values[node] {
                self.offer_to_predecessors(node, backward);
                return Some(node);
            }
        }
    }

    fn offer_to_predecessors(&mut self, node: NodeId, backward: &Backward) {
        let value = self.values[node];
        for incoming in backward.entering(node) {
            let offer = incoming.cost + value;
            if offer < self.values[incoming.tail] {
                self.values[incoming.tail] = offer;
                self.first_moves[incoming.tail] = Some(incoming.mv);
                self.queue.push(offer, incoming.tail);
            }
        }
    }

    pub fn value(&self, node: NodeId) -> Cost {
        self.values[node]
    }

    /// The first move of a cheapest way to a target.
    pub fn first_move(&self, node: NodeId) -> Option<MoveId> {
        self.first_moves[node]
    }

    /// A cheapest way from a node to a target.
    pub fn path(&self, graph: &Graph, node: NodeId) -> Vec<MoveId> {
        std::iter::successors(self.first_move(node), |&mv| self.first_move(graph.head(mv))).collect()
    }
}
