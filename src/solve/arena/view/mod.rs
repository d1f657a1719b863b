//! Defines `Viewpoint`, which describes a game graph as one player sees it.
//!
//! A `Viewpoint` gives the player's cost for each move. For each node, it also gives the least that she can pay from
//! there if the other players help. Every algorithm that finds a regret on a general graph starts from this data.

pub(crate) mod alternatives;
pub(crate) mod backward;
pub(crate) mod best;
pub(crate) mod position;
pub(crate) mod queue;
pub(crate) mod viewpoint;
