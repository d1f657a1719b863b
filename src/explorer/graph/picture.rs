//! Lays out a small graph, or part of a large graph, in detail: with node names and move labels.
//!
//! The nodes and moves to draw are called an *excerpt*. The `neighbourhood` module chooses the excerpt, this module
//! lays it out, and the `paint` module draws it.
//!
//! A *note* is a short text next to a node's name, such as the node's value.

use ratatui::layout::Size;
use rustc_hash::FxHashMap;

use super::neighbourhood::{DrawnMove, Excerpt, Neighbourhood};
use crate::draw::{Anchor, Arrow, Figure, Layout, Shape, Spacing};
use crate::explorer::theme::Theme;
use crate::game::NodeId;
use crate::game::display::bracketed;
use crate::game::text::{width, with_commas};
use crate::solve::MoveStatus;

/// An excerpt of a graph, with its texts and its layout in terminal cells.
#[derive(Clone)]
pub(crate) struct GraphPicture {
    pub excerpt: Excerpt,
    /// The nodes and moves with their texts. The `name` of each node in this figure holds the node's full text, such as
    /// `»(A)★` (see `node_text`).
    pub figure: Figure,
    pub layout: Layout,
    /// For each node, the number of cells reserved for a note. A note can then appear without changing the layout.
    note_widths: Vec<usize>,
}

/// Returns the full text of a node, such as `»(A)★`.
///
/// - `»` marks the start.
/// - The kind of brackets shows which player chooses at the node.
/// - `★` marks a target, where a player stops paying.
/// - `✂` marks a node where the solver stopped following a loop.
pub(crate) fn node_text(shape: &Shape) -> String {
    let star = shape.star().unwrap_or_default();
    format!(
        "{}{}{star}{}",
        if shape.is_start { "»" } else { "" },
        bracketed(&shape.name, shape.owner),
        if shape.is_cut { "✂" } else { "" }
    )
}

impl GraphPicture {
    /// Returns a picture with as many moves of `surroundings` as fit in `room`. `draw` lays out one excerpt.
    ///
    /// This is a heuristic. `surroundings` lists the most important moves first. A binary search finds how many moves
    /// from the start of that list fit. A few of the remaining moves are then tried one at a time.
    ///
    /// The first move is always included, even if it does not fit.
    pub fn largest_fitting(surroundings: &Neighbourhood, room: Size, draw: impl Fn(Excerpt) -> Self) -> Self {
        /// The largest number of moves to try one at a time. It is small because each try computes a layout, and this
        /// function runs on every key press.
        const MAX_EXTRA_TRIES: usize = 14;
        let links = surroundings.links();
        let nearest = |count| draw(surroundings.excerpt(links.iter().take(count)));
        let (mut fitting, mut too_many) = (1, links.len() + 1);
        let mut picture = nearest(fitting);
        while fitting + 1 < too_many {
            let count = fitting.midpoint(too_many);
            match nearest(count) {
                larger if larger.fits(room) => (picture, fitting) = (larger, count),
                _ => too_many = count,
            }
        }
        // If moves are left, the binary search stopped at one that does not fit. Perhaps that move makes the picture
        // too wide. A later move may only make the picture taller, so try some of the later moves too.
        let mut tries = 0;
        for link in links.iter().skip(too_many) {
            if tries == MAX_EXTRA_TRIES || !picture.fits(Size { height: room.height.saturating_sub(1), ..room }) {
                break;
            }
            if [link.from, link.to].iter().any(|end| picture.excerpt.nodes.contains(end)) {
                tries += 1;
                let larger = draw(surroundings.excerpt(picture.excerpt.links.iter().chain([link])));
                picture = if larger.fits(room) { larger } else { picture };
            }
        }
        picture
    }

    /// Lays out an excerpt with compact spacing. `with_spacing` can change the spacing afterwards.
    pub fn new(
        excerpt: Excerpt,
        theme: Theme,
        note_width: impl Fn(NodeId) -> usize,
        shape: impl Fn(NodeId) -> Shape,
        label: impl Fn(DrawnMove) -> String,
    ) -> Self {
        let worded = |(&node, &hidden_moves): (&NodeId, &usize)| {
            let shape = shape(node);
            let hidden_note =
                if hidden_moves > 0 { format!("…{}", with_commas(hidden_moves)) } else { String::new() };
            Shape { name: theme.text(&(node_text(&shape) + &hidden_note)).into_owned(), ..shape }
        };
        let place = |node| excerpt.nodes.get_index_of(&node).unwrap_or(0);
        let arrow = |&link: &DrawnMove| Arrow {
            highlight: None,
            from: place(link.from),
            to: place(link.to),
            label: theme.text(&label(link)).into_owned(),
            status: MoveStatus::Survives,
        };
        let figure = Figure {
            shapes: excerpt.nodes.iter().zip(&excerpt.hidden_move_counts).map(worded).collect(),
            arrows: excerpt.links.iter().map(arrow).collect(),
            ..Figure::default()
        };
        let note_widths = excerpt.nodes.iter().copied().map(note_width).collect();
        Self { excerpt, figure, layout: Layout::default(), note_widths }.with_spacing(Spacing::Compact)
    }

    /// Lays the picture out again. `anchors` holds the nodes' positions in an earlier picture, and each node stays as
    /// close to its position as possible.
    pub fn with_anchors(mut self, anchors: &FxHashMap<NodeId, Anchor>) -> Self {
        if anchors.is_empty() {
            return self;
        }
        self.figure.anchors = self.excerpt.nodes.iter().map(|node| anchors.get(node).copied()).collect();
        self.with_spacing(Spacing::Compact)
    }

    /// Lays the picture out again with the given spacing.
    pub fn with_spacing(mut self, spacing: Spacing) -> Self {
        // With roomy spacing each node has a box, and the note goes on the bottom border instead of after the name.
        let text_width = |(shape, &note): (&Shape, &usize)| {
            if spacing == Spacing::Roomy { width(&shape.name).max(note) } else { width(&shape.name) + note }
        };
        let widths: Vec<usize> = self.figure.shapes.iter().zip(&self.note_widths).map(text_width).collect();
        self.layout = Layout::new(&self.figure, &widths, spacing);
        self
    }

    /// Returns the picture with roomy spacing, which draws a box around each node. If that does not fit in `room`,
    /// returns the picture unchanged.
    pub fn roomy_if_fits(self, room: Size) -> Self {
        // Boxes need extra height and width. If there is clearly no room for that, save the work of computing the
        // layout.
        //
        // The width is tested only if there are no notes. Roomy spacing moves the notes onto the borders of the boxes,
        // so a picture with notes may even become narrower.
        let has_notes = self.note_widths.iter().any(|&note| note > 1);
        if self.layout.height + 2 > room.height.into() || (!has_notes && self.layout.width + 12 > room.width.into()) {
            return self;
        }
        Some(self.clone().with_spacing(Spacing::Roomy)).filter(|roomy| roomy.fits(room)).unwrap_or(self)
    }

    pub fn fits(&self, room: Size) -> bool {
        self.layout.width <= room.width.into() && self.layout.height <= room.height.into()
    }
}
