//! Draws a graph in columns (layers) from left to right, with one box for each node.
//!
//! The input is a `Figure`, a graph without positions. The output is a `Plot`, a drawing with coordinates.
//!
//! `draw::Layout` arranges the graph in character cells, as it does for the terminal. This module converts those cells
//! to the coordinates of the plot.

use itertools::Itertools;

use super::node_box::{outlines, stacked_text};
use crate::draw::{
    Arrow, CHARACTER_WIDTH, Colour, Element, Figure, Layout, NodeBox, Plot, Point, Route, Shape, Spacing, Visibility,
    text_cells, to_f64,
};
use crate::game::Coordinates;
use crate::solve::MoveStatus;

/// The size of one cell of the layout, in the plot's units.
const CELL: Coordinates = [CHARACTER_WIDTH, 16.0];
/// The space on the left for the arrow that points to the start node.
const MARGIN: f64 = 22.0;
/// The space above and below each box, which keeps boxes in neighbouring rows apart.
const INSET: f64 = 7.0;

/// Lays out and draws a figure.
///
/// A figure can have hidden nodes, which a later picture will show. They are not drawn, but they keep their space, so
/// that the other nodes have the same places in both pictures.
pub(crate) fn layered_plot(figure: &Figure) -> Plot {
    let widths = figure.shapes.iter().map(|shape| text_cells(&shape.text()).max(shape.note_cells()).max(2));
    // The layout measures a label by counting its characters, but the characters of the plot's font differ in width. So
    // we give the layout a label of spaces instead, which is about as wide as the real label.
    let blank = |arrow: &Arrow| Arrow { label: " ".repeat(text_cells(&arrow.label)), ..*arrow };
    let measured = Figure { arrows: figure.arrows.iter().map(blank).collect(), ..figure.clone() };
    let layout = Layout::new(&measured, &widths.collect_vec(), Spacing::Roomy);
    let arrows = figure.arrows.iter().zip(&layout.routes).filter(|(arrow, _)| figure.shows(arrow));
    let arrows = arrows.sorted_by_key(|(arrow, _)| arrow.drawing_order());
    let nodes =
        figure.shapes.iter().zip(&layout.boxes).filter(|(shape, _)| shape.at_step.visibility != Visibility::Hidden);
    Plot {
        title: figure.title.clone(),
        caption: figure.caption.clone(),
        size: [to_f64(layout.width) * CELL[0] + MARGIN + INSET, to_f64(layout.height) * CELL[1] + INSET],
        elements: arrows
            .flat_map(|(arrow, route)| edge(arrow, route))
            .chain(nodes.flat_map(|(shape, block)| node(shape, block)))
            .collect(),
    }
}

fn corner_of(cell: Point) -> Coordinates {
    [MARGIN + to_f64(cell.x) * CELL[0], to_f64(cell.y) * CELL[1] + INSET / 2.0]
}

fn middle_of(cell: Point) -> Coordinates {
    let [x, y] = corner_of(cell);
    [x + CELL[0] / 2.0, y + CELL[1] / 2.0]
}

/// Returns the line and the label of a move.
fn edge(arrow: &Arrow, route: &Route) -> [Element; 2] {
    // A route lists the cells where an arrow starts, turns and ends. It starts and ends in the cells next to the two
    // nodes. Extend it by half a cell at each end, so that it touches the nodes.
    let mut points = route.points.iter().copied().dedup().map(middle_of).collect_vec();
    let moved = |[x, y]: Coordinates, is_leftward| [x + CELL[0] * if is_leftward { -0.5 } else { 0.5 }, y];
    let (tail, head) =
        (moved(points[0], !route.leaves_leftward), moved(points[points.len() - 1], route.enters_leftward));
    points = [tail].into_iter().chain(points).chain([head]).collect();
    let is_corner = |&(before, _, after): &(&Coordinates, &Coordinates, &Coordinates)| {
        (0..2).all(|axis| (before[axis] - after[axis]).abs() > 0.01)
    };
    let corners = points.iter().tuple_windows().filter(is_corner).map(|(_, &corner, _)| corner);
    let (colour, [x, y]) = (arrow.colour(), middle_of(route.label));
    [
        Element::Line {
            has_head: true,
            points: [tail].into_iter().chain(corners).chain([head]).collect(),
            colour,
            status: arrow.status,
            is_thick: arrow.highlight.is_some(),
        },
        Element::Label([x - 1.5 * CELL[0], y - 8.0], arrow.text(), colour),
    ]
}

fn node(shape: &Shape, block: &NodeBox) -> Vec<Element> {
    let [left, top] = corner_of(block.corner);
    let size = [to_f64(block.width) * CELL[0], to_f64(block.height) * CELL[1] - 2.0 * INSET];
    let first_port = top + 1.5 * CELL[1];
    let entrance = shape.is_start.then(|| Element::Line {
        has_head: true,
        points: vec![[left - MARGIN + 5.0, first_port], [left, first_port]],
        colour: Colour::Ink,
        status: MoveStatus::Survives,
        is_thick: false,
    });
    let centre = [left + size[0] / 2.0, top + INSET + size[1] / 2.0];
    [outlines(shape, [left, top + INSET], size), entrance.into_iter().collect(), stacked_text(shape, centre)].concat()
}
