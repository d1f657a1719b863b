//! A layout that shows a whole graph's shape, however large it is: a grid as a grid, a tree as a tree, a long chain in rows.

mod fit;
mod lattice;
mod network;
mod placement;
mod stress;
mod untangle;

pub(crate) use self::fit::Growth;
pub(crate) use self::fit::{Fitted, Grain, fit};
pub(crate) use self::placement::Placement;
