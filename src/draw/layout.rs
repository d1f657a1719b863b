//! Lays out a graph so that every node, edge and label is shown. The nodes stand in columns, called *layers*, from left
//! to right. The terminal interface and the exporters both use this layout.
//!
//! **Input:** a `Figure` (a graph without positions), and the width of each node's text. **Output:** a box for each
//! node, and a route and a label position for each edge. Positions are in cells. A *cell* is the space of one
//! character.
//!
//! **Method:**
//!
//! 1. The module `columns` puts the nodes into columns. It splits each edge into *links*, which join neighbouring
//!    columns.
//! 2. The module `rows` chooses a row for each end of each link.
//! 3. The module `channel` routes the links through the gaps between the columns.
//! 4. This file adds up the widths to get the x positions.
//!
//! **Invariant:** no edge passes through a node, a label or another edge's arrowhead. Two edges share cells only where
//! they cross at right angles, or where they branch out from one node.

use super::channel;
use super::columns::{Columns, EdgeDirection, ItemKind};
use super::figure::Figure;
use super::rows::{self, PortRows, Spacing};
use crate::game::text::width;

/// The position of a cell, with y growing downward. It is also used for a width and a height.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Point {
    pub x: usize,
    pub y: usize,
}

impl Point {
    /// Returns every cell on the line through `corners`, from the first corner to the last.
    pub fn along(corners: &[Self]) -> impl Iterator<Item = Self> + '_ {
        let towards = |from: usize, to: usize| from + usize::from(from < to) - usize::from(from > to);
        let legs = corners.windows(2).flat_map(move |leg| {
            let step = move |at: &Self| {
                (*at != leg[1]).then(|| Self { x: towards(at.x, leg[1].x), y: towards(at.y, leg[1].y) })
            };
            std::iter::successors(Some(leg[0]), step).skip(1)
        });
        corners.first().copied().into_iter().chain(legs)
    }
}

/// The rectangle that a node occupies.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct NodeBox {
    /// The top left cell.
    pub corner: Point,
    pub width: usize,
    pub height: usize,
    /// Whether the node has a border. Otherwise it is bare text.
    pub is_boxed: bool,
    /// The node's layer, counted from the left.
    pub layer: usize,
    /// The cell at which the node's text begins.
    pub text: Point,
}

/// The path of one edge.
#[derive(Clone, Debug)]
pub(crate) struct Route {
    /// The corners of the path. It begins in the cell beside the source node, and ends in the arrowhead's cell beside
    /// the destination.
    pub points: Vec<Point>,
    /// The cell at which the label begins. The cell before it is kept free for a mark, such as `×` for a deleted move.
    pub label: Point,
    /// Whether the edge goes left as it leaves its source node.
    pub leaves_leftward: bool,
    /// Whether the edge goes left as it enters its destination.
    pub enters_leftward: bool,
}

impl Route {
    /// Returns every cell that the edge runs through, in order.
    pub fn cells(&self) -> impl Iterator<Item = Point> + '_ {
        Point::along(&self.points)
    }
}

/// The positions of a figure's nodes and edges. They are in the same order as in the `Figure`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Layout {
    pub width: usize,
    pub height: usize,
    pub boxes: Vec<NodeBox>,
    pub routes: Vec<Route>,
}

impl Layout {
    /// Lays out a figure. `text_widths` holds the width of each node's text, in cells.
    pub fn new(figure: &Figure, text_widths: &[usize], spacing: Spacing) -> Self {
        let columns = Columns::new(figure);
        let rows = rows::assign(&columns, spacing);
        let mut placer = Placer {
            columns: &columns,
            rows: &rows,
            margin: usize::from(spacing == Spacing::Roomy),
            boxes: vec![NodeBox::default(); figure.shapes.len()],
            spans: Vec::new(),
            turns: vec![Vec::new(); columns.links.len()],
        };
        let mut x = 0;
        for column in 0..columns.stacks.len() {
            x = placer.place_column(column, x, figure, text_widths);
            x = placer.place_channel(column, x);
        }
        let routes: Vec<Route> = (0..figure.arrows.len()).map(|edge| placer.route(edge)).collect();
        let corners = placer
            .boxes
            .iter()
            .map(|node_box| (node_box.corner.x + node_box.width, node_box.corner.y + node_box.height));
        let ends = routes.iter().flat_map(|route| &route.points).map(|point| (point.x + 1, point.y + 1));
        let (width, height) = corners.chain(ends).fold((0, 0), |(width, height), (x, y)| (x.max(width), y.max(height)));
        Self { width, height, boxes: placer.boxes, routes }
    }
}

