//! One player's view of a game graph. It holds her cost for each move, and the least that she can pay from each node if
//! the others help.
//!
//! The type `Viewpoint` holds this data. Every algorithm that finds a regret on a general graph starts from it.

pub(crate) mod alternatives;
pub(crate) mod backward;
pub(crate) mod best;
pub(crate) mod position;
pub(crate) mod queue;
pub(crate) mod viewpoint;
