//! A solver that stops after every step, over either kind of game.

use super::arena::record::ArenaRecord;
use super::arena::run::ArenaRun;
use super::matrix::record::MatrixRecord;
use super::matrix::run::MatrixRun;
use super::quiz::Quiz;
use super::step::{Idea, Mark, Milestone, Pace, Phase, Stamped, StepId, phase_of};
use super::{arena, matrix};
use crate::game::{Game, Player};
use crate::solve::control::{Control, Limit};
use crate::solve::method::{Detail, Method};
use crate::solve::ranks::driver::Finish;
use crate::solve::ranks::either::Ranks;

/// The driver's steps, recorded. Questions share `ranks`, and may drive them ahead of the record.
pub(crate) struct Run {
    pub ranks: Ranks,
    record: Record,
}

enum Record {
    Arena(ArenaRecord),
    Matrix(MatrixRecord),
}

impl Run {
    pub fn new(game: &Game, method: Method, control: &Control) -> Self {
        let ranks = Ranks::new(game, method, Detail::Steps, control);
        let record = match &ranks {
            Ranks::Arena(ranks) => Record::Arena(ArenaRecord::new(&ranks.solver.arena)),
            Ranks::Matrix(_) => Record::Matrix(MatrixRecord::default()),
        };
        Self { ranks, record }
    }

    pub fn arena(&self) -> Option<ArenaRun<'_>> {
        let (Ranks::Arena(ranks), Record::Arena(record)) = (&self.ranks, &self.record) else { return None };
        Some(ArenaRun::new(ranks, record))
    }

    pub fn matrix(&self) -> Option<MatrixRun<'_>> {
        let (Ranks::Matrix(ranks), Record::Matrix(record)) = (&self.ranks, &self.record) else { return None };
        Some(MatrixRun::new(ranks, record))
    }

    fn either<T>(&self, on_arena: impl FnOnce(ArenaRun) -> T, on_matrix: impl FnOnce(MatrixRun) -> T) -> T {
        self.arena().map(on_arena).or_else(|| self.matrix().map(on_matrix)).expect("a record is of its game's kind")
    }

    /// The latest step that has been taken.
    pub fn frontier(&self) -> StepId {
        match &self.record {
            Record::Arena(record) => record.journal.upcoming().previous(),
            Record::Matrix(record) => record.journal.upcoming().previous(),
        }
    }

    pub fn phases(&self) -> &[Stamped<Mark>] {
        match &self.record {
            Record::Arena(record) => record.journal.phases(),
            Record::Matrix(record) => record.journal.phases(),
        }
    }

    /// How the run ended, if it has by this step.
    pub fn finish(&self, step: StepId) -> Option<&Finish> {
        self.ranks.finish().filter(|_| self.mark(step).phase == Phase::End)
    }

    pub fn mark(&self, step: StepId) -> Mark {
        phase_of(self.phases(), step).value
    }

    /// Takes steps until this one exists, and returns it, or the last if the run ends first. Fails only if cancelled.
    pub fn reach(&mut self, step: StepId) -> Result<StepId, Limit> {
        while self.frontier() < step && self.finish(self.frontier()).is_none() {
            match (&mut self.ranks, &mut self.record) {
                (Ranks::Arena(ranks), Record::Arena(record)) => record.advance(ranks)?,
                (Ranks::Matrix(ranks), Record::Matrix(record)) => record.advance(ranks)?,
                _ => unreachable!("a record is of its game's kind"),
            }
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

    fn idea_ends(&self) -> &[StepId] {
        match &self.record {
            Record::Arena(record) => record.journal.idea_ends(),
            Record::Matrix(record) => record.journal.idea_ends(),
        }
    }

    /// The end of the first idea that ends after a step, or the last step. To see an idea end can take one step more.
    pub fn reach_idea_after(&mut self, step: StepId) -> Result<StepId, Limit> {
        while self.idea_ends().last().is_none_or(|&last| last <= step) {
            let frontier = self.frontier();
            if self.reach(frontier.next())? == frontier {
                return Ok(frontier);
            }
        }
        Ok(self.idea_ends()[self.idea_ends().partition_point(|&end| end <= step)])
    }

    /// The end of the last idea before a step.
    pub fn idea_before(&self, step: StepId) -> StepId {
        self.idea_ends()[self.idea_ends().partition_point(|&end| end < step).saturating_sub(1)]
    }

    /// What a press at this pace has just shown, if it came to this step.
    pub fn shown(&self, step: StepId, pace: Pace) -> Idea {
        self.as_idea(step, pace).unwrap_or(Idea { since: step.previous(), end: step })
    }

    fn as_idea(&self, step: StepId, pace: Pace) -> Option<Idea> {
        (pace == Pace::Ideas && step > StepId::FIRST && self.idea_ends().binary_search(&step).is_ok())
            .then(|| Idea { since: self.idea_before(step), end: step })
    }

    /// The step that the sentence works through.
    pub fn example(&self, step: StepId, pace: Pace) -> StepId {
        self.as_idea(step, pace).map_or(step, |idea| {
            self.either(|run| arena::ideas::example(run, idea), |run| matrix::ideas::example(run, idea))
        })
    }

    /// The sentence of the idea that ends with a step, or of that step alone.
    pub fn sentence_at(&self, step: StepId, pace: Pace) -> String {
        let whole = |idea| {
            self.either(|run| arena::ideas::idea_sentence(run, idea), |run| matrix::ideas::idea_sentence(run, idea))
        };
        self.as_idea(step, pace).map_or_else(|| self.sentence(step), whole)
    }

    pub fn quiz_at(&self, step: StepId, pace: Pace) -> Option<Quiz> {
        match self.as_idea(step, pace).zip(self.arena()) {
            Some((idea, run)) => arena::ideas::idea_quiz(run, idea),
            None => self.quiz(self.example(step, pace)),
        }
    }

    pub fn sentence(&self, step: StepId) -> String {
        self.either(|run| arena::sentences::sentence(run, step), |run| matrix::sentences::sentence(run, step))
    }

    /// A question whose answer this step gives.
    pub fn quiz(&self, step: StepId) -> Option<Quiz> {
        self.either(|run| arena::quizzes::quiz(run, step), |run| matrix::quizzes::quiz(run, step))
    }

    /// Whose work a step shows. Where it concerns both players, the mover's, or else the watched player's.
    pub fn player_at(&self, step: StepId, watched: Player) -> Player {
        self.either(|run| run.player_at(step, watched), |run| run.player_at(step, watched))
    }

    pub fn milestones(&self, step: StepId) -> Vec<Milestone> {
        self.either(|run| run.milestones(step), |run| run.milestones(step))
    }

    /// The phases that lie ahead of and behind a step in its player's work.
    pub fn trail(&self, step: StepId) -> &'static [Phase] {
        const ON_MATRIX: &[Phase] = &[Phase::Responses, Phase::Regrets, Phase::Maxima, Phase::Regret, Phase::Delete];
        self.arena().map_or(ON_MATRIX, |run| run.trail(step))
    }
}
