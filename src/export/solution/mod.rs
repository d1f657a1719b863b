//! Draws the solver's results for a game: the moves that remain, the regrets, and a chosen strategy.
//!
//! The rest of the module `export` draws only the game itself. This module also needs the module `explain`, so it is
//! built only with the Cargo feature `explorer`.

pub(crate) mod regrets;
pub(crate) mod request;
pub(crate) mod results;
pub(crate) mod space;
pub(crate) mod style;
pub(crate) mod table;
pub(crate) mod tree;
