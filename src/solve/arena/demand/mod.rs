//! Later ranks on demand: a node of `G_j` is made only when a question needs it.
//!
//! Of two nodes that differ only in their budgets, the one with the larger budgets has all the other's plays. Each
//! search uses that to let one answer serve many nodes.

pub(crate) mod best;
pub(crate) mod ground;
pub(crate) mod plan;
pub(crate) mod proofs;
pub(crate) mod search;
pub(crate) mod stage;
pub(crate) mod whole;
pub(crate) mod within;
pub(crate) mod worst;
