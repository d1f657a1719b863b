//! Graphs as pictures: what to draw, and where on a grid of cells it goes.
//!
//! The detailed layout is layered, left to right. Each edge has a row of its own for its label and a port of its own for its
//! arrowhead. Two edges share cells only where they cross at right angles, or in the fan that leaves one node.

mod channel;
mod columns;
mod diagram;
mod figure;
mod layout;
mod overview;
mod plot;
mod real;
mod rows;
#[cfg(feature = "explorer")]
mod tree;

#[cfg(feature = "explorer")]
pub(crate) use diagram::Connection;
pub(crate) use diagram::Diagram;
#[cfg(feature = "explorer")]
pub(crate) use figure::{Anchor, ShapeAtStep};
pub(crate) use figure::{Arrow, Figure, Fill, Shape, Visibility};
pub(crate) use layout::{Layout, NodeBox, Point, Route};
#[cfg(feature = "explorer")]
pub(crate) use overview::{Fitted, Placement};
pub(crate) use overview::{Grain, Growth};
pub(crate) use plot::{CHARACTER_WIDTH, Colour, Element, Outline, Plot, text_cells};
#[cfg(feature = "explorer")]
pub(crate) use real::level;
pub(crate) use real::{real, rounded};
pub(crate) use rows::Spacing;
#[cfg(feature = "explorer")]
pub(crate) use tree::{Corners, TreeLayout, TreeNode, TreeSpacing};
