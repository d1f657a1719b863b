//! Stages that are built whole in memory.
//!
//! The stage `G_j` is the graph whose paths are the plays that survive j ranks of deletion. `graph` stores and builds a
//! stage, `incoming` lists the moves into each node, and `merge` shrinks a stage.

pub(crate) mod graph;
pub(crate) mod incoming;
pub(crate) mod merge;
