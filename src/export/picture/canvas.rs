//! A layout in points rather than cells, as the vector formats draw it. y grows downward.

use crate::draw::{Layout, NodeBox, Route, Shape};

const CELL_WIDTH: usize = 8;
const CELL_HEIGHT: usize = 20;
/// Room for the arrow into the start.
const MARGIN: usize = 28;
/// Keeps boxes in neighbouring rows apart.
const INSET: usize = 10;

pub(crate) struct Bounds {
    pub left: usize,
    pub top: usize,
    pub right: usize,
    pub bottom: usize,
}

impl Bounds {
    pub fn of(block: &NodeBox) -> Self {
        Self {
            left: MARGIN + block.corner.x * CELL_WIDTH,
            top: block.corner.y * CELL_HEIGHT + INSET,
            right: MARGIN + (block.corner.x + block.width) * CELL_WIDTH,
            bottom: (block.corner.y + block.height) * CELL_HEIGHT - INSET,
        }
    }

    pub fn centre(&self) -> (usize, usize) {
        (self.left.midpoint(self.right), self.top.midpoint(self.bottom))
    }

    /// The baselines of a node's name and of its note.
    pub fn baselines(&self, shape: &Shape) -> (usize, usize) {
        let middle = self.centre().1;
        (if shape.note.is_empty() { middle + 5 } else { middle - 1 }, middle + 12)
    }

    /// The arrow that marks the start.
    pub fn entrance(&self) -> [(usize, usize); 2] {
        let y = self.top + CELL_HEIGHT;
        [(self.left - MARGIN + 6, y), (self.left, y)]
    }
}

pub(crate) fn size(layout: &Layout) -> (usize, usize) {
    (layout.width * CELL_WIDTH + MARGIN + INSET, layout.height * CELL_HEIGHT + INSET)
}

/// From the tail's border to the head's, without the points that lie on a straight stretch.
pub(crate) fn line(route: &Route) -> Vec<(usize, usize)> {
    let centre = |point: &crate::draw::Point| {
        (MARGIN + point.x * CELL_WIDTH + CELL_WIDTH / 2, point.y * CELL_HEIGHT + CELL_HEIGHT / 2)
    };
    let shifted =
        |(x, y): (usize, usize), leftward| (if leftward { x - CELL_WIDTH / 2 } else { x + CELL_WIDTH / 2 }, y);
    let centres = route.points.iter().map(centre);
    let tail = centres.clone().next().map(|first| shifted(first, !route.leaves_leftward));
    let head = centres.clone().next_back().map(|last| shifted(last, route.enters_leftward));
    let mut points: Vec<(usize, usize)> = Vec::new();
    for point in tail.into_iter().chain(centres).chain(head) {
        if matches!(points[..], [.., before, _] if before.0 == point.0 || before.1 == point.1) {
            points.pop();
        }
        points.push(point);
    }
    points
}

/// Where a label's baseline begins, just above its edge.
pub(crate) fn label(route: &Route) -> (usize, usize) {
    (MARGIN + route.label.x * CELL_WIDTH - CELL_WIDTH, route.label.y * CELL_HEIGHT + CELL_HEIGHT / 2 - 4)
}