/// Assigns x positions, one column after another from the left.
struct Placer<'a> {
    columns: &'a Columns,
    rows: &'a PortRows,
    /// The number of extra cells around each node and label: 0 or 1.
    margin: usize,
    boxes: Vec<NodeBox>,
    /// The x positions at which each column begins and ends.
    spans: Vec<(usize, usize)>,
    /// For each link, the places where it changes from one row to another. Each change is a vertical piece of line, and
    /// the stored point is the end of that piece, in the new row.
    turns: Vec<Vec<Point>>,
}

impl Placer<'_> {
    /// Places a column's nodes and labels at `x`, and returns the x position at which the column ends.
    fn place_column(&mut self, column: usize, x: usize, figure: &Figure, text_widths: &[usize]) -> usize {
        let mut widest = 0;
        for &item in &self.columns.stacks[column] {
            widest = widest.max(match self.columns.items[item].content {
                ItemKind::Node(node) => self.place_node(node, x, text_widths[node]),
                ItemKind::Placeholder(edge) if self.columns.links[self.columns.edges[edge].1.start].right == item => {
                    // A label needs one cell before it for its mark. An edge from a node to itself also needs one cell
                    // after the label, where it turns back.
                    let turn = usize::from(self.columns.edges[edge].0 == EdgeDirection::Loop);
                    1 + width(&figure.arrows[edge].label) + turn + 2 * self.margin
                }
                ItemKind::Placeholder(_) => 0,
            });
        }
        self.spans.push((x, x + widest));
        x + widest
    }

    /// Places a node at `x` and returns its width.
    fn place_node(&mut self, node: usize, x: usize, text_width: usize) -> usize {
        let (first, last) = self.rows.extents[node];
        let border = usize::from(self.rows.boxed[node]) + self.margin;
        self.boxes[node] = NodeBox {
            corner: Point { x, y: first - self.margin },
            width: text_width + 2 * border,
            height: last - first + 1 + 2 * self.margin,
            is_boxed: self.rows.boxed[node],
            layer: self.columns.items[node].column / 2,
            text: Point { x: x + border, y: first },
        };
        self.boxes[node].width
    }

    /// Routes the links that leave a column, and returns where the next column begins.
    fn place_channel(&mut self, column: usize, x: usize) -> usize {
        let items = self.columns.stacks[column].iter().map(|&item| &self.columns.items[item]);
        let links: Vec<usize> = items.flat_map(|item| item.right.iter().copied()).collect();
        let routed = channel::route(&links.iter().map(|&link| self.rows.ends[link]).collect::<Vec<_>>());
        let follows_nodes = column.is_multiple_of(2);
        let has_arrowhead = links.iter().any(|&link| self.columns.direction(link) != EdgeDirection::Rightward);
        let first_track = x + usize::from(follows_nodes && (has_arrowhead || self.margin > 0));
        for (&link, turns) in links.iter().zip(routed.turns) {
            self.turns[link] = turns.into_iter().map(|(track, y)| Point { x: first_track + track, y }).collect();
        }
        first_track + routed.tracks + usize::from(!follows_nodes)
    }

    /// Returns the corners of a link, from left to right.
    fn corners(&self, link: usize) -> Vec<Point> {
        let mut y = self.rows.ends[link].0;
        self.turns[link]
            .iter()
            .flat_map(|&turn| [Point { x: turn.x, y: std::mem::replace(&mut y, turn.y) }, turn])
            .collect()
    }

    /// Returns the points of a link whose left end is at a node. The first point is the cell just right of that node.
    /// The corners of the link follow.
    fn departure(&self, link: usize) -> Vec<Point> {
        let node_box = self.boxes[self.columns.links[link].left];
        [vec![Point { x: node_box.corner.x + node_box.width, y: self.rows.ends[link].0 }], self.corners(link)].concat()
    }

    fn route(&self, edge: usize) -> Route {
        let (direction, links) = self.columns.edges[edge].clone();
        let (first, last) = (links.start, links.end - 1);
        let (begins, ends) = self.spans[self.columns.items[self.columns.links[first].right].column];
        let mut points = self.departure(first);
        if direction == EdgeDirection::Loop {
            points.extend([first, last].map(|link| Point { x: ends - 1, y: self.rows.ends[link].1 }));
            points.extend(self.departure(last).into_iter().rev());
        } else {
            points.extend(links.skip(1).flat_map(|link| self.corners(link)));
            points
                .push(Point { x: self.boxes[self.columns.links[last].right].corner.x - 1, y: self.rows.ends[last].1 });
        }
        if direction == EdgeDirection::Leftward {
            points.reverse();
        }
        points.dedup();
        let label = Point { x: begins + 1 + self.margin, y: self.rows.ends[first].1 };
        Route {
            points,
            label,
            leaves_leftward: direction == EdgeDirection::Leftward,
            enters_leftward: direction != EdgeDirection::Rightward,
        }
    }
}

