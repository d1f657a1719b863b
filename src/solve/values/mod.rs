//! Provides the solver's intermediate values, such as each node's best case and worst case, as data for scripts.

pub(crate) mod rows;
