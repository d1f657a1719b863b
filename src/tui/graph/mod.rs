//! Graphs in a terminal.

mod neighbourhood;
mod paint;
mod picture;

pub(crate) use self::neighbourhood::{DrawnMove, Excerpt, is_drawable};
pub(crate) use self::paint::{EdgeLook, NodeLook, Stroke, paint};
pub(crate) use self::picture::Picture;
