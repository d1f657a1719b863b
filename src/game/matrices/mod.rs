//! Games in which the players choose at the same time, and the storage of their numbers.

pub(crate) mod amounts;
pub(crate) mod matrix;
pub(crate) mod narrow_ints;
pub(crate) mod opponent;
