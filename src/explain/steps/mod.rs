//! A run, step by step: its record, what is known at each step, and each step's sentence and question.

mod arena;
mod matrix;
mod quiz;
mod run;
mod step;

pub(crate) use arena::browse::{Browsed, is_quick_to_browse, way_in_stage};
pub(crate) use arena::focus::{Focus, focus_in_product, focus_of};
pub(crate) use arena::front::{Front, Measure, Reached};
pub(crate) use arena::product::{Estimate, ProductAtStep};
pub(crate) use arena::run::ArenaRun;
pub(crate) use arena::study::StudyAtStep;
pub(crate) use matrix::heat::Heat;
#[cfg(test)]
pub(crate) use matrix::record::MatrixEvent;
pub(crate) use matrix::run::{MatrixRun, RoundProgress};
pub(crate) use matrix::side::MatrixSide;
pub(crate) use quiz::{Expects, Quiz, Reply};
pub(crate) use run::Run;
pub(crate) use step::{Mark, Milestone, Pace, Phase, StepId, phase_of};
