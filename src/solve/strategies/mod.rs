//! Tests, compares and simulates individual strategies.
//!
//! The module `evaluator` compares a strategy with three others:
//!
//! - a strategy with the least regret;
//! - the *safest* strategy, whose worst result is as good as possible;
//! - the *hopeful* strategy, which aims for the best possible result.
//!
//! The module `rollout` simulates a game in which one player follows a strategy. The module `written` converts
//! strategies to and from the contents of strategy files.

pub(super) mod arena;
pub(crate) mod evaluation;
pub(crate) mod evaluator;
mod matrix;
pub(crate) mod plays;
pub(crate) mod rollout;
mod written;
