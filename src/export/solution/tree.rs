//! Draws a graph as a tree. The input is a `Figure`, which has a `Shape` for each node and an `Arrow` for each move.
//! The output is a `Plot`, a drawing with coordinates.
//!
//! First the graph is *unfolded*: a node is drawn once for each move that enters it. Each of these drawings is an
//! *occurrence* of the node. Only the first occurrence has children, and the later ones are *repeats*.
//!
//! Then `draw::TreeLayout` fits the tree into the available space. If the game is played on a map of tiles, each node
//! can contain a small picture of that map.

use itertools::Itertools;
use rustc_hash::FxHashSet;

use crate::draw::{
    Arrow, CHARACTER_WIDTH, Colour, Element, Figure, LineCorners, Plot, Point, Shape, TreeLayout, TreeNode,
    TreeSpacing, Visibility, rounded, text_cells, to_f64, unfold,
};
use crate::export::plots::node_box::{outlines, stacked_text, text_colour};
use crate::game::{Coordinates, NodeId, TileMap};

/// The size of one cell of the layout, in the plot's units.
const CELL: Coordinates = [CHARACTER_WIDTH, 18.0];
const MARGIN: f64 = 4.0;
/// The space between boxes in neighbouring rows.
const ROW_GAP: f64 = 3.0;
/// The maximum width and height of the small map inside a node.
const MAP_SIDE: f64 = 100.0;
/// The maximum side length of a tile in the small map.
const LARGEST_TILE: f64 = 11.5;
/// The mark after the name of a repeat. It tells the reader that the node's moves are drawn elsewhere.
const REPEAT_MARK: &str = " ↺";

/// Where to put a node's note, which is a second text such as its value. A note under the name makes the tree narrower.
/// A note beside the name makes the tree less tall.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum NotePlace {
    UnderName,
    BesideName,
}

/// The data for drawing a small map inside each node, which shows where the walkers (the players' pieces) stand.
#[derive(Clone, Copy)]
pub(crate) struct MiniMaps<'a> {
    pub tile_map: &'a TileMap,
    /// For each shape of the figure, the matching node of the game's own graph. That node says where the walkers stand.
    pub origins: &'a [NodeId],
}

impl MiniMaps<'_> {
    fn tile_side(self) -> f64 {
        let (columns, rows) = self.tile_map.size();
        (MAP_SIDE / to_f64(columns.max(rows))).min(LARGEST_TILE)
    }

    fn size(self) -> Coordinates {
        <[usize; 2]>::from(self.tile_map.size()).map(|tiles| to_f64(tiles) * self.tile_side())
    }

    /// Draws the small map for one node. `shape` is the index of the node's shape, and `corner` is the map's top left
    /// corner.
    fn picture(self, shape: usize, corner: Coordinates) -> Vec<Element> {
        let (map, side) = (self.tile_map, self.tile_side());
        let at = |(column, row): (usize, usize), by: f64| {
            [corner[0] + (to_f64(column) + by) * side, corner[1] + (to_f64(row) + by) * side]
        };
        let mut elements = vec![Element::Rectangle(corner, self.size(), Colour::Shade(0.25))];
        let tile = |place| Element::Rectangle(at(place, 0.04), [side * 0.92; 2], Colour::Shade(0.0));
        elements.extend(map.tiles.iter().map(|open| tile(open.place)));
        let standing = map.walkers.iter().filter_map(|walker| Some((map.place(self.origins[shape], walker)?, walker)));
        for (place, walkers) in standing.into_group_map().into_iter().sorted() {
            // The letters of walkers on the same tile are written side by side.
            let letters = walkers.iter().copied().map(TileMap::start_sign).collect();
            let colour = if let [alone] = walkers[..] { Colour::Player(alone) } else { Colour::Ink };
            elements.push(Element::Text(at(place, 0.47), letters, colour));
        }
        elements
    }
}

/// One place in the tree where a node is drawn. It holds the index of the node's shape, and the index of the arrow that
/// enters it.
type Occurrence = unfold::Occurrence<usize, usize>;

/// A drawn tree, with a measure of how hard it is to read.
pub(crate) struct TreePlot {
    pub plot: Plot,
    /// The number of nodes where the tree continues downward instead of to the right. Each such bend makes the tree
    /// harder to follow.
    pub bends: usize,
}

/// A figure that has been unfolded into a tree, but not yet laid out.
pub(crate) struct UnfoldedTree<'a> {
    figure: &'a Figure,
    maps: Option<MiniMaps<'a>>,
    occurrences: Vec<Occurrence>,
}

