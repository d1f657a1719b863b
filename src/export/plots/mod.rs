//! Graphs, maps and tables as plots, which every vector format can draw.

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
