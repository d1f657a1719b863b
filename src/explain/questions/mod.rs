//! The questions that the program asks a student, with hints and worked solutions. Lessons and exercises use them, and
//! so does the explorer when it asks before revealing a step.
//!
//! A [`Task`] asks about the game itself, for example for a best alternative, a regret or the deleted moves. The steps
//! of a run use the same tasks where possible. They add other questions only for the details of a method, such as the
//! next node of a sweep. Every question becomes a [`Quiz`], which can check a reply.

mod arena_steps;
mod bounds;
mod builder;
mod matrix_steps;
mod moves;
mod quiz;
mod rank;
mod solution;
mod step_question;
mod task;

pub(crate) use quiz::{ExpectedAnswer, Quiz, QuizOption, Reply};
pub(crate) use solution::regret_calculation;
pub(crate) use step_question::StepQuestion;
pub(crate) use task::{PosedTask, Task, TaskKind};