impl<'a> UnfoldedTree<'a> {
    /// Unfolds a figure into a tree, starting from its first shape.
    pub fn new(figure: &'a Figure, maps: Option<MiniMaps<'a>>) -> Self {
        let ends = |arrow: usize| (figure.arrows[arrow].from, figure.arrows[arrow].to);
        let mut occurrences = unfold::unfold(0..figure.shapes.len(), 0..figure.arrows.len(), ends);
        // `REPEAT_MARK` says that the node's moves are drawn elsewhere. A node without moves does not need that mark.
        let has_moves: FxHashSet<usize> = figure.arrows.iter().map(|arrow| arrow.from).collect();
        for occurrence in &mut occurrences {
            occurrence.is_repeat &= has_moves.contains(&occurrence.node);
        }
        Self { figure, maps, occurrences }
    }

    /// Returns whether a node that has moves is drawn more than once.
    pub fn repeats_a_choice(&self) -> bool {
        self.occurrences.iter().any(|occurrence| occurrence.is_repeat)
    }

    /// Returns the shape to draw for an occurrence.
    fn shape(&self, occurrence: &Occurrence) -> Shape {
        let mut shape = self.figure.shapes[occurrence.node].clone();
        shape.name += if occurrence.is_repeat { REPEAT_MARK } else { "" };
        // Two kinds of occurrence take their look from the arrow that enters them: a repeat, and a node where no player
        // moves. Such an occurrence is faded if its arrow can no longer be used. It keeps the node's highlight if its
        // own arrow is highlighted, or if no arrow into the node is highlighted.
        let entry = occurrence.entry.map(|entry| &self.figure.arrows[entry.1]);
        if let Some(entry) = entry.filter(|_| occurrence.is_repeat || shape.owner.is_none()) {
            let is_highlighted = |arrow: &Arrow| arrow.highlight == Some(Colour::Highlight);
            shape.is_faded |= !entry.status.is_in_play();
            shape.at_step.is_highlighted &= is_highlighted(entry)
                || !self.figure.arrows.iter().any(|other| other.to == occurrence.node && is_highlighted(other));
        }
        shape
    }

    /// Returns the size of a node's box, in cells of the layout.
    fn size(&self, shape: &Shape, notes: NotePlace) -> Point {
        let (name, note) = (text_cells(&shape.text()), shape.note_cells());
        let text = match notes {
            NotePlace::UnderName => Point { x: name.max(note) + 2, y: 2 },
            NotePlace::BesideName => Point { x: name + note + usize::from(note > 0) + 2, y: 1 },
        };
        let map = self.maps.map_or([0; 2], |maps| [0, 1].map(|axis| rounded(maps.size()[axis] / CELL[axis] + 0.7)));
        Point { x: text.x.max(map[0] + 2).max(4), y: text.y + map[1] }
    }

    /// Lays out and draws the tree. Returns `None` if the tree is larger than `max_size`.
    pub fn plot(&self, notes: NotePlace, corners: LineCorners, max_size: Coordinates) -> Option<TreePlot> {
        let shapes = self.occurrences.iter().map(|occurrence| self.shape(occurrence)).collect_vec();
        let node = |(occurrence, shape): (&Occurrence, &Shape)| TreeNode {
            size: self.size(shape, notes),
            parent: occurrence.entry.map(|entry| entry.0),
            // A deleted move gets the mark `×` before its label. Always reserve space for that mark, so that the layout
            // stays the same when a move is deleted.
            label_width: occurrence.entry.map_or(0, |entry| match text_cells(&self.figure.arrows[entry.1].label) {
                0 => 0,
                cells => cells + 2,
            }),
        };
        let nodes = self.occurrences.iter().zip(&shapes).map(node).collect_vec();
        let [x, y] = [0, 1].map(|axis| rounded((max_size[axis] - 2.0 * MARGIN) / CELL[axis] - 0.5));
        let layout = TreeLayout::fit(&nodes, TreeSpacing::Labelled, corners, Point { x, y })?;
        let areas =
            layout.corners.iter().zip(&nodes).map(|(&corner, node)| BoxArea::new(corner, node.size)).collect_vec();
        let (mut moves, mut boxes) = (Vec::new(), Vec::new());
        for ((occurrence, shape), &area) in self.occurrences.iter().zip(&shapes).zip(&areas) {
            match occurrence.entry.map(|(parent, arrow)| (areas[parent], &self.figure.arrows[arrow])) {
                Some((parent, arrow)) if self.figure.shows(arrow) => {
                    let (points, label) = branch(parent, area, arrow.text(), arrow.colour());
                    let (colour, is_thick) = (arrow.colour(), arrow.highlight.is_some());
                    moves.push((
                        arrow.drawing_order(),
                        Element::Line { has_head: true, points, colour, status: arrow.status, is_thick },
                    ));
                    boxes.extend(label);
                }
                None if shape.at_step.visibility != Visibility::Hidden => {}
                _ => continue,
            }
            boxes.extend(self.node(occurrence.node, shape, area, notes));
        }
        let steps_down = |occurrence: &Occurrence| {
            let (parent, _) = occurrence.entry?;
            Some(parent)
                .filter(|&parent| layout.branches[parent].as_ref().is_some_and(|branch| branch.enters_from_above))
        };
        let bends = self.occurrences.iter().filter_map(steps_down).unique().count();
        let plot = Plot {
            title: self.figure.title.clone(),
            caption: format!("{} {}", self.figure.caption, self.note_on_repeats()).trim().to_owned(),
            size: [to_f64(layout.size.x) * CELL[0] + 2.0 * MARGIN, to_f64(layout.size.y) * CELL[1] + 2.0 * MARGIN],
            elements: moves.into_iter().sorted_by_key(|line| line.0).map(|line| line.1).chain(boxes).collect(),
        };
        Some(TreePlot { plot, bends })
    }

