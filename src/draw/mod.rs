//! Decides where the nodes, edges and labels of a graph go. The terminal interface and the exporters then draw them.
//!
//! Most positions are in *cells*, where a cell is the space of one character. There are three layouts:
//!
//! - `Layout` shows full detail, with the nodes in columns from left to right. Each edge has its own row for its label,
//!   and its own cell for its arrowhead. Edges overlap only where they cross, or where they leave the same node.
//! - `TreeLayout` packs a tree into a small area.
//! - `Diagram` gives an overview of a graph of any size.
//!
//! `Figure` is a graph with its text, before layout. `Plot` is a finished vector picture.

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
pub(crate) mod unfold;

pub(crate) use diagram::{Connection, Diagram};
pub(crate) use figure::{Anchor, Arrow, Figure, Fill, Shape, ShapeAtStep, Visibility};
pub(crate) use layout::{Layout, NodeBox, Point, Route};
pub(crate) use overview::{DetailLevel, FittedOverview, Placement, TreeDirection};
pub(crate) use plot::{BorderedRect, CHARACTER_WIDTH, Colour, Element, Plot, text_cells};
pub(crate) use real::{bucket, rounded, to_f64};
pub(crate) use rows::Spacing;
#[cfg(feature = "explorer")]
pub(crate) use tree::{LineCorners, TreeLayout, TreeNode, TreeSpacing};
