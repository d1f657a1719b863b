//! Defines `ArenaRun`, which tells what the solver knew at any recorded step of solving a game on a graph. The code
//! that draws the screen and the code that writes the explanations both read it.
//!
//! Terms:
//!
//! - A *rank* is one round of the solver. It finds each player's regret, and then deletes the strategies with a higher
//!   regret. What is not deleted *survives*.
//! - A *study* is the calculation of one player's regret at one rank.
//! - The *status* of a move says whether the move survives or is deleted.

use super::record::{ArenaRecord, RankRecord};
use super::study::StudyAtStep;
use crate::explain::steps::step::{DeletionCounts, Phase, PhaseId, RankSummary, Stamped, StepId};
use crate::game::{Arena, MoveId, Player};
use crate::solve::{ArenaRanks, DeletedMove, Event, MoveCounts, MoveStatus, MoveStatuses, Step};

/// The solver's results for a graph game, together with the record of when each result was found.
#[derive(Clone, Copy)]
pub(crate) struct ArenaRun<'a> {
    pub arena: &'a Arena,
    pub ranks: &'a ArenaRanks,
    pub(super) record: &'a ArenaRecord,
}

impl<'a> ArenaRun<'a> {
    pub fn new(ranks: &'a ArenaRanks, record: &'a ArenaRecord) -> Self {
        Self { arena: &ranks.solver.arena, ranks, record }
    }

    pub fn step(self, step: StepId) -> Step<Event> {
        self.record.journal.event(step)
    }

    pub(super) fn phase_id(self, step: StepId) -> PhaseId {
        self.record.journal.phase_id(step)
    }

    /// Returns an entry of the solver's list of deleted moves. All ranks share one list.
    pub fn deleted_move(self, index: u32) -> &'a DeletedMove {
        &self.ranks.solver.deleted_moves[index as usize]
    }

    /// Returns the part of a player's study at `rank` that is known at `step`. Returns `None` if no such study has been
    /// recorded.
    pub fn study(self, rank: usize, player: Player, step: StepId) -> Option<StudyAtStep<'a>> {
        let record = self.record.studies.get(self.arena.players().count() * rank.checked_sub(1)? + player.index())?;
        Some(StudyAtStep::new(self.arena, self.ranks.solver.study(rank, player)?, record, rank, step))
    }

    /// Returns the player whose work a step shows. For a deletion, this is the player whose move is deleted.
    ///
    /// Some steps belong to no single player. Then the result is `watched`, which is the player that the user has
    /// selected.
    pub fn player_at(self, step: StepId, watched: Player) -> Player {
        match self.step(step) {
            Step::Work(Event::MoveDeleted(index)) => self.deleted_move(index).mover,
            _ => self.phase_id(step).player.unwrap_or(watched),
        }
    }

    /// Returns the study that a step shows. If the step belongs to no single player, returns the study of the player
    /// `watched`.
    pub fn study_at(self, step: StepId, watched: Player) -> Option<StudyAtStep<'a>> {
        self.study(self.phase_id(step).rank, self.player_at(step, watched), step)
    }

    /// Returns whether the rank of this step is solved *on demand*. Such a rank does not build the whole graph of the
    /// surviving moves. It creates only the nodes that its search visits.
    pub fn is_on_demand(self, step: StepId) -> bool {
        self.ranks.solver.search_on_demand(self.phase_id(step).rank, Player::ONE).is_some()
    }

    fn latest_survivors(self, step: StepId) -> &'a Stamped<RankRecord> {
        &self.record.survivors[self.rank_of_survivors(step)]
    }

    /// Returns the number of the last rank that is finished at `step`. Returns 0 if no rank is finished.
    pub fn rank_of_survivors(self, step: StepId) -> usize {
        self.record.survivors.partition_point(|survivors| survivors.at <= step) - 1
    }

    /// Returns what survives after the last rank that is finished at `step`.
    pub fn survivors_at(self, step: StepId) -> &'a RankRecord {
        &self.latest_survivors(step).value
    }

    /// Finds the last step that deletes a move, among the steps up to and including `step`. Returns `None` if there is
    /// no such step.
    ///
    /// The first result is the status of every move at the start of the rank that made this deletion. The second result
    /// is the deleted move.
    pub fn latest_deletions(self, step: StepId) -> Option<(&'a MoveStatuses, MoveId)> {
        let index = self.record.deletion_steps.partition_point(|&at| at <= step).checked_sub(1)?;
        Some((
            &self.survivors_at(self.record.deletion_steps[index]).statuses,
            self.ranks.solver.deleted_moves[index].mv,
        ))
    }

    /// Returns one move that was deleted by the latest rank with deletions, as of `step`.
    ///
    /// Only the first few deletions of a rank have their own step. While the rank is unfinished, the result is the move
    /// of the latest such step. After the rank is finished, all the moves that it deleted completely are considered,
    /// and the one with the highest `MoveId` is preferred.
    pub fn last_deleted(self, step: StepId) -> Option<MoveId> {
        let ((before, stepped), now) = (self.latest_deletions(step)?, &self.survivors_at(step).statuses);
        let is_new = |&mv: &MoveId| now.of(mv) == MoveStatus::Deleted && before.of(mv).is_in_play();
        Some((0..self.arena.graph.move_count()).rev().map(MoveId::new).find(is_new).unwrap_or(stepped))
    }

    /// Returns the step that shows what survives a rank. Returns `None` if the solver has not reached that step yet.
    pub fn survivors_step(self, rank: usize) -> Option<StepId> {
        self.record.survivors.get(rank).map(|survivors| survivors.at)
    }

    /// Returns the step that finished the most recent rank, as of `step`.
    pub fn survivors_shown_at(self, step: StepId) -> StepId {
        self.latest_survivors(step).at
    }

    /// Returns the moves that the current rank has deleted so far, as of `step`. Each move comes with its status.
    pub fn deleted_so_far(self, step: StepId) -> impl Iterator<Item = (MoveId, MoveStatus)> + 'a {
        let since = self.latest_survivors(step).at;
        let deletions = self
            .record
            .deletion_steps
            .iter()
            .zip(&self.ranks.solver.deleted_moves)
            .filter(move |&(&at, _)| since < at && at <= step);
        deletions.map(|(_, deleted)| {
            (deleted.mv, if deleted.is_only_history { MoveStatus::Deleted } else { MoveStatus::Sometimes })
        })
    }

    /// Returns what is known at `step` about each rank so far.
    pub fn rank_summaries(self, step: StepId) -> Vec<RankSummary> {
        let survivors = |rank: usize| self.record.survivors.get(rank).filter(|survivors| survivors.at <= step);
        let summary = |rank| RankSummary {
            regrets: self.arena.players().each(|player| {
                let is_known =
                    self.record.journal.has_reached(PhaseId { rank, player: Some(player), phase: Phase::Regret }, step);
                is_known.then(|| self.arena.scale.difference(self.ranks.solver.regret(rank, player)))
            }),
            deletions: survivors(rank)
                .map(|survivors| survivors.value.statuses.counts.map(deletions).unwrap_or_default()),
        };
        (1..=self.phase_id(step).rank).map(summary).collect()
    }
}

fn deletions(counts: MoveCounts) -> DeletionCounts {
    DeletionCounts {
        deleted: counts.newly_deleted,
        deleted_in_part: counts.newly_sometimes_deleted.unwrap_or(0),
        remaining: Some(counts.in_play),
    }
}
