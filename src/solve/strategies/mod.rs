//! Tests one strategy, and compares it with the least-regret, the safest and the hopeful strategy.

mod arena;
pub(crate) mod evaluation;
pub(crate) mod evaluator;
mod matrix;
#[cfg(feature = "explorer")]
pub(crate) mod pinned;
pub(crate) mod plays;
pub(crate) mod rollout;
mod written;
