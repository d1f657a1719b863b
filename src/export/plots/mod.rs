//! Graphs, maps and tables as plots, which every vector format can draw.

pub(crate) mod floor;
pub(crate) mod graph;
mod labels;
pub(crate) mod layers;
#[cfg(feature = "explorer")]
pub(crate) mod map_product;
pub(crate) mod matrix;
mod node_box;
#[cfg(feature = "explorer")]
pub(crate) mod regrets;
#[cfg(feature = "tui")]
pub(crate) mod variation;
