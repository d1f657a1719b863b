//! Lays out graphs, maps, tables and charts as plots.
//!
//! A `Plot` is a list of lines, boxes and texts with coordinates. It does not depend on a file format, and `picture`
//! can write it as SVG or `TikZ`.

mod labels;
pub(crate) mod layers;
pub(crate) mod map;
pub(crate) mod matrix;
mod node_box;
#[cfg(feature = "explorer")]
pub(crate) mod regrets;
#[cfg(feature = "explorer")]
pub(crate) mod space;
pub(crate) mod table;
#[cfg(feature = "explorer")]
pub(crate) mod tree;
#[cfg(feature = "tui")]
pub(crate) mod variation;
pub(crate) mod whole_view;
