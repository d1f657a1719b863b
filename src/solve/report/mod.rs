//! Calculates further facts about a solved game, in addition to the regrets.
//!
//! Examples are the players' final costs, the moves that were deleted, and the results of classic methods such as
//! backward induction. The explanations and the command line report these facts.

pub(crate) mod baselines;
pub(crate) mod coverage;
pub(crate) mod move_status;
pub(crate) mod outcomes;
mod viewpoint_values;
