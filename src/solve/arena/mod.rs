//! One rank on an arena: a stage, each player's view of it, her regret by one of the engines, and the deletions.

pub(crate) mod answer;
pub(crate) mod attempt;
pub(crate) mod cuts;
pub(crate) mod delete;
pub(crate) mod demand;
pub(crate) mod direct;
pub(crate) mod event;
pub(crate) mod paper;
pub(crate) mod race;
pub(crate) mod stage;
pub(crate) mod strategy;
pub(crate) mod study;
pub(crate) mod view;
pub(crate) mod witness;
