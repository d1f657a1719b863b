//! The algorithms, one a file, named as `docs/algorithms.md` names them.
//!
//! Each long one is a struct that does a step's work at a call.

pub(crate) mod arena;
pub(crate) mod control;
pub(crate) mod matrix;
pub(crate) mod method;
pub(crate) mod ranks;
pub(crate) mod report;
pub(crate) mod solution;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod verify;

pub use arena::strategy::{Memory, Strategy};
pub use control::Limit;
pub use solution::{Engine, Options, Solution, Status, minimize_regret, solve};
pub use verify::{Verdict, verify};
