//! Links and drafts. Both describe what is on screen in the form of the part of an address after `#`.
//!
//! A link is for other people. A draft stays in the browser's tab, and brings the screen back after a reload. So it
//! also holds the unsaved versions of the text, and the score of practice.

mod fields;
mod follow;
mod read;
mod score;
mod write;

pub(super) use self::follow::follow;
pub(super) use self::read::{Link, PlaceInPractice, Trust};
pub(super) use self::write::{Location, Packer};
