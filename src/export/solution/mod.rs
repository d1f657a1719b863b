//! Pictures of a solved game: what survives a rank, a player's product, a marked strategy, and a matrix's regrets.
//!
//! The rest of `export` draws only the game itself. This module also needs the layer `explain`, so it is built only
//! with the feature `explorer`.

pub(crate) mod regrets;
pub(crate) mod request;
pub(crate) mod results;
pub(crate) mod space;
pub(crate) mod style;
pub(crate) mod table;
pub(crate) mod tree;
