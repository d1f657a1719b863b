//! Further facts about a game and its surviving strategies, beyond the regrets.
//!
//! Examples are the outcomes, the status of each move, and the results of other ideas of
//! rational play. The explanations and the command line report these facts.

pub(crate) mod baselines;
pub(crate) mod coverage;
pub(crate) mod move_status;
pub(crate) mod outcomes;
mod viewpoint_values;
