//! The steps on an arena: their record, what is known at each, and the sentence of each.

pub(crate) mod browse;
pub(crate) mod focus;
pub(crate) mod front;
pub(crate) mod ideas;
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
