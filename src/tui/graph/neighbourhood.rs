//! The part of a graph that gets drawn: all of a small one, or the selection's neighbourhood in a large one.

use indexmap::IndexSet;
use ratatui::layout::Size;
use rustc_hash::FxBuildHasher;

use crate::game::{MoveId, NodeId};
use crate::tui::frame::window;

/// Whether a graph is small enough to be drawn whole, and panned over.
pub(crate) fn is_drawable(nodes: usize, moves: usize) -> bool {
    nodes <= 40 && moves <= 64
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct DrawnMove {
    pub from: NodeId,
    /// The arena's move.
    pub mv: MoveId,
    pub to: NodeId,
}

#[derive(Clone, Default)]
pub(crate) struct Excerpt {
    pub nodes: IndexSet<NodeId, FxBuildHasher>,
    pub links: Vec<DrawnMove>,
    /// For each node, how many of its moves are left out.
    pub folded: Vec<usize>,
}

impl Excerpt {
    pub fn whole<I: Iterator<Item = DrawnMove>>(
        nodes: impl Iterator<Item = NodeId>,
        leaving: impl Fn(NodeId) -> I,
    ) -> Self {
        let nodes: IndexSet<_, _> = nodes.collect();
        Self { links: nodes.iter().flat_map(|&node| leaving(node)).collect(), folded: vec![0; nodes.len()], nodes }
    }

    /// The centre's moves around its `chosen`-th, a few moves into it, and then whole nodes onward while the room lasts.
    pub fn around<I: ExactSizeIterator<Item = DrawnMove>>(
        centre: NodeId,
        chosen: usize,
        entering: impl Iterator<Item = DrawnMove>,
        leaving: impl Fn(NodeId) -> I,
        room: Size,
    ) -> Self {
        const COLUMNS_PER_LAYER: u16 = 26;
        let (rows, layers) = (usize::from(room.height).max(3), usize::from(room.width / COLUMNS_PER_LAYER).max(2));
        let shown = window(chosen, leaving(centre).len(), rows);
        let mut links: Vec<DrawnMove> = leaving(centre).skip(shown.start).take(shown.len()).collect();
        let mut frontier: IndexSet<NodeId, FxBuildHasher> =
            links.iter().map(|link| link.to).filter(|&to| to != centre).collect();
        let is_new = |link: &DrawnMove| link.from != centre && !frontier.contains(&link.from);
        let before: Vec<DrawnMove> = entering.take(4 * rows).filter(is_new).take((rows / 3).clamp(1, 3)).collect();
        let mut expanded: IndexSet<NodeId, FxBuildHasher> =
            before.iter().map(|link| link.from).chain([centre]).collect();
        let mut budget = rows;
        for _ in 2..layers {
            let mut next = IndexSet::default();
            for node in frontier {
                if leaving(node).len() <= budget && expanded.insert(node) {
                    budget -= leaving(node).len();
                    next.extend(leaving(node).map(|link| link.to));
                    links.extend(leaving(node));
                }
            }
            frontier = next;
        }
        links.splice(0..0, before);
        let nodes: IndexSet<_, _> = links.iter().flat_map(|link| [link.from, link.to]).chain([centre]).collect();
        let folded = nodes
            .iter()
            .map(|&node| leaving(node).len() - links.iter().filter(|link| link.from == node).count())
            .collect();
        Self { nodes, links, folded }
    }
}
