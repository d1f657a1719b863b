//! The questions that lessons, exercises and the stepper put to a student, with their hints and their working.

mod arena_steps;
mod matrix_steps;
mod quiz;
mod task;
mod working;

pub(crate) use quiz::{Expects, Quiz, Reply};
pub(crate) use task::{Find, Posed, Task};
pub(crate) use working::difference;

use super::steps::{Pace, Run, StepId};

impl Run {
    pub fn quiz_at(&self, step: StepId, pace: Pace) -> Option<Quiz> {
        match (self.arena(), self.as_idea(step, pace)) {
            (Some(run), Some(idea)) => arena_steps::idea_quiz(run, idea, self.example(step, pace)),
            _ => self.quiz(self.example(step, pace)),
        }
    }

    /// A question whose answer this step gives.
    pub fn quiz(&self, step: StepId) -> Option<Quiz> {
        self.arena().map_or_else(|| matrix_steps::quiz(self.matrix()?, step), |run| arena_steps::quiz(run, step))
    }
}
