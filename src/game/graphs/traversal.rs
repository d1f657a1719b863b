//! Basic graph searches for the solver and the reports: depth-first order, shortest paths, and zero-cost loops.
//!
//! Each search takes linear time. None of them recurses, because a deep graph would overflow the stack.

use super::components::Components;
use super::graph::Graph;
use super::ids::{MoveId, NodeId, NodeMap};
use crate::game::numbers::cost::Cost;
use crate::game::players::player::Player;

/// The nodes that can be reached from the start node, split by whether they can reach a loop. Each list is in
/// depth-first post-order.
#[derive(Default)]
pub(crate) struct FinishOrder {
    /// The nodes that cannot reach a loop. Each node comes after all its successors.
    pub acyclic: Vec<NodeId>,
    /// The nodes that are on a loop or can reach one.
    pub looping: Vec<NodeId>,
}

/// What the depth-first search knows about a node.
#[derive(Clone, Copy, PartialEq)]
enum VisitState {
    New,
    /// The search is still working on this node, or it has found that the node can reach a loop.
    ///
    /// One variant is enough for both cases. If the search finds a move to an unfinished node, that move closes a loop.
    /// So in both cases, the node where the move starts can reach a loop.
    MayLoop,
    /// The node is finished and cannot reach a loop.
    Acyclic,
}

impl FinishOrder {
    pub fn of(graph: &Graph) -> Self {
        Self::within(graph, |_| true)
    }

    /// Searches from the start, but follows a node's moves only if `expands` returns true for that node.
    pub fn within(graph: &Graph, expands: impl Fn(NodeId) -> bool) -> Self {
        let mut order = Self::default();
        let mut visits = NodeMap::filled(graph.node_count(), VisitState::New);
        let moves = |node| if expands(node) { graph.move_range(node) } else { 0..0 };
        let mut stack = vec![(graph.start(), moves(graph.start()))];
        visits[graph.start()] = VisitState::MayLoop;
        while let Some((node, unexplored)) = stack.last_mut() {
            let node = *node;
            if let Some(mv) = unexplored.next() {
                let head = graph.head(MoveId::new(mv));
                if visits[head] == VisitState::New {
                    visits[head] = VisitState::MayLoop;
                    stack.push((head, moves(head)));
                }
                continue;
            }
            stack.pop();
            if moves(node).all(|mv| visits[graph.head(MoveId::new(mv))] == VisitState::Acyclic) {
                visits[node] = VisitState::Acyclic;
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

/// The shortest paths from the start to all the nodes that can be reached. A shortest path is a path with the fewest
/// moves. A breadth-first search finds these paths.
pub(crate) struct ShortestPaths {
    /// The reachable nodes, nearest first.
    pub nodes: Vec<NodeId>,
    /// The last move of each node's path. It is `None` for the start and for unreachable nodes.
    entered_by: NodeMap<Option<MoveId>>,
}

impl ShortestPaths {
    /// Searches from the start, but follows a node's moves only if `expands` returns true for that node.
    pub fn within(graph: &Graph, expands: impl Fn(NodeId) -> bool) -> Self {
        Self::with_moves(graph, |mv| expands(graph.tail(mv)))
    }

    /// Searches from the start, but follows only the moves for which `allows` returns true.
    pub fn with_moves(graph: &Graph, allows: impl Fn(MoveId) -> bool) -> Self {
        let mut paths = Self { nodes: vec![graph.start()], entered_by: NodeMap::filled(graph.node_count(), None) };
        let mut next = 0;
        while let Some(&node) = paths.nodes.get(next) {
            next += 1;
            for mv in graph.moves(node).filter(|&mv| allows(mv)) {
                let head = graph.head(mv);
                if head != graph.start() && paths.entered_by[head].is_none() {
                    paths.entered_by[head] = Some(mv);
                    paths.nodes.push(head);
                }
            }
        }
        paths
    }

    pub fn of(graph: &Graph) -> Self {
        Self::with_moves(graph, |_| true)
    }

    pub fn reaches(&self, node: NodeId) -> bool {
        node == self.nodes[0] || self.entered_by[node].is_some()
    }

    /// Returns the moves from the start to a node. The list is empty if the node cannot be reached.
    pub fn path_to(&self, graph: &Graph, node: NodeId) -> Vec<MoveId> {
        let earlier = |&mv: &MoveId| self.entered_by[graph.tail(mv)];
        let mut moves: Vec<MoveId> = std::iter::successors(self.entered_by[node], earlier).collect();
        moves.reverse();
        moves
    }
}

/// Returns whether the graph has a loop that costs the player nothing. The loop may use only the moves for which the
/// function `is_allowed` returns true.
pub(crate) fn has_zero_cost_loop(graph: &Graph, player: Player, is_allowed: impl Fn(MoveId) -> bool) -> bool {
    let is_free = |mv| graph.cost(mv, player) == Cost::ZERO && is_allowed(mv);
    graph.all_moves().any(|mv| graph.head(mv) == graph.tail(mv) && is_free(mv))
        || Components::with_moves(graph, is_free).count() < graph.node_count()
}
