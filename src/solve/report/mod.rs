//! What can be read off a game and its survivors.

pub(crate) mod baselines;
pub(crate) mod count;
pub(crate) mod coverage;
pub(crate) mod fate;
pub(crate) mod matrix_baselines;
pub(crate) mod outcomes;
pub(crate) mod structure;
