//! Reads and writes the web page's links and drafts, which describe what is on screen.
//!
//! Both have the form of a URL fragment (the part after `#`), such as `game=centipede&step=5`.
//!
//! A *link* is for sharing with other users. A *draft* is stored in the browser's tab, and restores the screen after a
//! reload. So a draft also holds the user's unsaved changes to the game file, and the user's score in practice
//! exercises.

mod fields;
mod follow;
mod read;
mod score;
mod write;

pub(super) use self::follow::follow;
pub(super) use self::read::{Link, LinkSource, PracticePosition};
pub(super) use self::write::{CompressionCache, ScreenDescription};
