//! The graph of an arena, the indices of its nodes and moves, and general algorithms on it.

pub(crate) mod components;
pub(crate) mod graph;
pub(crate) mod ids;
pub(crate) mod labels;
pub(crate) mod path_cost_limit;
pub(crate) mod traversal;
