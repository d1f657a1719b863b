//! What is known of a matrix's ranks at each recorded step.

use super::record::{MatrixEvent, MatrixRecord};
use super::side::MatrixSide;
use crate::explain::step::{Mark, Milestone, Phase, Stamped, StepId};
use crate::game::text::grouped;
use crate::game::{Line, Matrix, Number, PerPlayer, Player};
use crate::solve::matrix::Round;
use crate::solve::ranks::matrix::MatrixRanks;

/// How far one player's work on a round has come.
#[derive(Clone, Copy, Default)]
pub(crate) struct RoundProgress {
    pub responses: usize,
    pub regrets: usize,
    pub maxima: usize,
    pub has_regret: bool,
    pub has_deleted: bool,
}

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

    pub(super) fn mark(self, step: StepId) -> Mark {
        self.record.journal.mark(step)
    }

    pub(super) fn side(self, step: StepId) -> Option<MatrixSide<'a>> {
        let rank = Some(self.mark(step).rank).filter(|&rank| rank > 0)?;
        Some(MatrixSide { matrix: self.matrix, round: self.round(rank), player: self.player_at(step, Player::One) })
    }

    pub fn event(self, step: StepId) -> MatrixEvent {
        self.record.journal.event(step)
    }

    pub fn round(self, rank: usize) -> &'a Round {
        self.ranks.solver.round(rank)
    }

    /// A round's steps come in a fixed order, so its progress follows from how many it has had.
    pub fn progress(self, rank: usize, player: Player, step: StepId) -> RoundProgress {
        let (at, round) = (self.record.rounds[rank - 1], self.round(rank));
        let mut left = (step.index() + 1).saturating_sub(at.index());
        let mut take = |wanted: usize| {
            let taken = wanted.min(left);
            left -= taken;
            taken
        };
        let mut both = PerPlayer::from_fn(|player| {
            let (own, theirs) = (round.before[player].len(), round.before[player.opponent()].len());
            RoundProgress {
                responses: take(theirs),
                regrets: take(theirs),
                maxima: take(own),
                has_regret: take(1) == 1,
                has_deleted: false,
            }
        });
        for player in Player::BOTH {
            both[player].has_deleted = take(1) == 1;
        }
        both[player]
    }

    /// Her strategies that have not been deleted by a step.
    pub fn surviving(self, rank: usize, player: Player, step: StepId) -> Vec<Line> {
        let round = self.round(rank);
        if self.progress(rank, player, step).has_deleted {
            round.survivors()[player].clone()
        } else {
            round.before[player].clone()
        }
    }

    /// The player whose regrets a step shows.
    pub fn player_at(self, step: StepId, watched: Player) -> Player {
        if let MatrixEvent::Deleted(player) = self.event(step) {
            player
        } else {
            self.mark(step).player.unwrap_or(watched)
        }
    }

    /// The cell that a step is about.
    pub fn focus(self, step: StepId) -> Option<PerPlayer<Line>> {
        let Mark { rank, player, .. } = self.mark(step);
        let (player, round) = (player?, self.round(rank));
        let (own, theirs) = match self.event(step) {
            MatrixEvent::Response(theirs) | MatrixEvent::Regrets(theirs) => (round.response(player, theirs)?, theirs),
            MatrixEvent::Maximum(own) => (own, round.worst(player, own)?.against),
            MatrixEvent::Regret => (round.survivors()[player][0], round.before[player.opponent()][0]),
            _ => return None,
        };
        Some(Matrix::meeting(player, own, theirs))
    }

    pub fn milestones(self, step: StepId) -> Vec<Milestone> {
        let milestone = |rank| {
            let round = self.round(rank);
            let is_summary =
                |phase: &&Stamped<Mark>| phase.value == Mark::shared(rank, Phase::Survivors) && phase.at <= step;
            let summary = self.record.journal.phases().iter().find(is_summary);
            let count = |lines: &PerPlayer<Vec<Line>>| lines.0.iter().map(Vec::len).sum::<usize>();
            Milestone {
                in_play: summary.map(|_| count(&round.survivors())),
                regrets: PerPlayer::from_fn(|player| {
                    self.progress(rank, player, step).has_regret.then(|| Number::exact(round.regret(player)))
                }),
                deletions: summary.map(|summary| Stamped {
                    at: summary.at,
                    value: format!("{} deleted", grouped(count(&round.before) - count(&round.survivors()))),
                }),
            }
        };
        (1..=self.mark(step).rank).map(milestone).collect()
    }
}
