//! A whole run as notes or as slides. The sentences are the run's own, and the pictures are the panes'.

mod notes;
mod outline;
mod slides;
mod summary;

pub(crate) use notes::{Pictures, markdown_notes, notes};
pub(crate) use outline::Outline;
pub(crate) use slides::slides;
