//! Chooses the part of a graph that is drawn in detail.
//!
//! A small graph is drawn whole. In a large graph, only the moves near one node are drawn. That node is called the
//! *centre*, and is usually the selected node.
//!
//! A move is *in play* if the players may still use it. Usually this means that the solver has not deleted it. The
//! caller decides which moves are in play.

use std::collections::BTreeSet;
use std::collections::hash_map::Entry;

use indexmap::IndexSet;
use itertools::Itertools;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::game::{MoveId, NodeId};

/// Returns whether a graph is small enough to lay out whole and in detail. The user may still have to scroll.
pub(crate) fn is_small_enough_for_detail(nodes: usize, moves: usize) -> bool {
    nodes <= 40 && moves <= 64
}

/// A move to draw, with the two nodes that it joins in the drawn graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct DrawnMove {
    pub from: NodeId,
    /// The move's ID in the original game. The drawn graph can be one that the solver has built, with several copies of
    /// each move. All copies of a move have the same ID here.
    pub mv: MoveId,
    pub to: NodeId,
}

/// The nodes and moves that one drawing shows. They may be only a part of the graph.
#[derive(Clone, Default)]
pub(crate) struct Excerpt {
    pub nodes: IndexSet<NodeId, FxBuildHasher>,
    pub links: Vec<DrawnMove>,
    /// For each node, in the order of `nodes`, the number of its outgoing moves that the drawing leaves out.
    pub hidden_move_counts: Vec<usize>,
}

impl Excerpt {
    /// Builds an excerpt with these nodes and all their moves. `leaving` returns the outgoing moves of a node.
    pub fn whole<I: Iterator<Item = DrawnMove>>(
        nodes: impl Iterator<Item = NodeId>,
        leaving: impl Fn(NodeId) -> I,
    ) -> Self {
        let nodes: IndexSet<_, _> = nodes.collect();
        Self {
            links: nodes.iter().flat_map(|&node| leaving(node)).collect(),
            hidden_move_counts: vec![0; nodes.len()],
            nodes,
        }
    }
}

/// The moves near the centre, with the most important moves first.
pub(crate) struct Neighbourhood {
    centre: NodeId,
    /// The moves, with the most important first.
    links: Vec<DrawnMove>,
    /// The number of outgoing moves of each node. It covers the centre and both ends of every move in `links`.
    out_degrees: FxHashMap<NodeId, usize>,
}

impl Neighbourhood {
    /// The largest number of moves to collect. No pane has room to show so many in detail.
    const MAX_MOVES: usize = 48;
    /// How many times longer a move counts when the search in `around` follows it backward. A move normally has length
    /// 1.
    const BACKWARD_FACTOR: usize = 2;
    /// How many times longer a move counts in that search if the move is not in play.
    const OUT_OF_PLAY_FACTOR: usize = 3;

    /// Collects the moves near `centre`. `entering` and `leaving` return a node's incoming and outgoing moves.
    ///
    /// The moves that leave `centre` come first, in this order:
    ///
    /// 1. `chosen`, which is the move that the user has selected.
    /// 2. The moves that are in play.
    /// 3. The moves that are not in play.
    ///
    /// Groups 2 and 3 are each sorted by how close a move is to `chosen` in the list that `leaving` returns.
    ///
    /// Other moves follow in order of distance from the centre, as in Dijkstra's algorithm. Backward moves and moves
    /// that are not in play count as longer. This is a heuristic for what the user wants to see. The search stops at a
    /// fixed number of moves, so it visits only a small part of a large graph.
    pub fn around<I: Iterator<Item = DrawnMove>, J: Iterator<Item = DrawnMove>>(
        centre: NodeId,
        chosen: Option<MoveId>,
        entering: impl Fn(NodeId) -> I,
        leaving: impl Fn(NodeId) -> J,
        is_in_play: impl Fn(DrawnMove) -> bool,
    ) -> Self {
        let place = leaving(centre).position(|link| Some(link.mv) == chosen);
        let own = leaving(centre).enumerate().skip(place.unwrap_or(0).saturating_sub(Self::MAX_MOVES / 2));
        let own = own.k_smallest_by_key(Self::MAX_MOVES, |&(index, link)| {
            (Some(index) != place, !is_in_play(link), index.abs_diff(place.unwrap_or(0)))
        });
        let mut links: IndexSet<DrawnMove, FxBuildHasher> = own.map(|(_, link)| link).collect();
        let (mut waiting, mut degrees) = (BTreeSet::new(), FxHashMap::default());
        let mut arrivals = vec![(0, centre)];
        loop {
            for (distance, node) in arrivals.drain(..) {
                if let Entry::Vacant(degree) = degrees.entry(node) {
                    degree.insert(leaving(node).count());
                    let onward = leaving(node).take(Self::MAX_MOVES).map(|link| (1, link));
                    // Do not search backward from a node with no outgoing moves, unless it is the centre. The game ends
                    // at such a node, so moves from distant parts of the graph may lead to it.
                    let inward =
                        entering(node).take(if node == centre || degrees[&node] > 0 { Self::MAX_MOVES } else { 0 });
                    for (length, link) in onward.chain(inward.map(|link| (Self::BACKWARD_FACTOR, link))) {
                        waiting.insert((
                            distance + length * if is_in_play(link) { 1 } else { Self::OUT_OF_PLAY_FACTOR },
                            link,
                        ));
                    }
                }
            }
            let Some((distance, link)) = waiting.pop_first().filter(|_| links.len() < Self::MAX_MOVES) else { break };
            links.insert(link);
            arrivals.extend([(distance, link.from), (distance, link.to)]);
        }
        for link in &links {
            degrees.entry(link.to).or_insert_with(|| leaving(link.to).count());
        }
        Self { centre, links: links.into_iter().collect(), out_degrees: degrees }
    }

    /// Returns the moves, with the most important first.
    pub fn links(&self) -> &[DrawnMove] {
        &self.links
    }

    /// Builds an excerpt with the centre, the given moves and their nodes. The moves must come from this neighbourhood.
    pub fn excerpt<'l>(&self, links: impl IntoIterator<Item = &'l DrawnMove>) -> Excerpt {
        let links = links.into_iter().copied().sorted().collect_vec();
        let nodes: IndexSet<_, _> =
            links.iter().flat_map(|link| [link.from, link.to]).chain([self.centre]).sorted().collect();
        let hidden_counts = nodes
            .iter()
            .map(|node| self.out_degrees[node] - links.iter().filter(|link| link.from == *node).count())
            .collect();
        Excerpt { nodes, links, hidden_move_counts: hidden_counts }
    }
}
