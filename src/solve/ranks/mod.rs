//! Solves a game one rank after another. A *rank* is one pass of finding regrets and deleting the worse strategies.
//!
//! The module `driver` has the loop over the ranks, which can be paused after any step. The modules `arena` (for games
//! on graphs) and `matrix` do the work inside a rank.
//!
//! The library function `solve` runs the loop to its end. The module `explain` instead runs it step by step, and uses
//! the stored results to answer the user's questions.

pub(crate) mod any_game;
pub(crate) mod arena;
pub(crate) mod driver;
pub(crate) mod matrix;
pub(crate) mod rank;
pub(crate) mod stages;
