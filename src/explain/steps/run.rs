//! Defines `Run`, which drives the solver one step at a time and records each step. The explorer has one run for each
//! open game.
//!
//! A run works for both arenas (games on graphs) and matrices. It is lazy: it takes a step only when a caller asks for
//! that step.
//!
//! Terms:
//!
//! - An *idea* is a group of consecutive steps that the user sees at once.
//! - A *phase* is a series of steps that do one kind of work, such as deleting moves.
//! - The *pace* says whether one key press shows a whole idea or a single step.
//! - A *rank* is one of the solver's rounds of finding the regrets and deleting bad moves.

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
    /// The solver. Other code also uses it, to answer the user's questions about the game. So the solver may have done
    /// more work than `record` shows.
    pub ranks: Ranks,
    record: Record,
}

enum Record {
    Arena(ArenaRecord),
    Matrix(MatrixRecord),
}

/// Evaluates the expression `$body` for the `Run` named `$whole`, whether its game is an arena or a matrix.
///
/// The caller chooses two names, `$kind` and `$run`, and can use them in `$body`:
///
/// - For an arena, `$kind` is the module `arena`, and `$run` is an `ArenaRun`.
/// - For a matrix, `$kind` is the module `matrix`, and `$run` is a `MatrixRun`.
///
/// The same `$body` compiles in both cases, because the two modules have items with the same names.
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

    /// Returns the phases so far, in order. Each phase comes with its first step.
    pub fn phases(&self) -> &[Stamped<PhaseId>] {
        &self.journal_index().phases
    }

    /// Returns the reason why the run ended, if `step` is its final step. Returns `None` for any other step.
    pub fn finish(&self, step: StepId) -> Option<&RunEnd> {
        self.ranks.run_end().filter(|_| self.phase_id(step).phase == Phase::End)
    }

    pub fn phase_id(&self, step: StepId) -> PhaseId {
        phase_of(self.phases(), step).value
    }

    /// Advances the solver as far as `step`, and returns `step`. If the run ends earlier, returns its last step.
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

    /// Finds the first phase for which `wanted` returns `true`, and returns the step where it begins. Advances the
    /// solver if necessary.
    ///
    /// Returns the run's last step if there is no such phase.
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
    pub fn seek_phase(&mut self, phase_id: PhaseId) -> Result<StepId, Limit> {
        self.seek(|phase| !phase.value.is_before(phase_id))
    }

    fn idea_ends(&self) -> &[StepId] {
        &self.journal_index().idea_ends
    }

    /// Returns the next step after `step` that ends an idea. Returns the run's last step if there is none.
    ///
    /// Advances the solver if necessary. The solver may go one step further than the result, because sometimes only the
    /// next step shows that an idea has ended.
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

    /// Returns the recorded steps where a key press can stop. With `Pace::Steps` these are all steps. With
    /// `Pace::Ideas` they are the last steps of the ideas.
    pub fn stops(&self, pace: Pace) -> Box<dyn Iterator<Item = StepId> + '_> {
        match pace {
            Pace::Ideas => Box::new(self.idea_ends().iter().copied()),
            Pace::Steps => Box::new((0..=self.latest_step().index()).map(StepId::new)),
        }
    }

    /// Returns the last step before `step` that ends an idea. If `step` is the run's first step, returns `step` itself.
    pub fn previous_idea_end(&self, step: StepId) -> StepId {
        self.idea_ends()[self.idea_ends().partition_point(|&end| end < step).saturating_sub(1)]
    }

    /// Returns the steps that the user sees when a key press moves to `step`. This is a whole idea, or only `step`
    /// itself.
    pub fn revealed_steps(&self, step: StepId, pace: Pace) -> Idea {
        self.as_idea(step, pace).unwrap_or(Idea { since: step.previous(), end: step })
    }

    /// Returns the idea that ends at `step`. Returns `None` if no idea ends there, or if the pace is single steps.
    fn as_idea(&self, step: StepId, pace: Pace) -> Option<Idea> {
        (pace == Pace::Ideas && step > StepId::FIRST && self.idea_ends().binary_search(&step).is_ok())
            .then(|| Idea { since: self.previous_idea_end(step), end: step })
    }

    /// Returns the example step of the idea that ends at `step`. The *example* is the one step that an idea explains in
    /// detail.
    ///
    /// Returns `step` itself if no idea ends there, or if the pace is single steps.
    pub fn example(&self, step: StepId, pace: Pace) -> StepId {
        self.as_idea(step, pace).map_or(step, |idea| by_kind!(self, |kind, run| kind::ideas::example(run, idea)))
    }

    /// Returns the text to show at `step`. If the user sees a whole idea there, this is the idea's summary. Otherwise
    /// it is the sentence of the single step.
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
    /// Some steps belong to no single player. Then the result is `watched`, which is the player that the user has
    /// selected.
    pub fn player_at(&self, step: StepId, watched: Player) -> Player {
        by_kind!(self, |kind, run| kind::Run::player_at(run, step, watched))
    }

    /// Returns what is known at `step` about each rank so far.
    pub fn rank_summaries(&self, step: StepId) -> Vec<RankSummary> {
        by_kind!(self, |kind, run| kind::Run::rank_summaries(run, step))
    }
}
