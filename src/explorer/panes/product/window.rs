//! The order in which the parts of a large product come into view, beginning at the current step.

use std::collections::VecDeque;

use indexmap::IndexSet;
use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::ProductGraph;
use crate::explorer::graph::{DrawnMove, Excerpt};
use crate::game::NodeId;

/// More parts than any pane can show.
const MOST_PARTS: usize = 96;
/// The most nodes that are brought into view for their own sake.
const MOST_WANTED: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Part {
    Node(NodeId),
    /// A move, with both its nodes.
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

/// Returns the parts of a product that are worth showing, the most important first.
///
/// The first wanted node comes first, with its moves to other wanted nodes. Then come the other wanted nodes, and then
/// all moves by their distance from the first.
pub(super) fn parts(graph: &impl ProductGraph) -> Vec<Part> {
    let wanted = graph.wanted_nodes().into_iter().unique().take(MOST_WANTED).collect_vec();
    let centre = wanted.first().copied().unwrap_or(NodeId::FIRST);
    let matters = |link: &DrawnMove| wanted.contains(&link.to) || Some(link.mv) == graph.chosen_move();
    let mut parts = IndexSet::from([Part::Node(centre)]);
    parts.extend(graph.leaving(centre).filter(matters).take(MOST_WANTED).map(Part::Move));
    parts.extend(wanted.iter().copied().map(Part::Node));
    // Only the first move into each node is followed backward. That is the move on a shortest way from the start.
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

/// Returns the excerpt that has exactly these parts.
pub(super) fn excerpt(graph: &impl ProductGraph, parts: &[Part]) -> Excerpt {
    let as_move = |part: &Part| if let Part::Move(link) = *part { Some(link) } else { None };
    let links = parts.iter().filter_map(as_move).sorted().collect_vec();
    let nodes: IndexSet<_, _> = parts.iter().flat_map(|part| part.nodes()).sorted().collect();
    let left_out = |&node: &NodeId| {
        graph.moves(node).len() + graph.unbuilt_moves(node) - links.iter().filter(|link| link.from == node).count()
    };
    Excerpt { folded: nodes.iter().map(left_out).collect(), nodes, links }
}
