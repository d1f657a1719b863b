//! Finds the question that the explorer asks before it reveals a step or an idea. An idea is a group of steps that the
//! user sees at once.

use super::arena_steps::{self, QuestionKind};
use super::matrix_steps;
use super::quiz::Quiz;
use crate::explain::prose::Sentence;
use crate::explain::steps::{Pace, Phase, Run, StepId};
use crate::game::Player;
use crate::solve::{Event, Ranks, Step};

/// A question that the user must answer before a step is revealed.
pub(crate) struct StepQuestion {
    pub quiz: Quiz,
    /// The step to show while the user is answering.
    pub shown_step: StepId,
    /// The step whose player, phase and node the question is about.
    pub about: StepId,
    /// A worked solution that replaces the revealed step's sentence. It is set only if that sentence would not explain
    /// the answer.
    pub solution: Option<Sentence>,
}

impl Run {
    /// Returns the question to ask before revealing `step`, or the idea that ends at `step`. Returns `None` if there is
    /// no suitable question.
    pub fn question(&mut self, step: StepId, pace: Pace) -> Option<StepQuestion> {
        // Do not ask about an example that belongs to an earlier idea, because the user has already seen its answer.
        let is_fresh = self.example(step, pace) > self.revealed_steps(step, pace).since;
        is_fresh.then(|| self.question_on_example(step, pace))?
    }

    fn question_on_example(&mut self, step: StepId, pace: Pace) -> Option<StepQuestion> {
        let (about, shown) = (self.example(step, pace), self.revealed_steps(step, pace));
        if let Some(run) = self.matrix() {
            let quiz = matrix_steps::quiz(run, about)?;
            return Some(StepQuestion { solution: run.solution(about, &quiz), quiz, shown_step: shown.since, about });
        }
        let run = self.arena()?;
        let asked = arena_steps::regret_before_search(run, shown).or_else(|| arena_steps::ask(run, about))?;
        // A node's value depends on the nodes that joined the attractor just before it, so show those steps first.
        let is_join = matches!((&asked, run.step(about)), (QuestionKind::Detail(_), Step::Work(Event::Joined(_))));
        let stands_at = if is_join { about.previous() } else { shown.since.min(about.previous()) };
        Some(StepQuestion { quiz: self.build_quiz(asked)?, shown_step: stands_at, about, solution: None })
    }

    /// Like [`Self::question`], for a lesson that begins at `step` and so has asked no earlier questions.
    ///
    /// Normally the question about a player's regret comes before the search for that regret. A lesson can also ask it
    /// at the step that states the regret. The screen then shows the step before the search, because the search would
    /// reveal the answer.
    pub fn question_in_lesson(&mut self, step: StepId, pace: Pace) -> Option<StepQuestion> {
        let study = self.arena().and_then(|run| run.study_at(step, Player::ONE));
        let Some(study) = study.filter(|_| self.phase_id(step).phase == Phase::Regret) else {
            return self.question_on_example(step, pace);
        };
        let (asked, stands_at) = (arena_steps::ask_regret(study), study.last_step_before_search());
        Some(StepQuestion { quiz: self.build_quiz(asked)?, shown_step: stands_at, about: step, solution: None })
    }

    /// Turns a step's question into a quiz. Returns `None` if a task has no answer, its rank is too large, or the work
    /// is cancelled.
    fn build_quiz(&mut self, asked: QuestionKind) -> Option<Quiz> {
        match (asked, &mut self.ranks) {
            (QuestionKind::Detail(quiz), _) => Some(quiz),
            (QuestionKind::Task(task), Ranks::Arena(ranks)) => Some(task.pose(ranks).ok()??.quiz),
            (QuestionKind::Task(_), Ranks::Matrix(_)) => None,
        }
    }
}
