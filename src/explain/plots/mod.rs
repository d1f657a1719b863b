//! The whole views, as pictures to export.

mod floor;
mod graph;
mod matrix;
mod variation;

pub(crate) use self::floor::floor_plot;
pub(crate) use self::graph::{arena_plot, figure_plot};
pub(crate) use self::matrix::{payoff_plot, regret_plot};
pub(crate) use self::variation::variation_plot;
