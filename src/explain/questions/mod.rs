//! The questions that the program asks a student, with hints and worked solutions. Lessons and exercises use them. The
//! explorer can also ask a question before it shows the solver's next step.
//!
//! A [`Task`] is a general question about a game, such as "what is Ann's regret?" or "which moves are deleted?". Before
//! a step of the solver, the explorer asks a `Task` if one fits that step. If none fits, the explorer asks about a
//! detail of the solver's method.
//!
//! Every question becomes a [`Quiz`], which can check the student's answer.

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
