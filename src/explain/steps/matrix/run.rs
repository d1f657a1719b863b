//! Defines `MatrixRun`, a read-only view of the steps that the solver took on a matrix game.
//!
//! The user watches these steps one at a time. `MatrixRun` says which results have been shown up to a given step. It is
//! used to draw the panes, and to write the sentence that explains each step.
//!
//! A *rank* is one round of the solver. In a rank, the solver finds the *worst regret* of each strategy, which is the
//! highest regret that the strategy can lead to. A player's regret is the lowest of these numbers. The solver then
//! deletes the player's strategies whose worst regret is higher. The other strategies *survive*.

use super::record::{MatrixEvent, MatrixRecord};
use super::side::MatrixSide;
use crate::explain::steps::step::{DeletionCounts, Phase, PhaseId, RankSummary, Stamped, StepId};
use crate::game::{Cell, Line, Matrix, Number, PerPlayer, Player};
use crate::solve::{MatrixRank, MatrixRanks};

/// How much the user has seen of the calculation for one player at one rank.
#[derive(Clone, Copy, Default)]
pub(crate) struct RankProgress {
    /// The number of best responses shown. A best response is the strategy that the player would choose if she knew the
    /// other players' choices.
    pub responses: usize,
    /// The number of columns whose regrets have been shown. A column stands for one combination of the other players'
    /// strategies.
    pub regrets: usize,
    /// The number of strategies whose worst regret has been shown.
    pub worst_regrets: usize,
    /// Whether the player's regret has been shown.
    pub has_regret: bool,
    /// Whether the player's deleted strategies have been shown.
    pub has_deleted: bool,
}

/// The solver's results for a matrix, together with the record of the steps.
#[derive(Clone, Copy)]
pub(crate) struct MatrixRun<'a> {
    pub matrix: &'a Matrix,
    pub(super) ranks: &'a MatrixRanks,
    record: &'a MatrixRecord,
}

impl<'a> MatrixRun<'a> {
    pub fn new(ranks: &'a MatrixRanks, record: &'a MatrixRecord) -> Self {
        Self { matrix: &ranks.solver.matrix, ranks, record }
    }

    pub fn phase_id(self, step: StepId) -> PhaseId {
        self.record.journal.phase_id(step)
    }

    /// Returns a `MatrixSide`, which formats names and numbers for the rank and the player of a step. Returns `None`
    /// for the first step, which has no rank.
    pub fn side(self, step: StepId) -> Option<MatrixSide<'a>> {
        let rank = Some(self.phase_id(step).rank).filter(|&rank| rank > 0)?;
        Some(MatrixSide {
            matrix: self.matrix,
            rank_results: self.rank_results(rank),
            player: self.player_at(step, Player::ONE),
        })
    }

    /// Returns the player's twin, which is the first earlier player with the same role in the game. Two players have
    /// the same role if they have the same strategies, and swapping their choices swaps their results.
    ///
    /// Returns `None` if there is no such player, or if the game has fewer than three players.
    pub(super) fn twin(self, player: Player) -> Option<Player> {
        self.record.twins[player]
    }

    pub fn event(self, step: StepId) -> MatrixEvent {
        self.record.journal.event(step)
    }

    pub fn rank_results(self, rank: usize) -> &'a MatrixRank {
        self.ranks.solver.matrix_rank(rank)
    }

    /// Returns how much the user has seen at `step` of the calculation for one player at one rank.
    ///
    /// The steps of a rank always come in the same order. So it is enough to count the steps since the rank began.
    pub fn progress(self, rank: usize, player: Player, step: StepId) -> RankProgress {
        let (at, rank_results) = (self.record.rank_starts[rank - 1], self.rank_results(rank));
        let mut left = (step.index() + 1).saturating_sub(at.index());
        let mut take = |wanted: usize| {
            let taken = wanted.min(left);
            left -= taken;
            taken
        };
        let mut by_player = self.matrix.players().each(|_| RankProgress::default());
        for player in self.matrix.deciding_players() {
            let (own, theirs) = (rank_results.lines[player].len(), rank_results.profiles[player].len());
            let (responses, regrets, maxima) = (take(theirs), take(theirs), take(own));
            by_player[player] = RankProgress {
                responses,
                regrets,
                worst_regrets: maxima,
                has_regret: take(1) == 1,
                has_deleted: false,
            };
        }
        for player in self.matrix.deciding_players() {
            by_player[player].has_deleted = take(1) == 1;
        }
        by_player[player]
    }

    /// Returns the player's strategies in the given rank. If the rank's deletions have been shown by `step`, the
    /// deleted strategies are left out.
    pub fn surviving(self, rank: usize, player: Player, step: StepId) -> Vec<Line> {
        let rank_results = self.rank_results(rank);
        if self.progress(rank, player, step).has_deleted {
            rank_results.survivors()[player].clone()
        } else {
            rank_results.lines[player].clone()
        }
    }

    /// Returns the player that a step is about. If the step belongs to no single player, returns `watched`, which is
    /// the player that the user has selected.
    pub fn player_at(self, step: StepId, watched: Player) -> Player {
        if let MatrixEvent::Deleted(player) = self.event(step) {
            player
        } else {
            self.phase_id(step).player.unwrap_or(watched)
        }
    }

    /// Returns the cell that a step is about, if there is one.
    pub fn focus(self, step: StepId) -> Option<Cell> {
        let PhaseId { rank, player, .. } = self.phase_id(step);
        let (player, rank_results) = (player?, self.rank_results(rank));
        let (own, theirs) = match self.event(step) {
            MatrixEvent::Response(theirs) | MatrixEvent::Regrets(theirs) => {
                (rank_results.response(player, theirs)?, theirs)
            }
            MatrixEvent::WorstRegret(own) => (own, rank_results.worst(player, own)?.against),
            // This step shows the player's regret. That number is the worst regret of each surviving strategy. So use
            // the first surviving strategy, and return the cell where its worst regret occurs.
            MatrixEvent::Regret => {
                let own = rank_results.survivors()[player][0];
                (own, rank_results.worst(player, own)?.against)
            }
            _ => return None,
        };
        Some(self.matrix.cell_against(player, own, theirs))
    }

    /// Returns what is known at `step` about each rank so far.
    pub fn rank_summaries(self, step: StepId) -> Vec<RankSummary> {
        let rank_summary = |rank| {
            let rank_results = self.rank_results(rank);
            let is_summary = |phase: &&Stamped<PhaseId>| {
                phase.value == PhaseId::for_all_players(rank, Phase::Survivors) && phase.at <= step
            };
            let summary = self.record.journal.phases().iter().find(is_summary);
            let count = |lines: &PerPlayer<Vec<Line>>| {
                self.matrix.deciding_players().iter().map(|player| lines[player].len()).sum::<usize>()
            };
            RankSummary {
                regrets: self.matrix.players().each(|player| {
                    self.progress(rank, player, step).has_regret.then(|| Number::exact(rank_results.regret(player)))
                }),
                deletions: summary.map(|_| count(&rank_results.survivors())).map(|remaining| DeletionCounts {
                    deleted: Some(count(&rank_results.lines) - remaining),
                    deleted_in_part: 0,
                    remaining: Some(remaining),
                }),
            }
        };
        (1..=self.phase_id(step).rank).map(rank_summary).collect()
    }
}
