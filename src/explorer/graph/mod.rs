//! Draws graphs with terminal characters. The Arena, Product and Timeline panes call this module.
//!
//! There are three kinds of drawing:
//!
//! - `picture` lays out a small graph, or part of a large graph, with all its names and labels. The module `paint` then
//!   draws that layout.
//! - `tree` draws such a graph as a tree, which needs less room. Some nodes then appear more than once.
//! - `overview` fits a whole graph of any size into one pane, with less detail.

mod line_grid;
mod lines;
mod looks;
mod neighbourhood;
mod overview;
mod paint;
mod picture;
mod shades;
mod sketch;
mod tree;

pub(crate) use self::line_grid::LineGrid;
pub(crate) use self::lines::position;
pub(crate) use self::looks::{EdgeLook, GraphScene, MoveSign, NodeLook, NodeState, Stroke};
pub(crate) use self::neighbourhood::{DrawnMove, Excerpt, Neighbourhood, is_small_enough_for_detail};
pub(crate) use self::overview::Overview;
pub(crate) use self::paint::paint;
pub(crate) use self::picture::{GraphPicture, node_text};
pub(crate) use self::shades::LOCATOR_SIZE;
pub(crate) use self::tree::{Occurrence, TreePicture, unfold};