#[cfg(test)]
mod tests {
    use rustc_hash::FxHashMap;

    use super::*;
    use crate::draw::{Arrow, Shape};
    use crate::solve::MoveStatus;

    fn random_figure(seed: u64) -> Figure {
        let mut rng = fastrand::Rng::with_seed(seed);
        let nodes = rng.usize(1..10);
        let edges = rng.usize(0..22);
        let mut arrow = |_| Arrow {
            highlight: None,
            from: rng.usize(..nodes),
            to: rng.usize(..nodes),
            label: "9".repeat(rng.usize(..5)),
            status: MoveStatus::Survives,
        };
        Figure {
            shapes: vec![Shape::default(); nodes],
            arrows: (0..edges).map(&mut arrow).collect(),
            ..Figure::default()
        }
    }

    fn covers(node_box: &NodeBox, at: Point) -> bool {
        (node_box.corner.x..node_box.corner.x + node_box.width).contains(&at.x)
            && (node_box.corner.y..node_box.corner.y + node_box.height).contains(&at.y)
    }

    fn beside(at: Point, leftward: bool) -> Point {
        Point { x: if leftward { at.x - 1 } else { at.x + 1 }, ..at }
    }

    #[test]
    fn every_edge_can_be_followed_to_an_arrowhead_and_a_label_of_its_own() {
        for (seed, spacing) in (0..600).zip([Spacing::Compact, Spacing::Roomy].into_iter().cycle()) {
            let figure = random_figure(seed);
            let layout = Layout::new(&figure, &vec![3; figure.shapes.len()], spacing);
            // For each cell, the edges that use it, and whether each runs through it horizontally or vertically.
            let mut users: FxHashMap<Point, Vec<(usize, bool, bool)>> = FxHashMap::default();
            for (edge, (route, arrow)) in layout.routes.iter().zip(&figure.arrows).enumerate() {
                assert!(route.points.windows(2).all(|leg| leg[0].x == leg[1].x || leg[0].y == leg[1].y), "seed {seed}");
                let inner: Vec<Point> = route.cells().collect();
                let (tail, head) =
                    (beside(inner[0], !route.leaves_leftward), beside(inner[inner.len() - 1], route.enters_leftward));
                assert!(
                    covers(&layout.boxes[arrow.from], tail) && covers(&layout.boxes[arrow.to], head),
                    "seed {seed}"
                );
                for trio in [&[tail], &inner[..], &[head]].concat().windows(3) {
                    assert!(
                        !layout.boxes.iter().any(|node_box| covers(node_box, trio[1])),
                        "seed {seed}: through a node"
                    );
                    users.entry(trio[1]).or_default().push((edge, trio[0].y == trio[2].y, trio[0].x == trio[2].x));
                }
            }
            for (edge, (route, arrow)) in layout.routes.iter().zip(&figure.arrows).enumerate() {
                let label = (route.label.x - 1..route.label.x + arrow.label.len()).map(|x| Point { x, ..route.label });
                for cell in label.chain(route.points.last().copied()) {
                    assert_eq!(users[&cell], [(edge, true, false)], "seed {seed}: a label or an arrowhead is shared");
                }
            }
            for (cell, users) in &users {
                for [a, b] in itertools::Itertools::array_combinations(users.iter()) {
                    let is_crossing = (a.1 && b.2) || (a.2 && b.1);
                    let is_fan =
                        figure.arrows[a.0].from == figure.arrows[b.0].from && cell.x < layout.routes[a.0].label.x;
                    assert!(is_crossing || is_fan, "seed {seed}: edges {a:?} and {b:?} merge at {cell:?}");
                }
            }
        }
    }
}
