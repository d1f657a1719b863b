//! The code that changes the explorer's state in response to keys, clicks and other events.
//!
//! Start with `input.rs`, which receives each event and turns a key into an `Action`. `perform.rs` then passes the
//! action to the file for its topic.

mod changes;
mod comparing;
mod editing;
pub(crate) mod files;
pub(crate) mod homework;
pub(crate) mod input;
pub(crate) mod leaving;
pub(crate) mod lessons;
pub(crate) mod own_lessons;
pub(crate) mod perform;
pub(crate) mod prompts;
mod saving;
pub(crate) mod sheets;
mod typing;
mod varying;
mod views;
