//! Exports a game as a file in any format, and the solver's results as pictures and documents.
//!
//! A picture is made in up to three steps:
//!
//! 1. `figures` and `results` build a `Figure`, which is a graph of shapes and arrows without positions.
//! 2. `plots` lays out a figure, a map or a table as a `Plot`, which is a list of lines, boxes and texts with
//!    coordinates.
//! 3. `picture` writes the plot as SVG or `TikZ`.
//!
//! DOT is written directly from a figure. `request` chooses the steps for what the user asked for, and `documents`
//! combines plots and text into notes, worksheets and slides.

#[cfg(feature = "tui")]
pub(crate) mod documents;
mod dot;
mod figures;
mod picture;
mod plots;
#[cfg(feature = "explorer")]
mod request;
#[cfg(feature = "explorer")]
mod results;
#[cfg(feature = "explorer")]
mod style;
mod write;

#[cfg(feature = "explorer")]
pub(crate) use figures::{arena_figure, edge_label, shape};
#[cfg(feature = "tui")]
pub(crate) use plots::variation::variation_plot;
#[cfg(feature = "explorer")]
pub(crate) use plots::{
    map::MapPlot, space::PictureSpace, table::Table, table::TableCell, tree::MiniMaps, whole_view::arena_plot_within,
};
#[cfg(feature = "explorer")]
pub use request::ExportError;
#[cfg(feature = "explorer")]
pub(crate) use request::{ExportSubject, export};
#[cfg(feature = "explorer")]
pub(crate) use results::{product_move_status, product_shape, walks_in_words, without_node_name};
#[cfg(feature = "explorer")]
pub(crate) use style::{PictureStyle, players_with_costs};
pub use write::write;
#[cfg(feature = "explorer")]
pub(crate) use write::write_plot;
