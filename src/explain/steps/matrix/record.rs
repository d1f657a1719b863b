//! The record of the driver's steps on a matrix. Showing a column of regrets, or who is deleted, takes the solver no
//! work, so those steps are added here.

use std::collections::VecDeque;

use crate::explain::steps::step::{Journal, Mark, Phase, StepId};
use crate::game::{Line, Matrix, PerPlayer, Player, Profile};
use crate::solve::{Limit, MatrixRanks, Step, Taken, Weighed};

#[derive(Clone, Copy, Debug)]
pub(crate) enum MatrixEvent {
    Start,
    /// Her best response to this profile of the others'.
    Response(Profile),
    /// Her regrets against this profile of the others'.
    Regrets(Profile),
    Maximum(Line),
    Regret,
    Deleted(Player),
    Survivors,
    End,
}

pub(crate) struct MatrixRecord {
    pub journal: Journal<MatrixEvent>,
    /// The first step of each round.
    pub(super) rounds: Vec<StepId>,
    /// For each player, the first who stands just as she does, if that is an earlier one. Two players never count as such.
    pub(super) twins: PerPlayer<Option<Player>>,
    /// The steps to record before the driver is asked for another.
    waiting: VecDeque<(Mark, MatrixEvent)>,
}

impl MatrixRecord {
    pub fn new(matrix: &Matrix) -> Self {
        let players = matrix.players();
        let twin = |player| {
            players
                .iter()
                .take_while(|&earlier| players.count() > 2 && earlier < player)
                .find(|&earlier| matrix.stand_alike(earlier, player))
        };
        Self {
            journal: Journal::new(MatrixEvent::Start),
            rounds: Vec::new(),
            twins: players.each(twin),
            waiting: VecDeque::new(),
        }
    }

    /// A player's responses, regrets and maxima are an idea each. If she has only one strategy left, all her steps in
    /// the round form one idea, and so do those of neighbours who stand as earlier players do.
    fn ends_idea(&self, ranks: &MatrixRanks, Mark { rank, player, .. }: Mark, event: MatrixEvent) -> bool {
        let Some(player) = player else { return !matches!(event, MatrixEvent::Deleted(_)) };
        let (round, has_twin) = (ranks.solver.round(rank), |player: Player| self.twins[player].is_some());
        match event {
            MatrixEvent::Regret => !(has_twin(player) && has_twin(self.twins.players().after(player))),
            _ if has_twin(player) || round.before[player].len() == 1 => false,
            MatrixEvent::Response(theirs) | MatrixEvent::Regrets(theirs) => {
                round.against[player].last() == Some(&theirs)
            }
            MatrixEvent::Maximum(own) => round.before[player].last() == Some(&own),
            _ => true,
        }
    }

    /// Records one more step. Fails only if cancelled.
    pub fn advance(&mut self, ranks: &mut MatrixRanks) -> Result<(), Limit> {
        while self.waiting.is_empty()
            && let Some(taken) = ranks.next_step()?
        {
            if self.rounds.len() < taken.rank {
                self.rounds.push(self.journal.upcoming());
            }
            self.queue(ranks, &taken);
        }
        if let Some((mark, event)) = self.waiting.pop_front() {
            self.journal.record(mark, event);
            if self.ends_idea(ranks, mark, event) {
                self.journal.end_idea();
            }
        }
        Ok(())
    }

    fn queue(&mut self, ranks: &MatrixRanks, &Taken { rank, player, step }: &Taken<Weighed>) {
        let (round, deciders) = (ranks.solver.round(rank), ranks.solver.matrix.deciders());
        let mut add = |phase, event| self.waiting.push_back((Mark { rank, player, phase }, event));
        match step {
            _ if player.is_some_and(|player| !deciders.contains(player)) => {}
            Step::Start => {}
            Step::Work(Weighed::Response(theirs)) => {
                add(Phase::Responses, MatrixEvent::Response(theirs));
                let answered = player.map_or(&[][..], |player| &round.against[player]);
                for &theirs in answered.iter().filter(|_| answered.last() == Some(&theirs)) {
                    add(Phase::Regrets, MatrixEvent::Regrets(theirs));
                }
            }
            Step::Work(Weighed::Maximum(own)) => add(Phase::Maxima, MatrixEvent::Maximum(own)),
            Step::Regret => add(Phase::Regret, MatrixEvent::Regret),
            Step::Survivors => {
                for player in deciders {
                    add(Phase::Delete, MatrixEvent::Deleted(player));
                }
                add(Phase::Survivors, MatrixEvent::Survivors);
            }
            Step::End => add(Phase::End, MatrixEvent::End),
        }
    }
}
