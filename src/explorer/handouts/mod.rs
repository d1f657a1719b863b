//! Turns a whole run into class material: notes to read, or slides. A run is the recorded steps of solving one game.
//!
//! The text is the same as the explorer shows at each step, and the pictures are exported from the explorer's panes.
//! `regret explain` calls this module.

mod notes;
mod outline;
mod slides;
mod summary;

pub(crate) use notes::{Pictures, markdown_notes, notes};
pub(crate) use outline::RunOutline;
pub(crate) use slides::slides;
