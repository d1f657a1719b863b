//! Draws a graph, or part of one, as a tree. A tree needs less room than the layout of the `picture` module.
//!
//! If three moves lead to a node, the tree shows that node three times. Each appearance is called an *occurrence*. The
//! Product pane and the Timeline pane use this module.

use itertools::Itertools;
use ratatui::layout::{Rect, Size};

use super::line_grid::LineGrid;
use super::lines::position;
use super::looks::EdgeLook;
use super::neighbourhood::{DrawnMove, Excerpt};
use crate::draw::{LineCorners, Point, TreeLayout, TreeNode, TreeSpacing, unfold};
use crate::explorer::frame::{Frame, indented, row, to_cells};
use crate::explorer::theme::highlighted;
use crate::game::NodeId;
use crate::game::text::width;

/// One appearance of a graph's node in the tree.
pub(crate) type Occurrence = unfold::Occurrence<NodeId, DrawnMove>;

/// Turns the nodes and moves of `excerpt` into trees, by a breadth-first search. Returns the occurrences, with each
/// parent before its children.
pub(crate) fn unfold(excerpt: &Excerpt) -> Vec<Occurrence> {
    unfold::unfold(excerpt.nodes.iter().copied(), excerpt.links.iter().copied(), |link| (link.from, link.to))
}

/// The occurrences that `unfold` returned, together with their layout on screen.
pub(crate) struct TreePicture {
    pub occurrences: Vec<Occurrence>,
    /// The size of each occurrence, in cells.
    sizes: Vec<Point>,
    /// For each occurrence, the label of the move that enters it.
    labels: Vec<String>,
    layout: TreeLayout,
    spacing: TreeSpacing,
}

impl TreePicture {
    /// Lays out the occurrences in `room`. Returns `None` if they do not fit.
    ///
    /// `corners` lists the settings to try, in order. Each setting says whether the lines should avoid corners or may
    /// have them. The first layout that fits is used.
    pub fn fit(
        occurrences: Vec<Occurrence>,
        spacing: TreeSpacing,
        corners: &[LineCorners],
        room: Size,
        size: impl FnMut(&Occurrence) -> Point,
        mut label: impl FnMut(DrawnMove) -> String,
    ) -> Option<Self> {
        let sizes = occurrences.iter().map(size).collect_vec();
        let labels =
            occurrences.iter().map(|shown| shown.entry.map(|entry| label(entry.1)).unwrap_or_default()).collect_vec();
        let node = |(shown, &size, label): (&Occurrence, &Point, &String)| TreeNode {
            size,
            parent: shown.entry.map(|entry| entry.0),
            label_width: width(label),
        };
        let nodes = itertools::izip!(&occurrences, &sizes, &labels).map(node).collect_vec();
        let room = Point { x: room.width.into(), y: room.height.into() };
        let layout = corners.iter().find_map(|&corners| TreeLayout::fit(&nodes, spacing, corners, room))?;
        Some(Self { occurrences, sizes, labels, layout, spacing })
    }

    pub fn width(&self) -> u16 {
        to_cells(self.layout.size.x)
    }

    /// Draws the moves, centred in `inside`. Returns the area of each occurrence, where the caller should draw the
    /// node.
    pub fn paint_moves(&self, frame: &mut Frame, inside: Rect, look: impl Fn(DrawnMove) -> EdgeLook) -> Vec<Rect> {
        let size = Size::new(self.width(), to_cells(self.layout.size.y));
        let area = Rect::new(
            inside.x + (inside.width - size.width) / 2,
            inside.y + (inside.height - size.height) / 2,
            size.width,
            size.height,
        );
        let moves = itertools::izip!(&self.occurrences, &self.layout.branches, &self.labels)
            .filter_map(|(shown, branch, label)| Some((look(shown.entry?.1), branch.as_ref()?, label)))
            .sorted_by_key(|(look, ..)| look.stroke)
            .collect_vec();
        let mut grid = LineGrid::new();
        for (look, branch, _) in &moves {
            grid.add(&branch.points, look.stroke, look.ink);
        }
        grid.cells().for_each(|(cell, glyph, ink)| frame.put(position(area, cell), glyph, frame.theme.style(ink)));
        for (look, branch, label) in moves {
            if let Some(&end) = branch.points.last().filter(|_| self.spacing == TreeSpacing::Labelled) {
                frame.put(
                    position(area, end),
                    if branch.enters_from_above { "▼" } else { "▶" },
                    frame.theme.style(look.ink),
                );
            }
            if let Some((mark, ink)) = look.mark {
                frame.put(position(area, branch.mark), mark.glyph(), frame.theme.style(ink));
            }
            let style = highlighted(frame.theme.selected(look.ink, look.is_selected), look.is_mentioned);
            frame.write(indented(row(area, branch.mark.y), branch.mark.x + 1), label, style);
        }
        let area_of = |(&corner, size): (&Point, &Point)| {
            Rect::from((position(area, corner), Size::new(to_cells(size.x), to_cells(size.y))))
        };
        self.layout.corners.iter().zip(&self.sizes).map(area_of).collect()
    }
}
