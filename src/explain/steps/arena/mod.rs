//! The solver's steps on an arena, which is a game on a graph.
//!
//! - The module `record` records the steps, and `stamps` notes at which step each fact was found.
//! - Four modules are read-only views, which show what is known at a given step. `run` shows all the recorded work, and
//!   `study` shows the calculation of one player's regret. `product` and `sweep` each show one algorithm for that
//!   calculation.
//! - The modules `sentences` and `ideas` write the text that the user reads.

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
