//! Graphs in a terminal: a `picture` shows part of one in detail, a `tree` does so in less room, and an
//! `overview` shows all of one.

mod lines;
mod looks;
mod neighbourhood;
mod overview;
mod paint;
mod picture;
mod shades;
mod sketch;
mod tree;
mod wires;

pub(crate) use self::looks::{EdgeLook, NodeLook, Scene, Sign, Spot, Stroke};
pub(crate) use self::neighbourhood::{DrawnMove, Excerpt, Surroundings, is_drawable};
pub(crate) use self::overview::Overview;
pub(crate) use self::paint::paint;
pub(crate) use self::picture::{Picture, node_text};
pub(crate) use self::shades::LOCATOR;
pub(crate) use self::tree::{Occurrence, TreePicture, unfold};
pub(crate) use self::wires::Wires;
