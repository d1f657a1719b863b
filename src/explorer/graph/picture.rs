//! An excerpt of a graph with its words and its layout.

use ratatui::layout::Size;
use rustc_hash::FxHashMap;

use super::neighbourhood::{DrawnMove, Excerpt, Surroundings};
use crate::draw::{Anchor, Arrow, Figure, Layout, Shape, Spacing};
use crate::explorer::theme::Theme;
use crate::game::NodeId;
use crate::game::text::{grouped, width};
use crate::game::words::bracketed;
use crate::solve::Fate;

#[derive(Clone)]
pub(crate) struct Picture {
    pub excerpt: Excerpt,
    /// Each shape's name is the whole text of its node.
    pub figure: Figure,
    pub layout: Layout,
    /// The cells kept free after each node's text, for notes that come and go without moving anything.
    note_widths: Vec<usize>,
}

/// `»(A)★`: the start, the owner's brackets, whose target it is, and whether it is cut.
pub(crate) fn node_text(shape: &Shape) -> String {
    let star = shape.target_digits().map(|digits| format!("★{digits}")).unwrap_or_default();
    format!(
        "{}{}{star}{}",
        if shape.is_start { "»" } else { "" },
        bracketed(&shape.name, shape.owner),
        if shape.is_cut { "✂" } else { "" }
    )
}

impl Picture {
    /// As much of the surroundings as fits.
    pub fn filling(surroundings: &Surroundings, room: Size, draw: impl Fn(Excerpt) -> Self) -> Self {
        /// Each try is a layout, and a key press has one frame.
        const MOST_EXTRA_TRIES: usize = 14;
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
        // The next move may have made it too wide, where later ones only make it taller.
        let mut tries = 0;
        for link in links.iter().skip(too_many) {
            if tries == MOST_EXTRA_TRIES || !picture.fits(Size { height: room.height.saturating_sub(1), ..room }) {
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

    /// Compact, until [`Self::spaced`] says otherwise.
    pub fn new(
        excerpt: Excerpt,
        theme: Theme,
        note_width: impl Fn(NodeId) -> usize,
        shape: impl Fn(NodeId) -> Shape,
        label: impl Fn(DrawnMove) -> String,
    ) -> Self {
        let worded = |(&node, &folded): (&NodeId, &usize)| {
            let shape = shape(node);
            let folded = if folded > 0 { format!("…{}", grouped(folded)) } else { String::new() };
            Shape { name: theme.text(&(node_text(&shape) + &folded)).into_owned(), ..shape }
        };
        let place = |node| excerpt.nodes.get_index_of(&node).unwrap_or(0);
        let arrow = |&link: &DrawnMove| Arrow {
            highlight: None,
            from: place(link.from),
            to: place(link.to),
            label: theme.text(&label(link)).into_owned(),
            fate: Fate::Survives,
        };
        let figure = Figure {
            shapes: excerpt.nodes.iter().zip(&excerpt.folded).map(worded).collect(),
            arrows: excerpt.links.iter().map(arrow).collect(),
            ..Figure::default()
        };
        let note_widths = excerpt.nodes.iter().copied().map(note_width).collect();
        Self { excerpt, figure, layout: Layout::default(), note_widths }.spaced(Spacing::Compact)
    }

    /// Lays the picture out again, with its nodes as near as they can be to where they were in an earlier picture.
    pub fn anchored(mut self, anchors: &FxHashMap<NodeId, Anchor>) -> Self {
        if anchors.is_empty() {
            return self;
        }
        self.figure.anchors = self.excerpt.nodes.iter().map(|node| anchors.get(node).copied()).collect();
        self.spaced(Spacing::Compact)
    }

    pub fn spaced(mut self, spacing: Spacing) -> Self {
        // A roomy box has its note on its bottom border.
        let text_width = |(shape, &note): (&Shape, &usize)| {
            if spacing == Spacing::Roomy { width(&shape.name).max(note) } else { width(&shape.name) + note }
        };
        let widths: Vec<usize> = self.figure.shapes.iter().zip(&self.note_widths).map(text_width).collect();
        self.layout = Layout::new(&self.figure, &widths, spacing);
        self
    }

    /// Roomy, if that fits.
    pub fn roomiest(self, room: Size) -> Self {
        // A box takes its note onto its border, and so may be the narrower.
        let has_notes = self.note_widths.iter().any(|&note| note > 1);
        if self.layout.height + 2 > room.height.into() || (!has_notes && self.layout.width + 12 > room.width.into()) {
            return self;
        }
        Some(self.clone().spaced(Spacing::Roomy)).filter(|roomy| roomy.fits(room)).unwrap_or(self)
    }

    pub fn fits(&self, room: Size) -> bool {
        self.layout.width <= room.width.into() && self.layout.height <= room.height.into()
    }
}
