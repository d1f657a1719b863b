//! The explorer: the interactive program that shows, step by step, how a game is solved.
//!
//! A host (the terminal or the web page) passes in a key press. `keys` turns the key into an action, and `actions`
//! carries it out by changing the state. `open` holds the state of the open game, and `state` holds the rest. Then
//! `panes` and `graph` draw the screen. Drawing never changes the state.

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
