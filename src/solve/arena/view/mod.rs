//! One player's view of a stage (a graph of surviving plays): her costs, best cases and alternatives.
//!
//! Every engine that finds a regret starts from this data, which `Viewpoint` holds.

pub(crate) mod alternatives;
pub(crate) mod backward;
pub(crate) mod best;
pub(crate) mod position;
pub(crate) mod queue;
pub(crate) mod viewpoint;
