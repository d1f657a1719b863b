//! Chooses which nodes and moves to show when the Product pane cannot show its whole graph.
//!
//! This module orders the nodes and moves by their importance for the current step. The `drawing` module then draws as
//! many of them as fit.

use std::collections::VecDeque;

use indexmap::IndexSet;
use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::ProductGraph;
use crate::explorer::graph::{DrawnMove, Excerpt};
use crate::game::NodeId;

/// The largest number of parts to list. No pane has room for so many.
const MOST_PARTS: usize = 96;
/// The largest number of selected or mentioned nodes that get priority.
const MOST_WANTED: usize = 8;

/// One thing that can be added to the drawing.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Part {
    Node(NodeId),
    /// A move, together with the nodes at both its ends.
    Move(DrawnMove),
}

impl Part {
    pub fn nodes(self) -> [NodeId; 2] {
        match self {
            Self::Node(node) => [node; 2],
            Self::Move(link) => [link.from, link.to],
        }
    }
}

/// Returns the parts of a product to show, with the most important first.
///
/// The centre comes first: the first node of `wanted_nodes`, or else the start. Next come the centre's selected move
/// and its moves to other wanted nodes. Then come the other wanted nodes, and finally the moves near the centre, in
/// breadth-first order.
pub(super) fn parts(graph: &impl ProductGraph) -> Vec<Part> {
    let wanted = graph.wanted_nodes().into_iter().unique().take(MOST_WANTED).collect_vec();
    let centre = wanted.first().copied().unwrap_or(NodeId::FIRST);
    let matters = |link: &DrawnMove| wanted.contains(&link.to) || Some(link.mv) == graph.chosen_move();
    let mut parts = IndexSet::from([Part::Node(centre)]);
    parts.extend(graph.leaving(centre).filter(matters).take(MOST_WANTED).map(Part::Move));
    parts.extend(wanted.iter().copied().map(Part::Node));
    // Follow only one move backward from each node: the first move into it, which lies on a shortest path from the
    // start.
    let mut entries = FxHashMap::default();
    for link in graph.links().filter(|link| link.from < link.to) {
        entries.entry(link.to).or_insert(link);
    }
    let (mut waiting, mut seen) = (VecDeque::from([centre]), FxHashSet::from_iter([centre]));
    while let Some(node) = waiting.pop_front().filter(|_| parts.len() < MOST_PARTS) {
        for link in graph.leaving(node).take(MOST_PARTS).chain(entries.get(&node).copied()) {
            parts.insert(Part::Move(link));
            waiting.extend([link.from, link.to].into_iter().filter(|&end| seen.insert(end)));
        }
    }
    parts.into_iter().take(MOST_PARTS).collect()
}

/// Returns the excerpt (the nodes and moves to draw) that consists of exactly these parts.
pub(super) fn excerpt(graph: &impl ProductGraph, parts: &[Part]) -> Excerpt {
    let as_move = |part: &Part| if let Part::Move(link) = *part { Some(link) } else { None };
    let links = parts.iter().filter_map(as_move).sorted().collect_vec();
    let nodes: IndexSet<_, _> = parts.iter().flat_map(|part| part.nodes()).sorted().collect();
    let left_out = |&node: &NodeId| {
        graph.moves(node).len() + graph.unbuilt_moves(node) - links.iter().filter(|link| link.from == node).count()
    };
    Excerpt { folded: nodes.iter().map(left_out).collect(), nodes, links }
}
