//! A solver that stops after every step, over either kind of game.

use super::arena::{ArenaRun, Method};
use super::matrix::MatrixRun;
use super::quiz::Quiz;
use super::step::{Mark, Milestone, Phase, Stamped, StepId, phase_of};
use crate::game::{Game, Number};
use crate::solve::control::{Control, Limit};
use crate::solve::report::outcomes::Outcomes;

/// How a run ended.
#[derive(Clone, Debug)]
pub(crate) enum Finish {
    Stable { outcomes: Outcomes<Number>, repeated: bool },
    Stopped(Limit),
}

pub(crate) enum Run {
    Arena(Box<ArenaRun>),
    Matrix(Box<MatrixRun>),
}

macro_rules! either {
    ($self:ident, $run:ident => $body:expr) => {
        match $self {
            Self::Arena($run) => $body,
            Self::Matrix($run) => $body,
        }
    };
}

impl Run {
    pub fn new(game: &Game, method: Method, control: Control) -> Self {
        match game {
            Game::Arena(arena) => Self::Arena(Box::new(ArenaRun::new(arena.clone(), method, control))),
            Game::Matrix(matrix) => Self::Matrix(Box::new(MatrixRun::new(matrix.clone(), control))),
        }
    }

    /// The latest step that has been taken.
    pub fn frontier(&self) -> StepId {
        either!(self, run => run.journal.upcoming()).previous()
    }

    pub fn finish(&self) -> Option<&Stamped<Finish>> {
        either!(self, run => run.finish.as_ref())
    }

    pub fn phases(&self) -> &[Stamped<Mark>] {
        either!(self, run => run.journal.phases())
    }

    pub fn mark(&self, step: StepId) -> Mark {
        phase_of(self.phases(), step).value
    }

    /// Takes steps until this one exists, and returns it, or the last if the run ends first. Fails only if cancelled.
    pub fn reach(&mut self, step: StepId) -> Result<StepId, Limit> {
        while self.frontier() < step && self.finish().is_none() {
            either!(self, run => run.advance())?;
        }
        Ok(step.min(self.frontier()))
    }

    /// The first step of the first phase that `wanted` accepts, taking steps until there is one, or else the last step.
    pub fn seek(&mut self, wanted: impl Fn(&Stamped<Mark>) -> bool) -> Result<StepId, Limit> {
        let mut examined = 0;
        loop {
            if let Some(found) = self.phases()[examined..].iter().find(|phase| wanted(phase)) {
                return Ok(found.at);
            }
            examined = self.phases().len();
            let frontier = self.frontier();
            if self.reach(frontier.next())? == frontier {
                return Ok(frontier);
            }
        }
    }

    /// The first step of a phase, or of what follows if the run has no such phase.
    pub fn seek_mark(&mut self, mark: Mark) -> Result<StepId, Limit> {
        self.seek(|phase| !phase.value.is_before(mark))
    }

    pub fn sentence(&self, step: StepId) -> String {
        either!(self, run => run.sentence(step))
    }

    /// A question whose answer this step gives.
    pub fn quiz(&self, step: StepId) -> Option<Quiz> {
        either!(self, run => run.quiz(step))
    }

    pub fn milestones(&self, step: StepId) -> Vec<Milestone> {
        either!(self, run => run.milestones(step))
    }

    /// The phases that lie ahead of and behind a step in its player's work.
    pub fn trail(&self, step: StepId) -> &'static [Phase] {
        match self {
            Self::Arena(run) => run.trail(step),
            Self::Matrix(_) => &[Phase::Responses, Phase::Regrets, Phase::Maxima, Phase::Regret, Phase::Delete],
        }
    }
}
