//! The algorithms, one a file, named as `docs/algorithms.md` names them.
//!
//! Each long one is a struct that does a step's work at a call. The explorer makes those calls one at a time, and
//! [`solve`] makes them in a loop.

pub(crate) mod alternatives;
pub(crate) mod answer;
pub(crate) mod attractor;
pub(crate) mod backward;
pub(crate) mod baselines;
pub(crate) mod best;
mod budgets;
pub(crate) mod control;
pub(crate) mod count;
pub(crate) mod delete;
pub(crate) mod dichotomy;
pub(crate) mod fate;
pub(crate) mod iterate;
pub(crate) mod levels;
pub(crate) mod matrix;
pub(crate) mod matrix_baselines;
pub(crate) mod minmax;
pub(crate) mod order;
pub(crate) mod outcomes;
pub(crate) mod position;
pub(crate) mod product;
mod queue;
pub(crate) mod ranks;
pub(crate) mod search;
mod share;
pub(crate) mod solution;
pub(crate) mod stage;
pub(crate) mod strategy;
pub(crate) mod sweep;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod tree;
pub(crate) mod values;
pub(crate) mod verify;
pub(crate) mod viewpoint;

pub use control::Limit;
pub use iterate::Engine;
pub use solution::{Options, Solution, Status, minimize_regret, solve};
pub use strategy::{Memory, Strategy};
pub use verify::{Verdict, verify};
