//! Recognises a rectangular grid from its edges alone, so that the overview can draw it as a grid.
//!
//! **Input:** an undirected graph. The names and the order of its nodes do not matter. **Output:** each node's column
//! and row, or `None`.
//!
//! **Method:** first remove the diagonal edges. The four nodes that then have exactly two neighbours are the corners.
//! Let `width` be the distance between the two top corners.
//!
//! A node's distance from the top left corner is `column + row`. Its distance from the top right corner is `width -
//! column + row`. Solving these two equations gives its column and row.
//!
//! **Why it is right:** the code checks its result. All positions must be different, and together they must fill a
//! rectangle. Every edge must join two neighbouring positions.
//!
//! **Cost:** three breadth-first searches, so linear time.

use itertools::Itertools;

use super::network::UndirectedGraph;
use crate::game::Coordinates;

/// A node of a grid has at most four straight neighbours and four diagonal neighbours.
const MAX_NEIGHBOURS: usize = 8;

/// Returns each node's column and row, or `None` if the graph is not a grid. The corner nearest to `start` is at the
/// top left.
pub(super) fn lattice(network: &UndirectedGraph, start: usize) -> Option<Vec<Coordinates>> {
    if (0..network.node_count()).any(|node| network.neighbours(node).len() > MAX_NEIGHBOURS) {
        return None;
    }
    // The two ends of a diagonal have two common neighbours: the other two corners of the square. So an edge counts as
    // a side of a square only if its ends have fewer common neighbours.
    let is_side = |&[from, to]: &[usize; 2]| {
        network.neighbours(from).filter(|other| network.neighbours(to).contains(other)).count() < 2
    };
    let sides = UndirectedGraph::new(network.node_count(), &network.edges().filter(is_side).collect_vec().into_iter());
    let corners = (0..sides.node_count()).filter(|&node| sides.neighbours(node).len() == 2).take(5).collect_vec();
    if corners.len() != 4 {
        return None;
    }
    let from_start = sides.distances(start);
    let origin = corners.iter().copied().min_by_key(|&corner| from_start[corner])?;
    let from_origin = sides.distances(origin);
    let opposite = corners.iter().copied().max_by_key(|&corner| from_origin[corner])?;
    let right = corners.into_iter().find(|&corner| corner != origin && corner != opposite)?;
    let (width, from_right) = (from_origin[right], sides.distances(right));
    let place = |(&near, &far): (&u32, &u32)| {
        let column = near.checked_add(width)?.checked_sub(far)? / 2;
        Some([column, near.checked_sub(column)?])
    };
    let places: Vec<[u32; 2]> = from_origin.iter().zip(&from_right).map(place).collect::<Option<_>>()?;
    let is_short = |[from, to]: [usize; 2]| (0..2).all(|axis| places[from][axis].abs_diff(places[to][axis]) <= 1);
    let is_full = (width as usize + 1) * (places[opposite][1] as usize + 1) == places.len();
    (is_full && network.edges().all(is_short) && places.iter().all_unique())
        .then(|| places.iter().map(|place| place.map(f64::from)).collect())
}
