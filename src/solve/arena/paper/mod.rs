//! The paper's engine: the product and its attractors, and the passes over a tree.

pub(crate) mod attractor;
pub(crate) mod dichotomy;
pub(crate) mod growing;
pub(crate) mod minmax;
pub(crate) mod pipeline;
pub(crate) mod product;
pub(crate) mod tree;
