//! Chooses which nodes and moves to show when the Product pane cannot show its whole graph.
//!
//! The *product* is the graph in that pane, and a *part* is one of its nodes or moves. A node is *wanted* if it is
//! selected, or if the text under the panes mentions it.
//!
//! This module orders the parts by importance. The `drawing` module then draws as many of them as fit.

use std::collections::VecDeque;

use indexmap::IndexSet;
use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::ProductGraph;
use crate::explorer::graph::{DrawnMove, Excerpt};
use crate::game::NodeId;

/// The largest number of parts to list. No pane has room for so many.
const MAX_PARTS: usize = 96;
/// The largest number of wanted nodes that `parts` puts near the start of its list.
const MAX_WANTED: usize = 8;

/// One thing that can be added to the drawing.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum GraphPart {
    Node(NodeId),
    /// A move, together with the nodes at both its ends.
    Move(DrawnMove),
}

impl GraphPart {
    pub fn nodes(self) -> [NodeId; 2] {
        match self {
            Self::Node(node) => [node; 2],
            Self::Move(link) => [link.from, link.to],
        }
    }
}

/// Returns the parts of a product to show, with the most important first.
///
/// The order is:
///
/// 1. The *centre*. This is the first wanted node, or the start if no node is wanted.
/// 2. The selected move at the centre, and the moves from the centre to other wanted nodes.
/// 3. The other wanted nodes.
/// 4. The moves near the centre, in breadth-first order.
pub(super) fn parts(graph: &impl ProductGraph) -> Vec<GraphPart> {
    let wanted = graph.wanted_nodes().into_iter().unique().take(MAX_WANTED).collect_vec();
    let centre = wanted.first().copied().unwrap_or(NodeId::FIRST);
    let matters = |link: &DrawnMove| wanted.contains(&link.to) || Some(link.mv) == graph.chosen_move();
    let mut parts = IndexSet::from([GraphPart::Node(centre)]);
    parts.extend(graph.leaving(centre).filter(matters).take(MAX_WANTED).map(GraphPart::Move));
    parts.extend(wanted.iter().copied().map(GraphPart::Node));
    // For each node, `entries` holds one move that leads to it. The search below uses this move to go back towards the
    // start. If there are several, keep the first. It lies on a shortest path from the start, because the nodes are
    // numbered in breadth-first order.
    let mut entries = FxHashMap::default();
    for link in graph.links().filter(|link| link.from < link.to) {
        entries.entry(link.to).or_insert(link);
    }
    let (mut waiting, mut seen) = (VecDeque::from([centre]), FxHashSet::from_iter([centre]));
    while let Some(node) = waiting.pop_front().filter(|_| parts.len() < MAX_PARTS) {
        for link in graph.leaving(node).take(MAX_PARTS).chain(entries.get(&node).copied()) {
            parts.insert(GraphPart::Move(link));
            waiting.extend([link.from, link.to].into_iter().filter(|&end| seen.insert(end)));
        }
    }
    parts.into_iter().take(MAX_PARTS).collect()
}

/// Returns the excerpt (the nodes and moves to draw) that consists of exactly these parts.
pub(super) fn excerpt(graph: &impl ProductGraph, parts: &[GraphPart]) -> Excerpt {
    let as_move = |part: &GraphPart| if let GraphPart::Move(link) = *part { Some(link) } else { None };
    let links = parts.iter().filter_map(as_move).sorted().collect_vec();
    let nodes: IndexSet<_, _> = parts.iter().flat_map(|part| part.nodes()).sorted().collect();
    let left_out = |&node: &NodeId| {
        graph.moves(node).len() + graph.unbuilt_moves(node) - links.iter().filter(|link| link.from == node).count()
    };
    Excerpt { hidden_move_counts: nodes.iter().map(left_out).collect(), nodes, links }
}
