//! Questions about a solved game that the solver itself never asks.
//!
//! The explorer and the command line use these to explain a result. They count strategies, compare decision criteria,
//! and find the play behind a regret. The module is built only with the feature `explorer`.

pub(crate) mod count;
pub(crate) mod criteria;
pub(crate) mod incoming_moves;
pub(crate) mod matrix_baselines;
pub(crate) mod pinned;
mod product;
pub(crate) mod queries;
