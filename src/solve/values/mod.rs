//! Provides the solver's intermediate values, such as each node's best case and worst case, as data for scripts.
//!
//! `rows` has the library's public types. `table` puts them in one form for the command line and Python.

pub(crate) mod rows;
