//! Orders of a graph's reachable nodes, found without recursion.

use super::components::Components;
use crate::game::{Cost, Graph, MoveId, NodeId, NodeMap, Player};

/// The reachable nodes in depth-first finishing order, split by whether they can reach a loop.
#[derive(Default)]
pub(crate) struct Order {
    /// Each comes after all of its successors.
    pub acyclic: Vec<NodeId>,
    pub looping: Vec<NodeId>,
}

#[derive(Clone, Copy, PartialEq)]
enum Seen {
    New,
    /// Still open, or finished and able to reach a loop. A move into either can reach a loop too.
    Suspect,
    Clean,
}

impl Order {
    pub fn of(graph: &Graph) -> Self {
        Self::within(graph, |_| true)
    }

    /// Follows the moves of the nodes that `expands` accepts only.
    pub fn within(graph: &Graph, expands: impl Fn(NodeId) -> bool) -> Self {
        let mut order = Self::default();
        let mut visits = NodeMap::filled(graph.node_count(), Seen::New);
        let moves = |node| if expands(node) { graph.move_range(node) } else { 0..0 };
        let mut stack = vec![(graph.start(), moves(graph.start()))];
        visits[graph.start()] = Seen::Suspect;
        while let Some((node, unexplored)) = stack.last_mut() {
            let node = *node;
            if let Some(mv) = unexplored.next() {
                let head = graph.head(MoveId::new(mv));
                if visits[head] == Seen::New {
                    visits[head] = Seen::Suspect;
                    stack.push((head, moves(head)));
                }
                continue;
            }
            stack.pop();
            if moves(node).all(|mv| visits[graph.head(MoveId::new(mv))] == Seen::Clean) {
                visits[node] = Seen::Clean;
                order.acyclic.push(node);
            } else {
                order.looping.push(node);
            }
        }
        order
    }

    pub fn has_loop(&self) -> bool {
        !self.looping.is_empty()
    }
}

/// A shortest way from the start to every reachable node.
pub(crate) struct Routes {
    /// The reachable nodes, nearest first.
    pub nodes: Vec<NodeId>,
    entered_by: NodeMap<Option<MoveId>>,
}

impl Routes {
    /// Follows the moves of the nodes that `expands` accepts only.
    pub fn within(graph: &Graph, expands: impl Fn(NodeId) -> bool) -> Self {
        Self::along(graph, |mv| expands(graph.tail(mv)))
    }

    /// Follows only the moves that `allows` accepts.
    pub fn along(graph: &Graph, allows: impl Fn(MoveId) -> bool) -> Self {
        let mut routes = Self { nodes: vec![graph.start()], entered_by: NodeMap::filled(graph.node_count(), None) };
        let mut next = 0;
        while let Some(&node) = routes.nodes.get(next) {
            next += 1;
            for mv in graph.moves(node).filter(|&mv| allows(mv)) {
                let head = graph.head(mv);
                if head != graph.start() && routes.entered_by[head].is_none() {
                    routes.entered_by[head] = Some(mv);
                    routes.nodes.push(head);
                }
            }
        }
        routes
    }

    pub fn of(graph: &Graph) -> Self {
        Self::along(graph, |_| true)
    }

    pub fn reaches(&self, node: NodeId) -> bool {
        node == self.nodes[0] || self.entered_by[node].is_some()
    }

    pub fn to(&self, graph: &Graph, node: NodeId) -> Vec<MoveId> {
        let earlier = |&mv: &MoveId| self.entered_by[graph.tail(mv)];
        let mut moves: Vec<MoveId> = std::iter::successors(self.entered_by[node], earlier).collect();
        moves.reverse();
        moves
    }
}

/// Whether some of the moves that `counts` accepts form a loop that costs a player nothing.
pub(crate) fn has_free_loop(graph: &Graph, player: Player, counts: impl Fn(MoveId) -> bool) -> bool {
    let is_free = |mv| graph.cost(mv, player) == Cost::ZERO && counts(mv);
    graph.all_moves().any(|mv| graph.head(mv) == graph.tail(mv) && is_free(mv))
        || Components::along(graph, is_free).count() < graph.node_count()
}
