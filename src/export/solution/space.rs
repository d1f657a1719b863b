//! Describes the space that a picture has on a page or a slide. Also chooses the best layout for a graph in that space.
//!
//! A `Figure` is a graph without positions. A `Plot` is a finished drawing, whose text always has the same size in the
//! plot's own units. The plot is scaled to fit its area on the page. So a plot that is fewer units wide and high can be
//! enlarged more, and its text is easier to read.
//!
//! Each possible tree layout gets a score, and the one with the highest score is chosen.

use super::tree::{MiniMaps, NotePlace, TreePlot, UnfoldedTree};
use crate::draw::{Figure, LineCorners, Plot, to_f64};
use crate::export::plots::layers::layered_plot;
use crate::game::Coordinates;

/// The largest enlargement that raises the score of a layout.
///
/// A small plot is enlarged to fill the space. Its text then becomes larger, so it gets a higher score. Enlarging it by
/// more than this factor adds nothing to the score.
const MAX_ENLARGEMENT: f64 = 1.35;
/// The score of a tree layout is multiplied by this factor for each flaw. A flaw is something that makes the tree
/// harder to read, such as a branch that turns downward, or a crowded style.
const FLAW_PENALTY: f64 = 0.88;

/// The space for a picture.
#[derive(Clone, Copy)]
pub(crate) struct PictureSpace {
    /// The width and the height of the largest plot that can be used. They are in the units of a `Plot`'s coordinates,
    /// in which a character is about 6.5 units wide. A larger plot would have to shrink so much that its text could not
    /// be read.
    pub size: Coordinates,
    /// The size limits to try for a tree layout, as fractions of the field `size`. A lower limit can give a more
    /// compact plot, which can then be enlarged more.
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

    /// Returns a space with a lower size limit, for drawing only a part of a graph.
    ///
    /// The caller draws as many nodes as fit within the limit, so the plot gets fewer nodes. The area on the page stays
    /// the same. So the plot can be enlarged more, and its text is easier to read.
    pub fn for_excerpt(self) -> Self {
        Self::of_size([self.size[0] * 0.88, self.size[1].min(400.0) * 0.92])
    }

    /// Draws a figure as a tree, or as a graph whose nodes are in columns (`layered_plot`). Returns `None` if neither
    /// layout fits.
    ///
    /// A tree is easier to read, so it is usually preferred. But if several moves enter a node, a tree must draw that
    /// node several times. If such a node also has moves that leave it, the columns are preferred.
    ///
    /// Several tree layouts are tried, and the one with the highest score is used.
    ///
    /// If `maps` is given, the game is played on a map of tiles, and each node contains a small picture of that map.
    /// Only a tree can show these pictures.
    pub fn graph_plot(self, figure: &Figure, maps: Option<MiniMaps>) -> Option<Plot> {
        let tree = UnfoldedTree::new(figure, maps);
        let layered = || maps.is_none().then(|| layered_plot(figure)).filter(|plot| plot.fits(self.size));
        // A node's note (such as its value) can go under its name or beside it. A node with a small map is already
        // tall, so its note always goes beside the name.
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
