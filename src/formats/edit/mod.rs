//! Edits a game by changing the text of its file. The terminal interface uses this for every edit, and then reads the
//! game from the new text.
//!
//! An edit first changes a plain tree of the file's values, which the module `tree` defines. Then the module `patch`
//! applies the differences to the text. Comments, key order and encoding are kept wherever the edit does not affect
//! them.

mod amounts;
mod arena;
mod change;
mod decoded_file;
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

pub(crate) use super::game_file::map::costs::WalkerAction;
pub(crate) use arena::{ArenaEdit, can_have_amounts};
pub(crate) use change::{Edit, GameForm, apply, is_own_format, self_contained};
pub(crate) use file::{EditResult, SideEffect};
pub(crate) use map::{MapEdit, MapText, TilePlace};
pub(crate) use matrix::MatrixEdit;
pub(crate) use source::Source;
