//! Tests one strategy, and compares it with the least-regret, the safest and the hopeful strategy.

mod arena;
pub(crate) mod evaluation;
pub(crate) mod evaluator;
mod matrix;
pub(crate) mod plays;
mod written;
