//! The second step in laying out a graph. The nodes are already in ordered columns. This step chooses their rows, so
//! that many edges run straight.
//!
//! - An *item* is a node, or a placeholder for an edge that passes through a column.
//! - A *link* is the piece of an edge between two neighbouring columns.
//! - A *port* is one row of an item. Links attach to ports.
//!
//! **Input:** ordered columns of items. **Output:** the row of every port.
//!
//! **Method:** a heuristic. Take the first link on the right side of each item. In each column, choose as many of these
//! links as possible, such that no two of them cross. Make the chosen links straight. Ports that are joined by straight
//! links form a *block*, and share a row. Place each block as high as possible.
//!
//! **Invariant:** the ports of each column keep their order. This is always possible, because the straight links never
//! cross.
//!
//! **Cost:** O(links · log links).

use std::ops::Range;

use super::columns::{Columns, EdgeDirection, ItemKind};

/// How much room a node gets in the detailed layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Spacing {
    /// A node is normally just its text. If its edges need several rows, the node gets a box. Edges may then attach to
    /// any row of the box, including the top and bottom border.
    Compact,
    /// Every node is a box. Its text and its edges use only the rows inside the border.
    Roomy,
}

/// The result of this step: the row of every port.
pub(super) struct PortRows {
    /// The rows of each item's first and last port.
    pub extents: Vec<(usize, usize)>,
    /// For each item, whether it is drawn as a box.
    pub boxed: Vec<bool>,
    /// The rows of each link's left and right end.
    pub ends: Vec<(usize, usize)>,
}

/// One row of an item. It has at most one link on its left. On its right it has one link, or several that branch out.
struct Port {
    /// The block that this port belongs to. Ports joined by straight links share a block, and therefore a row.
    block: usize,
    /// The port above this one in the same column, and the minimum distance to it in rows.
    above: Option<(usize, usize)>,
}

/// Assigns a row to every port.
pub(super) fn assign(columns: &Columns, spacing: Spacing) -> PortRows {
    let mut ports: Vec<Port> = Vec::new();
    let mut owned: Vec<Range<usize>> = vec![0..0; columns.items.len()];
    let mut boxed = vec![false; columns.items.len()];
    let mut ends = vec![(0, 0); columns.links.len()];
    for column in &columns.stacks {
        let mut above = None;
        for &index in column {
            let item = &columns.items[index];
            let is_node = matches!(item.content, ItemKind::Node(_));
            let shares_one_port = item.right.len() < 2
                || item.right.iter().all(|&link| columns.direction(link) == EdgeDirection::Rightward);
            let count = item.left.len().max(if shares_one_port { 1 } else { item.right.len() });
            let margin = usize::from(is_node && spacing == Spacing::Roomy);
            boxed[index] = count > 1 || margin > 0;
            owned[index] = ports.len()..ports.len() + count;
            for port in owned[index].clone() {
                let own_margin = if port == owned[index].start { margin } else { 0 };
                ports.push(Port { block: port, above: above.map(|(port, gap)| (port, gap + own_margin)) });
                above = Some((port, 1));
            }
            above = above.map(|(port, gap)| (port, gap + margin));
            for (offset, &link) in item.left.iter().enumerate() {
                ends[link].1 = owned[index].start + offset;
            }
            for (offset, &link) in item.right.iter().enumerate() {
                ends[link].0 = owned[index].start + if shares_one_port { 0 } else { offset };
            }
        }
    }
    for column in &columns.stacks {
        let firsts: Vec<_> =
            column.iter().filter_map(|&item| Some(ends[*columns.items[item].right.first()?])).collect();
        for (left, right) in longest_increasing(&firsts) {
            ports[right].block = ports[left].block;
        }
    }
    let top = usize::from(spacing == Spacing::Roomy);
    let rows = block_rows(&ports, top);
    let row = |port: usize| rows[ports[port].block];
    PortRows {
        extents: owned.iter().map(|ports| (row(ports.start), row(ports.end - 1))).collect(),
        boxed,
        ends: ends.into_iter().map(|(left, right)| (row(left), row(right))).collect(),
    }
}

/// Returns a largest subset of `links` in which no two links cross. The links must be sorted by their left end.
///
/// This is the usual algorithm for a longest increasing subsequence, applied to the right ends.
fn longest_increasing(links: &[(usize, usize)]) -> Vec<(usize, usize)> {
    let mut tails: Vec<usize> = Vec::new();
    let mut before = vec![None; links.len()];
    for (index, link) in links.iter().enumerate() {
        let length = tails.partition_point(|&tail| links[tail].1 < link.1);
        before[index] = length.checked_sub(1).map(|shorter| tails[shorter]);
        match tails.get_mut(length) {
            Some(tail) => *tail = index,
            None => tails.push(index),
        }
    }
    std::iter::successors(tails.last().copied(), |&index| before[index]).map(|index| links[index]).collect()
}

/// Returns the row of each block, placing it as high as the blocks above it allow.
///
/// The blocks are visited in topological order, from top to bottom. Such an order exists because straight links never
/// cross.
fn block_rows(ports: &[Port], top: usize) -> Vec<usize> {
    let mut below = vec![Vec::new(); ports.len()];
    let mut waiting = vec![0; ports.len()];
    for port in ports {
        if let Some((above, gap)) = port.above {
            below[ports[above].block].push((port.block, gap));
            waiting[port.block] += 1;
        }
    }
    let mut rows = vec![top; ports.len()];
    let mut ready: Vec<usize> = (0..ports.len()).filter(|&block| waiting[block] == 0).collect();
    while let Some(block) = ready.pop() {
        for &(lower, gap) in &below[block] {
            rows[lower] = rows[lower].max(rows[block] + gap);
            waiting[lower] -= 1;
            if waiting[lower] == 0 {
                ready.push(lower);
            }
        }
    }
    rows
}
