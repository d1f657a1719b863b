//! The space that a picture may take, and the layout of a graph that uses it best.

use super::layers::layered_plot;
use super::tree::{NodeMaps, NotePlace, Tree, TreePlot};
use crate::draw::{Corners, Figure, Plot, real};
use crate::game::Coordinates;

/// Text that is this many times the smallest size is large enough.
const MOST_ENLARGEMENT: f64 = 1.35;
/// A tree with one more bend, or a denser style, is as good as one whose text is smaller by this factor.
const FLAW: f64 = 0.88;

/// The size of the largest plot whose text can still be read when the plot is shrunk into its place.
#[derive(Clone, Copy)]
pub(crate) struct Room {
    pub size: Coordinates,
    /// The shares of that size to try. A smaller plot is enlarged, so its text is easier to read.
    shares: &'static [f64],
}

impl Room {
    /// Its text has at least 6.5 points across an A4 page.
    pub const PAGE: Self = Self { size: [780.0, 640.0], shares: &[0.75, 1.0] };
    /// Its text has at least 18 pixels on a slide of 1280 by 720.
    #[cfg(feature = "tui")]
    pub const SLIDE: Self = Self { size: [700.0, 246.0], shares: &[0.74, 0.82, 0.9, 1.0] };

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
            let rated = |(share, &notes, corners): (&f64, &NotePlace, Corners)| {
                let TreePlot { plot, bends } = tree.plot(notes, corners, self.size.map(|side| side * share))?;
                let enlargement = (0..2).map(|axis| self.size[axis] / plot.size[axis]).fold(MOST_ENLARGEMENT, f64::min);
                let flaws = bends.min(4)
                    + usize::from(notes == NotePlace::BesideName)
                    + usize::from(corners == Corners::Allowed);
                Some((enlargement * FLAW.powf(real(flaws)), plot))
            };
            let trees =
                itertools::iproduct!(self.shares, notes, [Corners::Avoided, Corners::Allowed]).filter_map(rated);
            trees.max_by(|first, second| first.0.total_cmp(&second.0)).map(|best| best.1)
        };
        if tree.repeats_a_choice() { layered().or_else(as_tree) } else { as_tree().or_else(layered) }
    }
}
