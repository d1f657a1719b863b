//! The whole views, as pictures to export.

pub(crate) mod floor;
pub(crate) mod graph;
mod labels;
#[cfg(feature = "explorer")]
pub(crate) mod map_product;
pub(crate) mod matrix;
#[cfg(feature = "explorer")]
pub(crate) mod regrets;
#[cfg(feature = "tui")]
pub(crate) mod variation;
