//! Defines `Run`, which drives the solver one step at a time and records each step. The explorer has one run for each
//! open game.
//!
//! A run works for both arenas (games on graphs) and matrices. It takes a step only when a caller asks for that step.
//! An idea is a group of consecutive steps that the user sees at once.

use super::arena::record::ArenaRecord;
use super::arena::run::ArenaRun;
use super::matrix::record::MatrixRecord;
use super::matrix::run::MatrixRun;
use super::step::{Idea, JournalIndex, Pace, Phase, PhaseId, RankSummary, Stamped, StepId, phase_of};
use crate::explain::prose::Sentence;
use crate::game::{Game, Player};
use crate::solve::{Control, Detail, Limit, Method, Ranks, RunEnd};

/// The solver for one game, together with the record of the steps that it has taken.
pub(crate) struct Run {
    /// The solver. The user's questions use it too, so it may have done more work than the record shows.
    pub ranks: Ranks,
    record: Record,
}

enum Record {
    Arena(ArenaRecord),
    Matrix(MatrixRecord),
}

/// Evaluates `$body` for the kind of game that the run `$whole` has.
///
/// In `$body`, `$run` is an `ArenaRun` or a `MatrixRun`, and `$kind` is the module `arena` or `matrix`. This works
/// because the two modules use the same names for their items.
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

    /// Returns a view of the run if the game is an arena.
    pub fn arena(&self) -> Option<ArenaRun<'_>> {
        let (Ranks::Arena(ranks), Record::Arena(record)) = (&self.ranks, &self.record) else { return None };
        Some(ArenaRun::new(ranks, record))
    }

    /// Returns a view of the run if the game is a matrix.
    pub fn matrix(&self) -> Option<MatrixRun<'_>> {
        let (Ranks::Matrix(ranks), Record::Matrix(record)) = (&self.ranks, &self.record) else { return None };
        Some(MatrixRun::new(ranks, record))
    }

    fn journal_index(&self) -> &JournalIndex {
        match &self.record {
            Record::Arena(record) => &record.journal.index,
            Record::Matrix(record) => &record.journal.index,
        }
    }

    /// Returns the latest step that has been taken.
    pub fn latest_step(&self) -> StepId {
        self.journal_index().latest_step
    }

    /// Returns each phase so far with its first step, in order.
    pub fn phases(&self) -> &[Stamped<PhaseId>] {
        &self.journal_index().phases
    }

    /// Returns how the run ended if `step` is its final step, and otherwise `None`.
    pub fn finish(&self, step: StepId) -> Option<&RunEnd> {
        self.ranks.run_end().filter(|_| self.phase_id(step).phase == Phase::End)
    }

    pub fn phase_id(&self, step: StepId) -> PhaseId {
        phase_of(self.phases(), step).value
    }

    /// Takes steps until `step` exists, and returns `step`. Returns the run's last step if the run ends earlier.
    ///
    /// Fails only if the work is cancelled.
    pub fn reach(&mut self, step: StepId) -> Result<StepId, Limit> {
        while self.latest_step() < step && self.finish(self.latest_step()).is_none() {
            match (&mut self.ranks, &mut self.record) {
                (Ranks::Arena(ranks), Record::Arena(record)) => record.advance(ranks)?,
                (Ranks::Matrix(ranks), Record::Matrix(record)) => record.advance(ranks)?,
                _ => unreachable!("a record is of its game's kind"),
            }
        }
        Ok(step.min(self.latest_step()))
    }

    /// Returns the first step of the first phase that `wanted` accepts, and takes more steps if necessary.
    ///
    /// Returns the run's last step if `wanted` accepts no phase.
    pub fn seek(&mut self, wanted: impl Fn(&Stamped<PhaseId>) -> bool) -> Result<StepId, Limit> {
        let mut examined = 0;
        loop {
            if let Some(found) = self.phases()[examined..].iter().find(|phase| wanted(phase)) {
                return Ok(found.at);
            }
            examined = self.phases().len();
            let frontier = self.latest_step();
            if self.reach(frontier.next())? == frontier {
                return Ok(frontier);
            }
        }
    }

    /// Returns the first step of the given phase. If the run skips that phase, returns the first step of the next one.
    pub fn seek_phase(&mut self, mark: PhaseId) -> Result<StepId, Limit> {
        self.seek(|phase| !phase.value.is_before(mark))
    }

    fn idea_ends(&self) -> &[StepId] {
        &self.journal_index().idea_ends
    }

    /// Returns the first step after `step` that ends an idea, or the run's last step if there is none.
    ///
    /// Takes more steps if necessary. It may take one step past the result, because the end of an idea is sometimes
    /// known only from the next step.
    pub fn reach_idea_after(&mut self, step: StepId) -> Result<StepId, Limit> {
        while self.idea_ends().last().is_none_or(|&last| last <= step) {
            let frontier = self.latest_step();
            if self.reach(frontier.next())? == frontier {
                return Ok(frontier);
            }
        }
        Ok(self.idea_ends()[self.idea_ends().partition_point(|&end| end <= step)])
    }

    /// Like [`Self::reach_idea_after`], but skips the ideas that only introduce terms. Lessons use this, because they
    /// explain the terms in their own text.
    pub fn reach_idea_skipping_introductions(&mut self, step: StepId) -> Result<StepId, Limit> {
        let mut end = self.reach_idea_after(step)?;
        while self.journal_index().introductions.contains(&end) {
            end = self.reach_idea_after(end)?;
        }
        Ok(end)
    }

    /// Returns the steps so far at which the user stops at this pace: every step, or the last step of each idea.
    pub fn stops(&self, pace: Pace) -> Box<dyn Iterator<Item = StepId> + '_> {
        match pace {
            Pace::Ideas => Box::new(self.idea_ends().iter().copied()),
            Pace::Steps => Box::new((0..=self.latest_step().index()).map(StepId::new)),
        }
    }

    /// Returns the latest step before `step` that ends an idea. For the run's first step, returns that step.
    pub fn previous_idea_end(&self, step: StepId) -> StepId {
        self.idea_ends()[self.idea_ends().partition_point(|&end| end < step).saturating_sub(1)]
    }

    /// Returns the steps that one key press reveals when it arrives at `step`: a whole idea, or `step` alone.
    pub fn revealed_steps(&self, step: StepId, pace: Pace) -> Idea {
        self.as_idea(step, pace).unwrap_or(Idea { since: step.previous(), end: step })
    }

    /// Returns the idea that ends at `step`. Returns `None` if no idea ends there, or if the pace is single steps.
    fn as_idea(&self, step: StepId, pace: Pace) -> Option<Idea> {
        (pace == Pace::Ideas && step > StepId::FIRST && self.idea_ends().binary_search(&step).is_ok())
            .then(|| Idea { since: self.previous_idea_end(step), end: step })
    }

    /// Returns the step that serves as the worked example of the idea that ends at `step`. Returns `step` itself if it
    /// is shown alone.
    pub fn example(&self, step: StepId, pace: Pace) -> StepId {
        self.as_idea(step, pace).map_or(step, |idea| by_kind!(self, |kind, run| kind::ideas::example(run, idea)))
    }

    /// Returns the text to show at `step`: the summary of the idea that ends there, or the sentence of that step alone.
    pub fn sentence_at(&self, step: StepId, pace: Pace) -> Sentence {
        let whole = |idea| by_kind!(self, |kind, run| kind::ideas::idea_sentence(run, idea));
        self.as_idea(step, pace).map_or_else(|| self.sentence(step), whole)
    }

    /// Returns the sentence of a single step.
    pub fn sentence(&self, step: StepId) -> Sentence {
        by_kind!(self, |kind, run| kind::sentences::sentence(run, step))
    }

    /// Returns the player whose work a step shows. For a deletion, this is the player who loses the move or strategy.
    ///
    /// Returns `watched` if the step belongs to no single player.
    pub fn player_at(&self, step: StepId, watched: Player) -> Player {
        by_kind!(self, |kind, run| kind::Run::player_at(run, step, watched))
    }

    /// Returns what is known at `step` about each rank so far.
    pub fn rank_summaries(&self, step: StepId) -> Vec<RankSummary> {
        by_kind!(self, |kind, run| kind::Run::rank_summaries(run, step))
    }
}
