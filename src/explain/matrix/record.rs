//! The record of the driver's steps on a matrix. Showing a column of regrets, or who is deleted, takes the solver no
//! work, so those steps are added here.

use std::collections::VecDeque;

use crate::explain::step::{Journal, Mark, Phase, StepId};
use crate::game::{Line, Player};
use crate::solve::Limit;
use crate::solve::matrix::Round;
use crate::solve::ranks::driver::{Step, Taken};
use crate::solve::ranks::matrix::{MatrixRanks, Weighed};

#[derive(Clone, Copy, Debug)]
pub(crate) enum MatrixEvent {
    Start,
    /// Her best response to this strategy of the opponent's.
    Response(Line),
    /// Her regrets against this strategy of the opponent's.
    Regrets(Line),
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
    /// The steps to record before the driver is asked for another.
    waiting: VecDeque<(Mark, MatrixEvent)>,
}

impl Default for MatrixRecord {
    fn default() -> Self {
        Self { journal: Journal::new(MatrixEvent::Start), rounds: Vec::new(), waiting: VecDeque::new() }
    }
}

/// Each table is one idea. A player who has one strategy left gets one for all of them.
fn ends_idea(ranks: &MatrixRanks, Mark { rank, player, .. }: Mark, event: MatrixEvent) -> bool {
    let is_last = |line, is_own: bool| {
        player.is_some_and(|player| {
            let before = &ranks.solver.round(rank).before;
            before[player].len() > 1 && before[if is_own { player } else { player.opponent() }].last() == Some(&line)
        })
    };
    match event {
        MatrixEvent::Response(theirs) | MatrixEvent::Regrets(theirs) => is_last(theirs, false),
        MatrixEvent::Maximum(own) => is_last(own, true),
        MatrixEvent::Deleted(_) => false,
        MatrixEvent::Start | MatrixEvent::Regret | MatrixEvent::Survivors | MatrixEvent::End => true,
    }
}

impl MatrixRecord {
    /// Records one more step. Fails only if cancelled.
    pub fn advance(&mut self, ranks: &mut MatrixRanks) -> Result<(), Limit> {
        if self.waiting.is_empty()
            && let Some(taken) = ranks.next_step()?
        {
            if self.rounds.len() < taken.rank {
                self.rounds.push(self.journal.upcoming());
            }
            self.queue(ranks.solver.round(taken.rank), &taken);
        }
        if let Some((mark, event)) = self.waiting.pop_front() {
            self.journal.record(mark, event);
            if ends_idea(ranks, mark, event) {
                self.journal.end_idea();
            }
        }
        Ok(())
    }

    fn queue(&mut self, round: &Round, &Taken { rank, player, step }: &Taken<Weighed>) {
        let mut add = |phase, event| self.waiting.push_back((Mark { rank, player, phase }, event));
        match step {
            Step::Start => {}
            Step::Work(Weighed::Response(theirs)) => {
                add(Phase::Responses, MatrixEvent::Response(theirs));
                let answered = player.map_or(&[][..], |player| &round.before[player.opponent()]);
                for &theirs in answered.iter().filter(|_| answered.last() == Some(&theirs)) {
                    add(Phase::Regrets, MatrixEvent::Regrets(theirs));
                }
            }
            Step::Work(Weighed::Maximum(own)) => add(Phase::Maxima, MatrixEvent::Maximum(own)),
            Step::Regret => add(Phase::Regret, MatrixEvent::Regret),
            Step::Survivors => {
                for player in Player::BOTH {
                    add(Phase::Delete, MatrixEvent::Deleted(player));
                }
                add(Phase::Survivors, MatrixEvent::Survivors);
            }
            Step::End => add(Phase::End, MatrixEvent::End),
        }
    }
}
