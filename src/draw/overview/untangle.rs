//! Improves the picture of a small graph, so that fewer edges pass through the names of other nodes. If an edge passes
//! through a name, it seems to be connected to that node.
//!
//! **Input:** the edges, and the position and the width of each name. A position is a *cell*, which is the space of one
//! character on the screen.
//!
//! **Output:** a new cell for each name.
//!
//! **Method:** a greedy heuristic. Each node in turn tries a few nearby cells and takes the one with the lowest
//! penalty. The penalty counts the lines that pass through names, and the distance from the node's original cell.
//!
//! **Invariant:** a name moves only if it stays inside the available area, and does not come too close to another name.
//!
//! **Cost:** O(nodes · edges) for each round, so graphs with more than `MAX_NODES` nodes are left unchanged.

use itertools::Itertools;

use crate::draw::layout::Point;
use crate::draw::real::to_f64;

const MAX_NODES: usize = 48;
const ROUNDS: usize = 3;
/// The penalty for one line that passes through a name. For comparison, the penalty for moving a name by n columns is
/// n².
const HIT_PENALTY: usize = 150;
/// The least number of columns between two names in the same row or in neighbouring rows.
const CLEARANCE: usize = 4;

/// Returns whether the line between two cells passes through a name, which is centred on the cell `name`.
fn hits([from, to]: [Point; 2], name: Point, width: usize) -> bool {
    let (mut enters, mut leaves) = (0.0_f64, 1.0_f64);
    for (from, to, middle, half) in [(from.y, to.y, name.y, 0.6), (from.x, to.x, name.x, to_f64(width) / 2.0 + 0.5)] {
        let [near, far] =
            [-half, half].map(|side| (to_f64(middle) + side - to_f64(from)) / (to_f64(to) - to_f64(from)));
        (enters, leaves) = (enters.max(near.min(far)), leaves.min(near.max(far)));
        if enters > leaves {
            return false;
        }
    }
    true
}

/// Moves the nodes' names so that fewer edges pass through them.
///
/// For each node, `cells` has the centre of its name and `widths` has the width of its name. Each edge is a pair of
/// indices into these slices. `room` is the width and the height of the available area.
pub(super) fn untangle(cells: &mut [Point], widths: &[usize], edges: impl Iterator<Item = [usize; 2]>, room: Point) {
    if cells.len() > MAX_NODES {
        return;
    }
    let edges = edges.filter(|[from, to]| from != to).map(|[a, b]| [a.min(b), a.max(b)]).unique().collect_vec();
    let homes = cells.to_vec();
    for node in (0..cells.len()).cycle().take(ROUNDS * cells.len()) {
        let (width, home, here) = (widths[node], homes[node], cells[node]);
        let others = || (0..cells.len()).filter(|&other| other != node);
        let is_clear = |at: &Point| {
            let is_inside = at.x >= width / 2 && at.x + width.div_ceil(2) <= room.x && at.y < room.y;
            is_inside
                && others().all(|other| {
                    at.y.abs_diff(cells[other].y) > 1
                        || 2 * at.x.abs_diff(cells[other].x) >= width + widths[other] + 2 * CLEARANCE
                })
        };
        let cost = |at: &Point| {
            let hits_of = |&ends: &[usize; 2]| {
                let line = ends.map(|end| if end == node { *at } else { cells[end] });
                if ends.contains(&node) {
                    others().filter(|&other| !ends.contains(&other) && hits(line, cells[other], widths[other])).count()
                } else {
                    usize::from(hits(line, *at, width))
                }
            };
            HIT_PENALTY * edges.iter().map(hits_of).sum::<usize>()
                + at.x.abs_diff(home.x).pow(2)
                + (2 * at.y.abs_diff(home.y)).pow(2)
        };
        let shifts = [-6, -3, 0, 3, 6].into_iter().cartesian_product(-2..=2);
        let near = shifts
            .filter_map(|(x, y)| Some(Point { x: here.x.checked_add_signed(x)?, y: here.y.checked_add_signed(y)? }));
        cells[node] = std::iter::once(here).chain(near.filter(is_clear)).min_by_key(cost).unwrap_or(here);
    }
}
