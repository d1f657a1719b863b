//! Gives every port a row, keeping as many links straight as can be without crossing.

use std::ops::Range;

use super::columns::{Columns, Content, Heading};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only shown"))]
pub(crate) enum Spacing {
    /// A node is bare text unless it needs several ports, which then lie on its border's rows too.
    Compact,
    /// Every node is a box with its ports and its text inside the border.
    Roomy,
}

pub(super) struct PortRows {
    /// The rows of each item's first and last port.
    pub extents: Vec<(usize, usize)>,
    /// Whether a node needs a box to give its edges separate ports.
    pub boxed: Vec<bool>,
    /// The rows of each link's left and right end.
    pub ends: Vec<(usize, usize)>,
}

/// One row of an item, with at most one link on its left, and one link or one fan on its right.
struct Port {
    /// Ports joined by straight links share a block, and so a row.
    block: usize,
    /// The port above, and how far above it must be.
    above: Option<(usize, usize)>,
}

pub(super) fn assign(columns: &Columns, spacing: Spacing) -> PortRows {
    let mut ports: Vec<Port> = Vec::new();
    let mut owned: Vec<Range<usize>> = vec![0..0; columns.items.len()];
    let mut boxed = vec![false; columns.items.len()];
    let mut ends = vec![(0, 0); columns.links.len()];
    for column in &columns.stacks {
        let mut above = None;
        for &index in column {
            let item = &columns.items[index];
            let is_node = matches!(item.content, Content::Node(_));
            let fans =
                item.right.len() < 2 || item.right.iter().all(|&link| columns.direction(link) == Heading::Rightward);
            let count = item.left.len().max(if fans { 1 } else { item.right.len() });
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
                ends[link].0 = owned[index].start + if fans { 0 } else { offset };
            }
        }
    }
    for column in &columns.stacks {
        let firsts: Vec<_> =
            column.iter().filter_map(|&item| Some(ends[*columns.items[item].right.first()?])).collect();
        for (left, right) in longest_rising(&firsts) {
            ports[right].block = ports[left].block;
        }
    }
    let top = usize::from(spacing == Spacing::Roomy);
    let rows = stack(&ports, top);
    let row = |port: usize| rows[ports[port].block];
    PortRows {
        extents: owned.iter().map(|ports| (row(ports.start), row(ports.end - 1))).collect(),
        boxed,
        ends: ends.into_iter().map(|(left, right)| (row(left), row(right))).collect(),
    }
}

/// The most links, already in order on the left, that are in order on the right too.
fn longest_rising(links: &[(usize, usize)]) -> Vec<(usize, usize)> {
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

/// Puts each block as high as the blocks above it allow. Straight links never cross, so that relation has no cycle.
fn stack(ports: &[Port], top: usize) -> Vec<usize> {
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
