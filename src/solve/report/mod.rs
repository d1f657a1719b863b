//! What can be read off a game and its survivors.

#[cfg(feature = "explorer")]
pub(crate) mod baselines;
#[cfg(feature = "tui")]
pub(crate) mod class;
#[cfg(feature = "explorer")]
pub(crate) mod count;
pub(crate) mod coverage;
#[cfg(feature = "explorer")]
pub(crate) mod criteria;
pub(crate) mod fate;
#[cfg(feature = "explorer")]
pub(crate) mod matrix_baselines;
pub(crate) mod outcomes;
mod products;
#[cfg(feature = "explorer")]
pub(crate) mod structure;
