//! Tests, compares and simulates individual strategies.
//!
//! `evaluator` compares a strategy with three others. They are a strategy of least regret, the *safest* strategy, which
//! has the best worst case, and the *hopeful* strategy, which aims for the best case. `rollout` plays a strategy
//! against an opponent. `written` converts strategies for their files.

pub(super) mod arena;
pub(crate) mod evaluation;
pub(crate) mod evaluator;
mod matrix;
pub(crate) mod plays;
pub(crate) mod rollout;
mod written;
