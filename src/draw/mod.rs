//! Graphs as pictures: what to draw, and where on a grid of cells it goes.
//!
//! The detailed layout is layered, left to right. Each edge has a row of its own for its label and a port of its own for its
//! arrowhead. Two edges share cells only where they cross at right angles, or in the fan that leaves one node.

mod channel;
mod columns;
mod figure;
mod layout;
pub(crate) mod overview;
pub(crate) mod plot;
pub(crate) mod real;
mod rows;

pub(crate) use figure::{Arrow, Figure, Shape};
pub(crate) use layout::{Layout, NodeBox, Point, Route};
pub(crate) use rows::Spacing;
