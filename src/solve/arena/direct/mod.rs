//! The direct engine: backward sweeps, and a search for the least regret that one lets through.

pub(crate) mod batch;
pub(crate) mod budgets;
pub(crate) mod levels;
pub(crate) mod search;
pub(crate) mod sweep;
pub(crate) mod values;
