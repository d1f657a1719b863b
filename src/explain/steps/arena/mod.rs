//! The steps of a run on an arena, which is a game on a graph.
//!
//! `record` records the solver's steps, and `stamps` notes the step at which each fact was found. `run`, `study`,
//! `product` and `sweep` are read-only views of what is known at a given step. `sentences` and `ideas` write the text
//! that the user reads.

pub(crate) mod browse;
pub(crate) mod focus;
pub(crate) mod ideas;
pub(crate) mod overlay;
pub(crate) mod pace;
pub(crate) mod product;
pub(crate) mod record;
pub(crate) mod run;
pub(super) mod sentences;
mod stamps;
pub(crate) mod study;
pub(crate) mod sweep;
mod terms;

pub(super) use self::run::ArenaRun as Run;
