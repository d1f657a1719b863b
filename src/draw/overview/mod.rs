//! The overview layout, which shows the shape of a whole graph of any size. `Diagram` is its entry point.
//!
//! A grid is drawn as a grid, and a tree as a tree. A long, narrow graph is folded into several rows.
//!
//! The module `placement` recognises the shape and gives each node a position. The module `fit` then scales the
//! positions to the available space.

mod fit;
mod lattice;
mod network;
mod placement;
mod stress;
mod untangle;

pub(crate) use self::fit::{DetailLevel, FittedOverview, TreeDirection, fit};
pub(crate) use self::placement::Placement;
