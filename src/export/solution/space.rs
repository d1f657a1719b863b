//! Describes the space for a picture on a page or a slide, and chooses the layout of a graph that uses the space best.

use super::tree::{MiniMaps, NotePlace, TreePlot, UnfoldedTree};
use crate::draw::{Figure, LineCorners, Plot, to_f64};
use crate::export::plots::layers::layered_plot;
use crate::game::Coordinates;

/// The enlargement above which larger text does not improve a layout's score.
const MAX_ENLARGEMENT: f64 = 1.35;
/// The factor by which each flaw lowers a tree layout's score. A flaw is a bend, or a denser style that is harder to
/// read.
const FLAW_PENALTY: f64 = 0.88;

/// The space for a picture, given as the size of the largest plot whose text is still readable when scaled to fit.
#[derive(Clone, Copy)]
pub(crate) struct PictureSpace {
    pub size: Coordinates,
    /// The fractions of `size` for which to try a layout. A smaller plot is enlarged to fit, so its text is easier to
    /// read.
    fractions: &'static [f64],
}

impl PictureSpace {
    /// The space on an A4 page. Text is at least 6.5 points high when the plot is scaled to the page's width.
    pub const PAGE: Self = Self { size: [780.0, 640.0], fractions: &[0.75, 1.0] };
    /// The space on a slide of 1280 by 720. Text is at least 18 pixels high.
    pub const SLIDE: Self = Self { size: [700.0, 246.0], fractions: &[0.74, 0.82, 0.9, 1.0] };

    pub const fn of_size(size: Coordinates) -> Self {
        Self { size, fractions: &[1.0] }
    }

    /// Returns a smaller space, for drawing only a part of a graph. The part can be chosen to fit, so its text can be
    /// larger than the minimum.
    pub fn for_excerpt(self) -> Self {
        Self::of_size([self.size[0] * 0.88, self.size[1].min(400.0) * 0.92])
    }

    /// Draws a figure as a tree or in layers. Returns `None` if neither layout fits.
    ///
    /// A tree is easier to read, so it is preferred unless it must repeat a node that has moves. Several tree layouts
    /// are tried, and a heuristic score of text size and flaws picks the best. With `maps`, each node contains a small
    /// map and only a tree is possible.
    pub fn graph_plot(self, figure: &Figure, maps: Option<MiniMaps>) -> Option<Plot> {
        let tree = UnfoldedTree::new(figure, maps);
        let layered = || maps.is_none().then(|| layered_plot(figure)).filter(|plot| plot.fits(self.size));
        // A node with a small map is already tall, so its note always goes beside its name.
        let notes = &[NotePlace::UnderName, NotePlace::BesideName][usize::from(maps.is_some())..];
        let as_tree = || {
            let rated = |(share, &notes, corners): (&f64, &NotePlace, LineCorners)| {
                let TreePlot { plot, bends } = tree.plot(notes, corners, self.size.map(|side| side * share))?;
                let enlargement = (0..2).map(|axis| self.size[axis] / plot.size[axis]).fold(MAX_ENLARGEMENT, f64::min);
                let flaws = bends.min(4)
                    + usize::from(notes == NotePlace::BesideName)
                    + usize::from(corners == LineCorners::Allowed);
                Some((enlargement * FLAW_PENALTY.powf(to_f64(flaws)), plot))
            };
            let trees = itertools::iproduct!(self.fractions, notes, [LineCorners::Avoided, LineCorners::Allowed])
                .filter_map(rated);
            trees.max_by(|first, second| first.0.total_cmp(&second.0)).map(|best| best.1)
        };
        if tree.repeats_a_choice() { layered().or_else(as_tree) } else { as_tree().or_else(layered) }
    }
}