    /// Returns a sentence for the caption that explains repeated nodes, or an empty string if none is needed.
    fn note_on_repeats(&self) -> &'static str {
        let is_bare_game =
            self.figure.shapes.iter().all(|shape| shape.note.is_empty() && !shape.at_step.is_highlighted);
        if self.repeats_a_choice() {
            "A node marked ↺ is a repeat, and its moves are drawn elsewhere."
        } else if is_bare_game && self.occurrences.len() > self.figure.shapes.len() {
            "A node that several moves lead to is drawn several times."
        } else {
            ""
        }
    }

    fn node(&self, index: usize, shape: &Shape, BoxArea { corner, size }: BoxArea, notes: NotePlace) -> Vec<Element> {
        let mut elements = outlines(shape, corner, size);
        let (middle, text_rows) = (corner[0] + size[0] / 2.0, if notes == NotePlace::UnderName { 2.0 } else { 1.0 });
        let text_height = text_rows * CELL[1] - ROW_GAP;
        let y = corner[1] + text_height / 2.0 + if self.maps.is_some() { 2.0 } else { -0.5 };
        if notes == NotePlace::UnderName || shape.note_cells() == 0 {
            elements.extend(stacked_text(shape, [middle, y]));
        } else {
            let note_width = to_f64(shape.note_cells() + 1) * CELL[0];
            let text = |x, text| Element::Text([x, y], text, text_colour(shape));
            elements.push(text(middle - note_width / 2.0, shape.text()));
            elements.push(text(corner[0] + size[0] - note_width.midpoint(CELL[0]), shape.note.clone()));
        }
        if let Some(maps) = self.maps {
            let [width, height] = maps.size();
            elements.extend(
                maps.picture(index, [middle - width / 2.0, corner[1] + (size[1] + text_height - height) / 2.0]),
            );
        }
        elements
    }
}

/// The top left corner and the size of a node's box, in the plot's units.
#[derive(Clone, Copy)]
struct BoxArea {
    corner: Coordinates,
    size: Coordinates,
}

impl BoxArea {
    fn new(corner: Point, size: Point) -> Self {
        Self {
            corner: [MARGIN + to_f64(corner.x) * CELL[0], MARGIN + to_f64(corner.y) * CELL[1] + ROW_GAP / 2.0],
            size: [to_f64(size.x) * CELL[0], to_f64(size.y) * CELL[1] - ROW_GAP],
        }
    }
}

/// Returns the points of the line from a parent to its child, and the elements that draw the line's label.
fn branch(parent: BoxArea, child: BoxArea, text: String, colour: Colour) -> (Vec<Coordinates>, Vec<Element>) {
    let middle = |area: BoxArea| area.corner[1] + area.size[1] / 2.0;
    let (stem, [left, top]) = ([parent.corner[0] + 2.0 * CELL[0], middle(parent)], child.corner);
    if left < stem[0] {
        return (vec![stem, [stem[0], top]], vec![Element::Label([stem[0] + 5.0, top - CELL[1]], text, colour)]);
    }
    let (y, is_level) = (middle(child), top < middle(parent));
    let start = if is_level { parent.corner[0] + parent.size[0] } else { stem[0] };
    let points = if is_level { vec![[start, y], [left, y]] } else { vec![stem, [start, y], [left, y]] };
    let length = to_f64(text_cells(&text)) * CELL[0];
    let label = if text.is_empty() {
        Vec::new()
    } else if child.size[1] > CELL[1] {
        vec![Element::Label([start + 5.0, y - 9.0], text, colour)]
    } else {
        // The boxes are only one row high, so there is no room above the line. Draw the label on the line instead.
        vec![
            Element::Rectangle([start + 5.0, y - 6.0], [length, 12.0], Colour::Shade(0.0)),
            Element::Text([start + 5.0 + length / 2.0, y - 0.5], text, colour),
        ]
    };
    (points, label)
}
