//! Unfolds a graph into a tree, in which a node appears once for each edge that enters it.
//!
//! The terminal interface and the exporters use this module when they draw a graph as a tree.

use std::hash::Hash;

use itertools::Itertools;
use rustc_hash::FxHashSet;

/// One appearance of a graph's node in the tree.
#[derive(Clone, Copy)]
pub(crate) struct Occurrence<Node, Edge> {
    pub node: Node,
    /// The index of the parent occurrence, and the edge from the parent to this node. It is `None` for a root.
    pub entry: Option<(usize, Edge)>,
    /// Whether the node has an earlier occurrence. Only the first occurrence of a node has children.
    pub is_repeat: bool,
}

/// Unfolds a graph into trees, breadth first. Returns the occurrences, with each parent before its children.
///
/// The first node becomes the first root. If some nodes cannot be reached from it, the next of them becomes another
/// root, and so on.
///
/// Only the first occurrence of a node gets children. So each edge appears once, and the time is linear, even if the
/// graph has cycles.
pub(crate) fn unfold<Node: Copy + Eq + Hash, Edge: Copy>(
    nodes: impl Iterator<Item = Node>,
    edges: impl Iterator<Item = Edge>,
    ends: impl Fn(Edge) -> (Node, Node),
) -> Vec<Occurrence<Node, Edge>> {
    let leaving = edges.into_group_map_by(|&edge| ends(edge).0);
    let (mut occurrences, mut seen, mut next) = (Vec::new(), FxHashSet::default(), 0);
    for root in nodes {
        occurrences.extend(seen.insert(root).then_some(Occurrence { node: root, entry: None, is_repeat: false }));
        while let Some(&Occurrence { node, is_repeat, .. }) = occurrences.get(next) {
            for &edge in leaving.get(&node).filter(|_| !is_repeat).into_iter().flatten() {
                let node = ends(edge).1;
                occurrences.push(Occurrence { node, entry: Some((next, edge)), is_repeat: !seen.insert(node) });
            }
            next += 1;
        }
    }
    occurrences
}
