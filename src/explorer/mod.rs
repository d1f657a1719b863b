//! The explorer: the interactive program that shows, step by step, how a game is solved.
//!
//! The terminal or the web page passes in each key press, which is then handled in three stages:
//!
//! 1. The module `keys` turns the key into an action.
//! 2. The module `actions` carries the action out by changing the state. The state of the open game is in the module
//!    `open`, and all other state is in the module `state`.
//! 3. The modules `panes` and `graph` draw the screen. Drawing never changes the state.

pub(crate) mod actions;
mod fill;
pub(crate) mod frame;
pub(crate) mod graph;
pub(crate) mod host;
mod keyboard;
pub(crate) mod keys;
pub(crate) mod limits;
mod memo;
pub(crate) mod open;
pub(crate) mod panes;
pub(crate) mod state;
#[cfg(test)]
mod tests;
pub(crate) mod theme;
