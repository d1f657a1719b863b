//! Finds one player's best case at every node of a game graph.
//!
//! The player pays for moves until the game reaches one of her *target* nodes. Her *best case* at a node is the least
//! that she can pay from there to a target, if the other players help her.
//!
//! This is Dijkstra's algorithm, run backward from her targets. It can run one node at a time, so that the user
//! interface can show each step.
//!
//! **Invariant:** a node is *settled* when it gets its final value. Nodes are settled in increasing order of value. No
//! cost is negative, so a later node cannot improve an earlier one.
//!
//! **Cost:** O(moves · log nodes).

use super::backward::BackwardMoves;
use super::queue::NodeQueue;
use crate::game::{Cost, Graph, MoveId, NodeId, NodeMap, Player};

/// The best case of every node, and the state of the search that finds them.
#[derive(Clone)]
pub(crate) struct BestCases {
    values: NodeMap<Cost>,
    first_moves: NodeMap<Option<MoveId>>,
    queue: NodeQueue,
}

impl BestCases {
    /// Starts the search. Only the player's targets are settled, with the value 0.
    pub(crate) fn new(graph: &Graph, player: Player, backward: &BackwardMoves) -> Self {
        let value = |node| if graph.is_target(node, player) { Cost::ZERO } else { Cost::INFINITE };
        let mut best = Self {
            values: graph.nodes().map(value).collect(),
            first_moves: NodeMap::filled(graph.node_count(), None),
            queue: NodeQueue::default(),
        };
        for target in graph.nodes().filter(|&node| graph.is_target(node, player)) {
            best.update_predecessors(target, backward);
        }
        best
    }

    /// Makes the value of one more node final, and returns that node. Returns `None` when all remaining nodes have the
    /// value ∞.
    pub(crate) fn settle_next(&mut self, backward: &BackwardMoves) -> Option<NodeId> {
        loop {
            let touch = |node| self.values[node].is_finite() ^ self.first_moves[node].is_some();
            let Some((value, node)) = self.queue.pop(backward, touch) else {
                // Free the memory of the empty queue.
                self.queue = NodeQueue::default();
                return None;
            };
            if value == self.values[node] {
                self.update_predecessors(node, backward);
                return Some(node);
            }
        }
    }

    fn update_predecessors(&mut self, node: NodeId, backward: &BackwardMoves) {
        let value = self.values[node];
        for incoming in backward.entering(node) {
            let candidate = incoming.cost + value;
            if candidate < self.values[incoming.tail] {
                self.values[incoming.tail] = candidate;
                self.first_moves[incoming.tail] = Some(incoming.mv);
                self.queue.push(candidate, incoming.tail);
            }
        }
    }

    /// Returns the best case of a node. Before the node is settled, this is only an upper bound.
    pub fn value(&self, node: NodeId) -> Cost {
        self.values[node]
    }

    /// Returns the first move of a cheapest path from `node` to a target.
    pub fn first_move(&self, node: NodeId) -> Option<MoveId> {
        self.first_moves[node]
    }

    /// Returns the moves of a cheapest path from `node` to a target. The list is empty if no target can be reached.
    pub fn path(&self, graph: &Graph, node: NodeId) -> Vec<MoveId> {
        std::iter::successors(self.first_move(node), |&mv| self.first_move(graph.head(mv))).collect()
    }
}
