//! The question that holds a step or an idea back until it is answered.

use super::arena_steps::{self, Asked};
use super::matrix_steps;
use super::quiz::Quiz;
use crate::explain::prose::Sentence;
use crate::explain::steps::{Pace, Phase, Run, StepId};
use crate::game::Player;
use crate::solve::{Event, Ranks, Step};

pub(crate) struct StepQuestion {
    pub quiz: Quiz,
    /// The step to show while the question is open.
    pub stands_at: StepId,
    /// The step whose player, phase and node the question is about.
    pub about: StepId,
    /// Replaces the sentence of the revealed step, where that sentence would not work out the answer.
    pub working: Option<Sentence>,
}

impl Run {
    /// Returns the question that the step or the idea which ends at `step` answers, if it has one.
    pub fn question(&mut self, step: StepId, pace: Pace) -> Option<StepQuestion> {
        // An example from an earlier idea has been shown already.
        let is_fresh = self.example(step, pace) > self.shown(step, pace).since;
        is_fresh.then(|| self.question_on_example(step, pace))?
    }

    fn question_on_example(&mut self, step: StepId, pace: Pace) -> Option<StepQuestion> {
        let (about, shown) = (self.example(step, pace), self.shown(step, pace));
        if let Some(run) = self.matrix() {
            let quiz = matrix_steps::quiz(run, about)?;
            return Some(StepQuestion { working: run.working(about, &quiz), quiz, stands_at: shown.since, about });
        }
        let run = self.arena()?;
        let asked = arena_steps::regret_before_search(run, shown).or_else(|| arena_steps::ask(run, about))?;
        // A join depends on the joins just before it, so those are shown.
        let is_join = matches!((&asked, run.step(about)), (Asked::Detail(_), Step::Work(Event::Joined(_))));
        let stands_at = if is_join { about.previous() } else { shown.since.min(about.previous()) };
        Some(StepQuestion { quiz: self.set(asked)?, stands_at, about, working: None })
    }

    /// Like [`Self::question`], for a lesson that opens at the step and so has asked nothing before it.
    ///
    /// The stepper asks for a player's regret before the search for it begins. A lesson can also ask for it at the step
    /// that states it. The question then stands before that search, which would give the answer away.
    pub fn question_in_lesson(&mut self, step: StepId, pace: Pace) -> Option<StepQuestion> {
        let study = self.arena().and_then(|run| run.study_at(step, Player::ONE));
        let Some(study) = study.filter(|_| self.mark(step).phase == Phase::Regret) else {
            return self.question_on_example(step, pace);
        };
        let (asked, stands_at) = (arena_steps::ask_regret(study), study.last_step_before_search());
        Some(StepQuestion { quiz: self.set(asked)?, stands_at, about: step, working: None })
    }

    /// Returns `None` if a task's rank is too large to work out, or the work is cancelled.
    fn set(&mut self, asked: Asked) -> Option<Quiz> {
        match (asked, &mut self.ranks) {
            (Asked::Detail(quiz), _) => Some(quiz),
            (Asked::Task(task), Ranks::Arena(ranks)) => Some(task.pose(ranks).ok()??.quiz),
            (Asked::Task(_), Ranks::Matrix(_)) => None,
        }
    }
}
