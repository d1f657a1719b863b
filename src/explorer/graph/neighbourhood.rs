//! The part of a graph that gets drawn: all of a small one, or the selection's neighbourhood in a large one.

use std::collections::BTreeSet;
use std::collections::hash_map::Entry;

use indexmap::IndexSet;
use itertools::Itertools;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::game::{MoveId, NodeId};

/// Whether a graph is small enough to be drawn whole, and panned over.
pub(crate) fn is_drawable(nodes: usize, moves: usize) -> bool {
    nodes <= 40 && moves <= 64
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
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
}

/// The moves around a node, those that matter most first.
pub(crate) struct Surroundings {
    centre: NodeId,
    links: Vec<DrawnMove>,
    /// How many moves each of their nodes has.
    degrees: FxHashMap<NodeId, usize>,
}

impl Surroundings {
    /// More than any pane shows in detail.
    const MOST: usize = 48;
    /// A move has length 1, multiplied by these factors if it is followed backward or is out of play.
    const BACKWARD: usize = 2;
    const OUT_OF_PLAY: usize = 3;

    /// The centre's own moves come first, from the `chosen` one outward. Then the nearest, by way of moves in play.
    pub fn of<I: Iterator<Item = DrawnMove>, J: Iterator<Item = DrawnMove>>(
        centre: NodeId,
        chosen: Option<MoveId>,
        entering: impl Fn(NodeId) -> I,
        leaving: impl Fn(NodeId) -> J,
        is_in_play: impl Fn(DrawnMove) -> bool,
    ) -> Self {
        let place = leaving(centre).position(|link| Some(link.mv) == chosen);
        let own = leaving(centre).enumerate().skip(place.unwrap_or(0).saturating_sub(Self::MOST / 2));
        let own = own.k_smallest_by_key(Self::MOST, |&(index, link)| {
            (Some(index) != place, !is_in_play(link), index.abs_diff(place.unwrap_or(0)))
        });
        let mut links: IndexSet<DrawnMove, FxBuildHasher> = own.map(|(_, link)| link).collect();
        let (mut waiting, mut degrees) = (BTreeSet::new(), FxHashMap::default());
        let mut arrivals = vec![(0, centre)];
        loop {
            for (distance, node) in arrivals.drain(..) {
                if let Entry::Vacant(degree) = degrees.entry(node) {
                    degree.insert(leaving(node).count());
                    let onward = leaving(node).take(Self::MOST).map(|link| (1, link));
                    // An end that everything leads to would bring in nodes from all over.
                    let inward = entering(node).take(if node == centre || degrees[&node] > 0 { Self::MOST } else { 0 });
                    for (length, link) in onward.chain(inward.map(|link| (Self::BACKWARD, link))) {
                        waiting
                            .insert((distance + length * if is_in_play(link) { 1 } else { Self::OUT_OF_PLAY }, link));
                    }
                }
            }
            let Some((distance, link)) = waiting.pop_first().filter(|_| links.len() < Self::MOST) else { break };
            links.insert(link);
            arrivals.extend([(distance, link.from), (distance, link.to)]);
        }
        for link in &links {
            degrees.entry(link.to).or_insert_with(|| leaving(link.to).count());
        }
        Self { centre, links: links.into_iter().collect(), degrees }
    }

    pub fn links(&self) -> &[DrawnMove] {
        &self.links
    }

    pub fn excerpt<'l>(&self, links: impl IntoIterator<Item = &'l DrawnMove>) -> Excerpt {
        let links = links.into_iter().copied().sorted().collect_vec();
        let nodes: IndexSet<_, _> =
            links.iter().flat_map(|link| [link.from, link.to]).chain([self.centre]).sorted().collect();
        let folded = nodes
            .iter()
            .map(|node| self.degrees[node] - links.iter().filter(|link| link.from == *node).count())
            .collect();
        Excerpt { nodes, links, folded }
    }
}
