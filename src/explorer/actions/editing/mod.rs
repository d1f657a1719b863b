//! The edit mode, in which the user builds and changes a game with keys.
//!
//! `mode.rs` receives each key. Depending on the kind of game, it passes the key to `arena.rs` (a graph), `matrix.rs`
//! (a table) or `map.rs` (a grid of tiles). `settings.rs` handles the game's name, players and parameters.

mod arena;
mod map;
mod matrix;
mod mode;
mod settings;

pub(super) use arena::submit_for_arena;
pub(super) use map::{resize_map, submit_sign};
pub(super) use matrix::{leave_cell, submit_for_matrix};
pub(super) use mode::{act_while_editing, start_editing, type_into_game};
pub(super) use settings::{ask_for_setting, open_settings, submit_setting};
