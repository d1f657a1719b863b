//! A solver that stops after every step, over either kind of game.

use super::arena::record::ArenaRecord;
use super::arena::run::ArenaRun;
use super::matrix::record::MatrixRecord;
use super::matrix::run::MatrixRun;
use super::step::{Idea, Mark, Milestone, Outline, Pace, Phase, Stamped, StepId, phase_of};
use crate::explain::prose::Sentence;
use crate::game::{Game, Player};
use crate::solve::{Control, Detail, Finish, Limit, Method, Ranks};

/// The driver's steps, recorded. Questions share `ranks`, and may drive them ahead of the record.
pub(crate) struct Run {
    pub ranks: Ranks,
    record: Record,
}

enum Record {
    Arena(ArenaRecord),
    Matrix(MatrixRecord),
}

/// Works out one expression for either kind of game. In it `$kind` is the folder of that kind, which is laid out alike.
macro_rules! by_kind {
    ($whole:ident, |$kind:ident, $run:ident| $body:expr) => {
        if let Some($run) = $whole.arena() {
            use super::arena as $kind;
            $body
        } else {
            use super::matrix as $kind;
            let $run = $whole.matrix().expect("a record is of its game's kind");
            $body
        }
    };
}

impl Run {
    pub fn new(game: &Game, method: Method, control: &Control) -> Self {
        let ranks = Ranks::new(game, method, Detail::Steps, control);
        let record = match &ranks {
            Ranks::Arena(ranks) => Record::Arena(ArenaRecord::new(&ranks.solver.arena)),
            Ranks::Matrix(ranks) => Record::Matrix(MatrixRecord::new(&ranks.solver.matrix)),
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

    fn outline(&self) -> &Outline {
        match &self.record {
            Record::Arena(record) => &record.journal.outline,
            Record::Matrix(record) => &record.journal.outline,
        }
    }

    /// The latest step that has been taken.
    pub fn frontier(&self) -> StepId {
        self.outline().frontier
    }

    pub fn phases(&self) -> &[Stamped<Mark>] {
        &self.outline().phases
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
        &self.outline().idea_ends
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

    /// Like [`Self::reach_idea_after`], but skips the ideas that only introduce terms. A lesson explains its terms
    /// itself.
    pub fn reach_work_after(&mut self, step: StepId) -> Result<StepId, Limit> {
        let mut end = self.reach_idea_after(step)?;
        while self.outline().introductions.contains(&end) {
            end = self.reach_idea_after(end)?;
        }
        Ok(end)
    }

    /// Returns the steps taken so far at which a reader stops at this pace: all of them, or the end of each idea.
    #[cfg(feature = "tui")]
    pub fn stops(&self, pace: Pace) -> Box<dyn Iterator<Item = StepId> + '_> {
        match pace {
            Pace::Ideas => Box::new(self.idea_ends().iter().copied()),
            Pace::Steps => Box::new((0..=self.frontier().index()).map(StepId::new)),
        }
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
        self.as_idea(step, pace).map_or(step, |idea| by_kind!(self, |kind, run| kind::ideas::example(run, idea)))
    }

    /// The sentence of the idea that ends with a step, or of that step alone.
    pub fn sentence_at(&self, step: StepId, pace: Pace) -> Sentence {
        let whole = |idea| by_kind!(self, |kind, run| kind::ideas::idea_sentence(run, idea));
        self.as_idea(step, pace).map_or_else(|| self.sentence(step), whole)
    }

    pub fn sentence(&self, step: StepId) -> Sentence {
        by_kind!(self, |kind, run| kind::sentences::sentence(run, step))
    }

    /// Whose work a step shows. Where it concerns both players, the mover's, or else the watched player's.
    pub fn player_at(&self, step: StepId, watched: Player) -> Player {
        by_kind!(self, |kind, run| kind::Run::player_at(run, step, watched))
    }

    pub fn milestones(&self, step: StepId) -> Vec<Milestone> {
        by_kind!(self, |kind, run| kind::Run::milestones(run, step))
    }
}
