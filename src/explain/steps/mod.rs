//! Records the solver's work step by step, so that the user can move forward and backward through it.
//!
//! The type `Run` is the entry point. The module `arena` handles games on graphs, and the module `matrix` handles games
//! given as tables.
//!
//! Each of these two modules has three jobs. It records the steps. It reports which results the solver had found by a
//! given step. And it writes the text that explains a step.

mod arena;
mod matrix;
mod run;
mod step;

pub(crate) use arena::browse::{ProductExcerpt, is_quick_to_browse, shortest_history_to};
pub(crate) use arena::focus::{Focus, focus_in_product, focus_of};
pub(crate) use arena::overlay::{OverlayKind, OverlayValue, ValueOverlay};
pub(crate) use arena::pace::can_choose_from;
pub(crate) use arena::product::{KnownValue, ProductAtStep};
pub(crate) use arena::run::ArenaRun;
pub(crate) use arena::sentences::layers::explain_membership;
pub(crate) use arena::study::StudyAtStep;
pub(crate) use matrix::heat_map::HeatMap;
pub(crate) use matrix::record::MatrixEvent;
pub(crate) use matrix::run::{MatrixRun, RankProgress};
pub(crate) use matrix::sentences::MAX_REGRETS_LISTED;
pub(crate) use matrix::side::MatrixSide;
pub(crate) use run::Run;
pub(crate) use step::{DeletionCounts, Idea, Pace, Phase, PhaseId, RankSummary, StepId, phase_of};
