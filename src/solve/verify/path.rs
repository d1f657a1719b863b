//! Breadth-first paths that keep their links, since parallel moves differ.

use std::collections::VecDeque;

use petgraph::graph::{DiGraph, EdgeReference, NodeIndex};
use petgraph::visit::EdgeRef;

/// The weights along a path of fewest links to a goal, which the callers know to exist.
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
