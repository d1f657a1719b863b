//! Changes to the text of a game.
//!
//! An edit changes a plain `tree` of the file's values. Then `patch` carries the differences over to the text, so that the
//! comments, the order and the encoding stay as they are wherever the edit did not touch them.

mod amounts;
mod arena;
mod change;
mod file;
mod listing;
mod matrix;
mod patch;
mod print;
mod source;
mod tree;

pub(crate) use arena::ArenaEdit;
pub(crate) use change::{Edit, apply, is_own_format, self_contained};
pub(crate) use file::{Edited, Remark};
pub(crate) use matrix::MatrixEdit;
pub(crate) use source::Source;
