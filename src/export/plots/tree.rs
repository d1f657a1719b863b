//! The product of a map, as the Product pane draws it: a tree whose nodes are small pictures of the walkers.

use itertools::Itertools;

use crate::draw::{
    CHARACTER_WIDTH, Colour, Corners, Element, Figure, Plot, Point, Shape, TreeLayout, TreeNode, TreeSpacing, real,
    rounded,
};
use crate::game::text::width;
use crate::game::words::bracketed;
use crate::game::{Coordinates, Floor, NodeId};
use crate::solve::Fate;

/// A cell of the layout, in points.
const CELL: Coordinates = [CHARACTER_WIDTH, 14.0];
/// The most cells across and down. It is a page wide, and TeX allows no length above 16,383 points.
const ROOM: Point = Point { x: super::graph::PAGE.x, y: 800 };
/// The longer side of a node's picture, and the largest that a tile gets, in points.
const PICTURE_SIDE: f64 = 84.0;
const LARGEST_TILE: f64 = 12.0;
/// The cells between a node's left edge and its picture, which leave room for the moves that go down.
const PICTURE_INDENT: usize = 3;

/// One drawing of a node: the first, or one more for each further move that enters it.
struct Occurrence {
    node: usize,
    /// The occurrence that leads here, and the arrow by which it does.
    entry: Option<(usize, usize)>,
    text: String,
}

/// A product's arrows are in the order of their tails, and its nodes in the order in which those arrows reach them.
fn unfold(figure: &Figure) -> Vec<Occurrence> {
    let text = |shape: &Shape, is_repeat: bool| {
        let star = if shape.target.is_some() { "★" } else { "" };
        let again = if is_repeat && shape.owner.is_some() { ", again" } else { "" };
        format!("{}{star} {}{again}", bracketed(&shape.name, shape.owner), shape.note)
    };
    let mut occurrences = vec![Occurrence { node: 0, entry: None, text: text(&figure.shapes[0], false) }];
    let mut first_occurrences = vec![0];
    for (index, arrow) in figure.arrows.iter().enumerate() {
        let is_repeat = arrow.to < first_occurrences.len();
        first_occurrences.extend((!is_repeat).then_some(occurrences.len()));
        let entry = Some((first_occurrences[arrow.from], index));
        occurrences.push(Occurrence { node: arrow.to, entry, text: text(&figure.shapes[arrow.to], is_repeat) });
    }
    occurrences
}

fn middle(cell: Point) -> Coordinates {
    [(real(cell.x) + 1.5) * CELL[0], (real(cell.y) + 1.0) * CELL[1]]
}

/// Returns a text that begins in a cell, on a white ground that hides the line under it.
fn text_from(cell: Point, text: String, colour: Colour) -> [Element; 2] {
    let ([x, y], length) = (middle(cell), real(width(&text)) * CELL[0]);
    let left = x - CELL[0] / 2.0;
    [
        Element::Block([left, y - CELL[1] / 2.0], [length, CELL[1]], Colour::Shade(0.0)),
        Element::Text([left + length / 2.0, y], text, colour),
    ]
}

/// Returns the picture of where the walkers stand at a node of the arena.
fn picture(floor: &Floor, node: NodeId, corner: Coordinates, side: f64) -> Vec<Element> {
    let at = |(column, row): (usize, usize), by: f64| {
        [corner[0] + (real(column) + by) * side, corner[1] + (real(row) + by) * side]
    };
    let mut elements = floor
        .tiles
        .iter()
        .map(|tile| Element::Block(at(tile.place, 0.0), [side * 0.95; 2], Colour::Shade(0.12)))
        .collect_vec();
    let standing =
        floor.walkers.iter().filter_map(|walker| Some((floor.place(node, walker)?, walker))).into_group_map();
    for (place, walkers) in standing.into_iter().sorted() {
        // Walkers who share a tile stand side by side.
        let [x, y] = at(place, 0.45);
        let letter = |(index, &walker): (usize, _)| {
            let shift = (real(index) - real(walkers.len() - 1) / 2.0) * CELL[0];
            Element::Text([x + shift, y], Floor::start_sign(walker).to_string(), Colour::Of(walker))
        };
        elements.extend(walkers.iter().enumerate().map(letter));
    }
    elements
}

/// `origins` has the arena's node for each of the figure's shapes. Returns `None` if the tree is too large.
pub(crate) fn map_product_plot(figure: &Figure, floor: &Floor, origins: &[NodeId]) -> Option<Plot> {
    let (occurrences, (columns, rows)) = (unfold(figure), floor.size());
    let side = (PICTURE_SIDE / real(columns.max(rows))).min(LARGEST_TILE);
    let [across, down] = [(columns, 0), (rows, 1)].map(|(tiles, axis)| rounded(real(tiles) * side / CELL[axis]) + 1);
    let label = |arrow: usize| format!("{}{}", figure.arrows[arrow].mark(), figure.arrows[arrow].label);
    let node = |shown: &Occurrence| TreeNode {
        size: Point { x: width(&shown.text).max(PICTURE_INDENT + across), y: 1 + down },
        parent: shown.entry.map(|entry| entry.0),
        label_width: shown.entry.map_or(0, |entry| width(&label(entry.1))),
    };
    let layout =
        TreeLayout::fit(&occurrences.iter().map(node).collect_vec(), TreeSpacing::Labelled, Corners::Allowed, ROOM)?;
    let (mut lines, mut texts) = (Vec::new(), Vec::new());
    for ((shown, &corner), branch) in occurrences.iter().zip(&layout.corners).zip(&layout.branches) {
        if let Some(((_, arrow), branch)) = shown.entry.zip(branch.as_ref()) {
            let fate = figure.arrows[arrow].fate;
            let legs = branch.points.iter().copied().map(middle).tuple_windows().with_position();
            lines.extend(legs.map(|(position, (from, to))| {
                let has_head = matches!(position, itertools::Position::Last | itertools::Position::Only);
                Element::Line { ends: [from, to], colour: Colour::of_move(fate), fate, has_head, is_thick: false }
            }));
            texts.extend(text_from(Point { x: branch.mark.x + 1, ..branch.mark }, label(arrow), Colour::of_move(fate)));
        }
        let shape = &figure.shapes[shown.node];
        texts.extend(text_from(
            corner,
            shown.text.clone(),
            if shape.is_faded { Colour::Faded } else { shape.owner.map_or(Colour::Ink, Colour::Of) },
        ));
        let [x, y] = middle(Point { x: corner.x + PICTURE_INDENT, ..corner });
        texts.extend(picture(floor, origins[shown.node], [x, y + CELL[1] * 0.6], side));
    }
    // Surviving moves go on top, so that a shared stem is solid.
    lines.sort_by_key(|line| matches!(line, Element::Line { fate: Fate::Survives, .. }));
    Some(Plot {
        title: figure.title.clone(),
        caption: figure.caption.clone(),
        size: middle(layout.size),
        elements: [lines, texts].concat(),
    })
}
