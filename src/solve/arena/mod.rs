//! One rank on an arena: a stage, each player's view of it, her regret by one of the engines, and the deletions.

pub(crate) mod answer;
pub(crate) mod delete;
pub(crate) mod direct;
pub(crate) mod paper;
pub(crate) mod stage;
pub(crate) mod strategy;
pub(crate) mod view;
