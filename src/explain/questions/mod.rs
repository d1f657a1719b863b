//! The questions that lessons, exercises and the stepper put to a student, with their hints and their working.
//!
//! A [`Task`] asks about a game: a best alternative, a worst regret, a player's regret or the deletions. The stepper
//! sets the same tasks, and adds questions only for the details of a method, such as the next node of a sweep.

mod arena_steps;
mod bounds;
mod matrix_steps;
mod moves;
mod poser;
mod quiz;
mod rank;
mod step_question;
mod task;
mod working;

pub(crate) use quiz::{Candidate, Expects, Quiz, Reply};
pub(crate) use step_question::StepQuestion;
pub(crate) use task::{Find, Posed, Task};
pub(crate) use working::difference;
