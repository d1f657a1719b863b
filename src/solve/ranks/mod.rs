//! Solves a game one rank after another. A *rank* is one pass of finding regrets and deleting the worse strategies.
//!
//! `driver` has the loop, which can be paused after any step. `arena` and `matrix` do the work inside a rank. The
//! library's `solve` runs the loop to its end, and the `explain` layer records its steps. The user's questions are
//! answered from the data that the loop keeps.

pub(crate) mod any_game;
pub(crate) mod arena;
pub(crate) mod driver;
pub(crate) mod matrix;
pub(crate) mod rank;
pub(crate) mod stages;
