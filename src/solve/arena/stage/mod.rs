//! `G_j` built whole: the graph, its orders, and the sharing that keeps it small.

pub(crate) mod graph;
pub(crate) mod incoming;
pub(crate) mod share;
