//! Exports a game as a file in any format, and the solver's results as pictures.
//!
//! A picture is made in up to three steps:
//!
//! 1. The modules `figures` and `solution` build a `Figure`, which is a graph of boxes and arrows without positions.
//! 2. The module `plots` lays out a figure, a map of tiles or a table. The result is a `Plot`, which is a list of
//!    lines, boxes and texts with coordinates.
//! 3. The module `picture` writes the plot as SVG or `TikZ`.
//!
//! A DOT file needs no positions, so it is written directly from a figure.
//!
//! Start at `solution::request`. It takes the user's request, and chooses which of these steps to run.

mod dot;
mod figures;
mod picture;
mod plots;
#[cfg(feature = "explorer")]
mod solution;
mod write;

pub(crate) use self::figures::{LONGEST_LABEL, arena_figure, shape};
pub(crate) use self::picture::{latex_text, svg, tikz};
pub(crate) use self::plots::{map::MapPlot, table::TableCell, whole_view::arena_plot_within};
#[cfg(feature = "explorer")]
pub use self::solution::request::ExportError;
#[cfg(feature = "explorer")]
pub(crate) use self::solution::{
    request::{ExportSubject, export},
    results::{edge_label, product_move_status, product_shape, walks_in_words, without_node_name},
    space::PictureSpace,
    style::{PictureStyle, players_with_costs},
    table::Table,
    tree::MiniMaps,
};
pub use self::write::write;
pub(crate) use self::write::write_plot;
