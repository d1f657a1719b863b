//! Exports a game as a file in any format, and the solver's results as pictures.
//!
//! A picture is made in up to three steps:
//!
//! 1. `figures` and `solution` build a `Figure`, which is a graph of shapes and arrows without positions.
//! 2. `plots` lays out a figure, a map or a table as a `Plot`, which is a list of lines, boxes and texts with
//!    coordinates.
//! 3. `picture` writes the plot as SVG or `TikZ`.
//!
//! DOT is written directly from a figure. `solution` draws the solver's results, and its `request` chooses the steps
//! for what the user asked for.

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
