//! Provides the solver's intermediate values as data for scripts. An example is the lowest and the highest cost from
//! each node.

pub(crate) mod rows;
