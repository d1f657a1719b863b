//! Stages that are stored completely in memory.
//!
//! A *stage* is the game graph that remains after the solver has deleted the worse strategies.
//!
//! The module `graph` stores and builds a stage. The module `incoming` lists the moves into each node. The module
//! `merge` makes a stage smaller.

pub(crate) mod graph;
pub(crate) mod incoming;
pub(crate) mod merge;
