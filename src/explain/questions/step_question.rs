//! Finds the quiz question that the explorer asks before it shows the solver's next step or idea.
//!
//! An idea is a group of steps that the user sees at once. One step of each idea serves as its example, and the
//! question is about that step.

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
    /// The step that stays on the screen while the user is answering.
    pub shown_step: StepId,
    /// The step that the question is about.
    pub asked_step: StepId,
    /// A text that explains the answer, and is shown instead of the step's own sentence. It is `None` if the step's
    /// sentence already explains the answer.
    pub solution: Option<Sentence>,
}

impl Run {
    /// Returns the question to ask before the user sees `step`. With `Pace::Ideas`, `step` is the last step of an idea.
    /// Returns `None` if there is no suitable question.
    pub fn question(&mut self, step: StepId, pace: Pace) -> Option<StepQuestion> {
        // The example of an idea is sometimes a step of an earlier idea. In that case the user has already seen the
        // answer, so there is no question. (`since` is the last step that the user has seen.)
        let is_fresh = self.example(step, pace) > self.revealed_steps(step, pace).since;
        is_fresh.then(|| self.question_on_example(step, pace))?
    }

    fn question_on_example(&mut self, step: StepId, pace: Pace) -> Option<StepQuestion> {
        let (asked_step, shown) = (self.example(step, pace), self.revealed_steps(step, pace));
        if let Some(run) = self.matrix() {
            let quiz = matrix_steps::quiz(run, asked_step)?;
            return Some(StepQuestion {
                solution: run.solution(asked_step, &quiz),
                quiz,
                shown_step: shown.since,
                asked_step,
            });
        }
        let run = self.arena()?;
        let asked = arena_steps::regret_before_search(run, shown).or_else(|| arena_steps::ask(run, asked_step))?;
        // The screen normally hides the whole idea while the user answers. A question about a `Joined` step is an
        // exception. Such a step computes a node's value from the values of other nodes, which the steps before it
        // found. The user needs those values to answer, so the screen shows every step before `asked_step`.
        let is_join = matches!((&asked, run.step(asked_step)), (QuestionKind::Detail(_), Step::Work(Event::Joined(_))));
        let shown_step = if is_join { asked_step.previous() } else { shown.since.min(asked_step.previous()) };
        Some(StepQuestion { quiz: self.build_quiz(asked)?, shown_step, asked_step, solution: None })
    }

    /// Like [`Self::question`], but for a lesson that jumps directly to `step`.
    ///
    /// Normally, the question about a player's regret comes before the solver begins to search for that regret. But a
    /// lesson can jump past the search, to the step that states the result. In that case, this function asks for the
    /// regret at `step`. While the user answers, the screen shows the last step before the search, so that the answer
    /// stays hidden.
    pub fn question_in_lesson(&mut self, step: StepId, pace: Pace) -> Option<StepQuestion> {
        let study = self.arena().and_then(|run| run.study_at(step, Player::ONE));
        let Some(study) = study.filter(|_| self.phase_id(step).phase == Phase::Regret) else {
            return self.question_on_example(step, pace);
        };
        let (asked, shown_step) = (arena_steps::ask_regret(study), study.last_step_before_search());
        Some(StepQuestion { quiz: self.build_quiz(asked)?, shown_step, asked_step: step, solution: None })
    }

    /// Turns a step's question into a quiz. Returns `None` if the question has no answer, if the game is too large, or
    /// if the user cancels the work.
    fn build_quiz(&mut self, asked: QuestionKind) -> Option<Quiz> {
        match (asked, &mut self.ranks) {
            (QuestionKind::Detail(quiz), _) => Some(quiz),
            (QuestionKind::Task(task), Ranks::Arena(ranks)) => Some(task.pose(ranks).ok()??.quiz),
            (QuestionKind::Task(_), Ranks::Matrix(_)) => None,
        }
    }
}
