//! Makes class material: notes to read, slides, and worksheets.
//!
//! `outline` solves a game and chooses the steps to explain, and `notes` and `slides` write them out. Their text is the
//! same as the explorer shows, and their pictures are exported from the explorer's panes. `worksheet` makes exercises,
//! and `print` draws their games. `documents` writes all of these as Markdown, HTML or LaTeX.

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
