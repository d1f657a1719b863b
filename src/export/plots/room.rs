//! The space that a picture may take, and the layout of a graph that uses it best.

use super::layers::layered_plot;
use super::tree::{NodeMaps, NotePlace, Tree};
use crate::draw::{Corners, Figure, Plot};
use crate::game::Coordinates;

/// The size of the largest plot whose text can still be read when the plot is shrunk into its place.
#[derive(Clone, Copy)]
pub(crate) struct Room {
    pub size: Coordinates,
    /// The shares of that size to try first. A smaller plot is enlarged, so its text is easier to read.
    shares: &'static [f64],
}

impl Room {
    /// Its text has at least 6.5 points across an A4 page.
    pub const PAGE: Self = Self { size: [780.0, 640.0], shares: &[0.75, 1.0] };
    /// Its text has at least 18 pixels on a slide of 1280 by 720.
    #[cfg(feature = "tui")]
    pub const SLIDE: Self = Self { size: [700.0, 246.0], shares: &[0.65, 0.8, 0.9, 1.0] };

    pub const fn of_size(size: Coordinates) -> Self {
        Self { size, shares: &[1.0] }
    }

    /// Returns the room for a part of a graph. The part can be made smaller, so it need not have the smallest text.
    pub fn for_excerpt(self) -> Self {
        Self::of_size([self.size[0] * 0.88, self.size[1].min(400.0) * 0.92])
    }

    /// Draws a figure as a tree or in layers. Returns `None` if neither fits.
    ///
    /// A tree is the easier to read, unless it has to repeat a node that has moves.
    pub fn graph_plot(self, figure: &Figure, maps: Option<NodeMaps>) -> Option<Plot> {
        let tree = Tree::new(figure, maps);
        let layered = || maps.is_none().then(|| layered_plot(figure)).filter(|plot| plot.fits(self.size));
        // A map makes its node tall already.
        let notes = &[NotePlace::UnderName, NotePlace::BesideName][usize::from(maps.is_some())..];
        let as_tree = || {
            itertools::iproduct!(self.shares, notes, [Corners::Avoided, Corners::Allowed])
                .find_map(|(share, &notes, corners)| tree.plot(notes, corners, self.size.map(|side| side * share)))
        };
        if tree.repeats_a_choice() { layered().or_else(as_tree) } else { as_tree().or_else(layered) }
    }
}
