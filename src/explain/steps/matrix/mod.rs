//! The solver's steps on a matrix, which is a game given as a table.
//!
//! - The module `record` records the steps, and the module `run` tells what is known at a given step.
//! - The modules `sentences`, `ideas` and `side` write the text that the user reads.
//! - The module `heat_map` prepares the data for a heat map of a large table.

pub(crate) mod heat_map;
pub(crate) mod ideas;
pub(crate) mod record;
pub(crate) mod run;
pub(super) mod sentences;
pub(crate) mod side;

pub(super) use self::run::MatrixRun as Run;
