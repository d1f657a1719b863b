//! Calculates extra facts about a solved game, which are needed only to explain the result.
//!
//! For example, these modules count strategies, compare decision rules, and find the moves that cause a regret. The
//! interactive explorer and the command line use them. They are built only with the Cargo feature `explorer`.

pub(crate) mod count;
pub(crate) mod criteria;
pub(crate) mod incoming_moves;
pub(crate) mod matrix_baselines;
pub(crate) mod pinned;
mod product;
pub(crate) mod queries;
