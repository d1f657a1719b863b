//! The graph on which a game is played, the indices of its nodes and edges, and general graph algorithms.

pub(crate) mod components;
pub(crate) mod graph;
pub(crate) mod ids;
pub(crate) mod labels;
pub(crate) mod path_cost_limit;
pub(crate) mod traversal;
