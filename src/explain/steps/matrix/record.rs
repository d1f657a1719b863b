//! Runs the solver on a matrix game one step at a time, and records the steps. `Run` owns the record, and `MatrixRun`
//! reads it.
//!
//! The solver works in rounds, called *ranks*. A rank finds the lowest regret that each player can guarantee. It then
//! deletes the strategies that can lead to a higher regret. The other strategies *survive*.
//!
//! The user sees more steps than the solver takes. The extra steps show a column of regrets, or the strategies that a
//! player loses. They need no work from the solver, so this module adds them.

use std::collections::VecDeque;

use crate::explain::steps::step::{Journal, Phase, PhaseId, StepId};
use crate::game::{Line, Matrix, PerPlayer, Player, Profile};
use crate::solve::{Limit, MatrixFinding, MatrixRanks, Step, TakenStep};

/// What one step on a matrix shows.
///
/// A `Line` is one strategy of one player, such as a row of the table. A `Profile` is one strategy for each of the
/// other players, such as a column of the table.
#[derive(Clone, Copy, Debug)]
pub(crate) enum MatrixEvent {
    Start,
    /// The player's *best response* to this profile. This is the strategy that the player would choose if the others'
    /// choices were known.
    Response(Profile),
    /// The regret of each of the player's strategies against this profile.
    Regrets(Profile),
    /// The *worst regret* of this strategy, which is the highest regret that the strategy can lead to.
    WorstRegret(Line),
    /// The player's regret at this rank. It is the lowest worst regret among the player's strategies.
    Regret,
    /// The strategies that this player loses at this rank.
    Deleted(Player),
    Survivors,
    End,
}

/// Everything that is recorded about solving one matrix.
pub(crate) struct MatrixRecord {
    pub journal: Journal<MatrixEvent>,
    /// The first step of each rank.
    pub(super) rank_starts: Vec<StepId>,
    /// The *twin* of each player, if there is one. A twin is an earlier player who has the same role in the game: the
    /// same strategies, with the same results. If there are several, the first is stored. We look for twins only in
    /// games of three or more players.
    pub(super) twins: PerPlayer<Option<Player>>,
    /// A queue of steps that are not recorded yet. We ask the solver for more work only when this queue is empty.
    waiting: VecDeque<(PhaseId, MatrixEvent)>,
}

impl MatrixRecord {
    pub fn new(matrix: &Matrix) -> Self {
        let players = matrix.players();
        let twin = |player| {
            players
                .iter()
                .take_while(|&earlier| players.count() > 2 && earlier < player)
                .find(|&earlier| matrix.are_symmetric(earlier, player))
        };
        Self {
            journal: Journal::new(MatrixEvent::Start),
            rank_starts: Vec::new(),
            twins: players.each(twin),
            waiting: VecDeque::new(),
        }
    }

    /// Returns whether a step ends an idea, which is a group of steps that the user sees at once.
    ///
    /// Normally a player's best responses form one idea, the regrets form a second, and the worst regrets form a third.
    /// There are two exceptions:
    ///
    /// - If a player has only one strategy left, all steps of that player form one idea.
    /// - If several consecutive players have twins, all their steps form one idea.
    fn ends_idea(&self, ranks: &MatrixRanks, PhaseId { rank, player, .. }: PhaseId, event: MatrixEvent) -> bool {
        let Some(player) = player else { return !matches!(event, MatrixEvent::Deleted(_)) };
        let (rank_results, has_twin) = (ranks.solver.matrix_rank(rank), |player: Player| self.twins[player].is_some());
        match event {
            MatrixEvent::Regret => !(has_twin(player) && has_twin(self.twins.players().next_after(player))),
            _ if has_twin(player) || rank_results.lines[player].len() == 1 => false,
            MatrixEvent::Response(theirs) | MatrixEvent::Regrets(theirs) => {
                rank_results.profiles[player].last() == Some(&theirs)
            }
            MatrixEvent::WorstRegret(own) => rank_results.lines[player].last() == Some(&own),
            _ => true,
        }
    }

    /// Records one more step. Fails only if the work is cancelled.
    pub fn advance(&mut self, ranks: &mut MatrixRanks) -> Result<(), Limit> {
        while self.waiting.is_empty()
            && let Some(taken) = ranks.next_step()?
        {
            if self.rank_starts.len() < taken.rank {
                self.rank_starts.push(self.journal.next_step_id());
            }
            self.queue(ranks, &taken);
        }
        if let Some((phase_id, event)) = self.waiting.pop_front() {
            self.journal.record(phase_id, event);
            if self.ends_idea(ranks, phase_id, event) {
                self.journal.end_idea();
            }
        }
        Ok(())
    }

    /// Turns one step of the solver into the steps that the user sees, and adds them to `waiting`.
    fn queue(&mut self, ranks: &MatrixRanks, &TakenStep { rank, player, step }: &TakenStep<MatrixFinding>) {
        let (rank_results, deciding_players) = (ranks.solver.matrix_rank(rank), ranks.solver.matrix.deciding_players());
        let mut add = |phase, event| self.waiting.push_back((PhaseId { rank, player, phase }, event));
        match step {
            _ if player.is_some_and(|player| !deciding_players.contains(player)) => {}
            Step::Start => {}
            Step::Work(MatrixFinding::BestResponse(theirs)) => {
                add(Phase::Responses, MatrixEvent::Response(theirs));
                let answered = player.map_or(&[][..], |player| &rank_results.profiles[player]);
                for &theirs in answered.iter().filter(|_| answered.last() == Some(&theirs)) {
                    add(Phase::Regrets, MatrixEvent::Regrets(theirs));
                }
            }
            Step::Work(MatrixFinding::WorstRegret(own)) => add(Phase::Maxima, MatrixEvent::WorstRegret(own)),
            Step::Regret => add(Phase::Regret, MatrixEvent::Regret),
            Step::Survivors => {
                for player in deciding_players {
                    add(Phase::Delete, MatrixEvent::Deleted(player));
                }
                add(Phase::Survivors, MatrixEvent::Survivors);
            }
            Step::End => add(Phase::End, MatrixEvent::End),
        }
    }
}
