//! Lays out graphs, maps, tables and charts as plots.
//!
//! A `Plot` is a list of lines, boxes and texts with coordinates. It does not depend on a file format. The module
//! `picture` can write it as SVG or `TikZ`.

mod labels;
pub(crate) mod layers;
pub(crate) mod map;
pub(crate) mod matrix;
pub(super) mod node_box;
pub(crate) mod table;
pub(crate) mod whole_view;
