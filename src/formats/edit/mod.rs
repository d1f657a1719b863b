//! Changes to the text of a game.
//!
//! An edit changes a plain `tree` of the file's values. Then `patch` carries the differences over to the text, so that the
//! comments, the order and the encoding stay as they are wherever the edit did not touch them.

mod amounts;
mod arena;
mod change;
mod file;
mod listing;
mod map;
mod matrix;
mod patch;
mod players;
mod print;
mod source;
mod splice;
#[cfg(test)]
mod tests;
mod tree;

pub(crate) use super::game_file::map::tolls::Charge;
pub(crate) use arena::{ArenaEdit, carries_amounts};
pub(crate) use change::{Edit, Form, apply, is_own_format, self_contained};
pub(crate) use file::{Edited, Remark};
pub(crate) use map::{MapEdit, MapText, TilePlace};
pub(crate) use matrix::MatrixEdit;
pub(crate) use source::Source;
