//! A stage as one player sees it. Every engine starts from here.

pub(crate) mod alternatives;
pub(crate) mod backward;
pub(crate) mod best;
pub(crate) mod position;
pub(crate) mod queue;
pub(crate) mod viewpoint;
