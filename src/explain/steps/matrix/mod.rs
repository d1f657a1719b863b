//! The steps of a run on a matrix, which is a game given as a table.
//!
//! `record` records the solver's steps, and `run` tells what is known at a given step. `sentences`, `ideas` and `side`
//! write the text that the user reads. `heat_map` prepares the data for a heat map of a large table.

pub(crate) mod heat_map;
pub(crate) mod ideas;
pub(crate) mod record;
pub(crate) mod run;
pub(super) mod sentences;
pub(crate) mod side;

pub(super) use self::run::MatrixRun as Run;
