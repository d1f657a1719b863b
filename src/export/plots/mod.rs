//! Lays out graphs, maps, tables and charts as plots.
//!
//! A `Plot` is a list of lines, boxes and texts with coordinates. It does not depend on a file format, and `picture`
//! can write it as SVG or `TikZ`.

pub(crate) mod floor;
pub(crate) mod graph;
mod labels;
pub(crate) mod layers;
pub(crate) mod matrix;
mod node_box;
#[cfg(feature = "explorer")]
pub(crate) mod regrets;
#[cfg(feature = "explorer")]
pub(crate) mod room;
pub(crate) mod table;
#[cfg(feature = "explorer")]
pub(crate) mod tree;
#[cfg(feature = "tui")]
pub(crate) mod variation;
