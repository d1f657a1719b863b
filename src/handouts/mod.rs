//! Makes class material: notes to read, slides, and worksheets.
//!
//! - The module `outline` solves a game and chooses the steps to explain.
//! - The modules `notes` and `slides` present those steps. They use the same texts and pictures as the terminal
//!   interface.
//! - The module `worksheet` makes exercises, and the module `print` draws the game of each exercise.
//! - The module `documents` writes all of these as Markdown, HTML or LaTeX.

pub(crate) mod documents;
mod notes;
mod outline;
pub(crate) mod print;
mod slides;
mod summary;
pub(crate) mod worksheet;

pub(crate) use notes::{Pictures, markdown_notes, notes};
pub(crate) use outline::RunOutline;
pub(crate) use slides::slides;
