//! The ranks of a game, worked out as far as they are asked for.

pub(crate) mod either;
pub(crate) mod iterate;
