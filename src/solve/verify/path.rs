//! A breadth-first search that returns a path as a list of edges. The code that checks the solver's results uses it.
//!
//! The searches in the petgraph crate return only the nodes of a path. That is not enough here, because two edges
//! between the same nodes are different moves of the game.

use std::collections::VecDeque;

use petgraph::graph::{DiGraph, EdgeReference, NodeIndex};
use petgraph::visit::EdgeRef;

/// Finds a path with the fewest edges from the node `from` to a node for which `is_goal` returns true. Returns the
/// weights of the path's edges. The path uses only the edges for which `allows` returns true.
///
/// The callers know that such a path exists. If it does not, the list is empty.
pub(super) fn shortest_path<N, E: Copy>(
    graph: &DiGraph<N, E>,
    from: NodeIndex,
    allows: impl Fn(EdgeReference<E>) -> bool,
    is_goal: impl Fn(NodeIndex) -> bool,
) -> Vec<E> {
    let mut entered_by: Vec<Option<EdgeReference<E>>> = vec![None; graph.node_count()];
    let mut queue = VecDeque::from([from]);
    while let Some(state) = queue.pop_front() {
        if is_goal(state) {
            let links = std::iter::successors(entered_by[state.index()], |link| entered_by[link.source().index()]);
            let mut path: Vec<E> = links.map(|link| *link.weight()).collect();
            path.reverse();
            return path;
        }
        for link in graph.edges(state).filter(|&link| link.target() != from && allows(link)) {
            if entered_by[link.target().index()].is_none() {
                entered_by[link.target().index()] = Some(link);
                queue.push_back(link.target());
            }
        }
    }
    Vec::new()
}
