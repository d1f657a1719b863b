//! Provides the solver's intermediate values as data for scripts. An example is the cost that a player can guarantee
//! from each node.

pub(crate) mod rows;
