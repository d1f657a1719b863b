//! Connects the matrix algorithm in `solve::matrix` to `Driver`, the loop over the ranks.
//!
//! A *rank* is one pass of finding regrets and deleting the worse strategies.

use super::driver::{Driver, Progress, Solver};
use crate::game::{Line, Matrix, Number, Player, Players, Profile};
use crate::solve::control::{Control, Limit};
use crate::solve::matrix::Round;
use crate::solve::method::Detail;
use crate::solve::report::outcomes::{Outcomes, matrix_outcomes};

/// The loop over the ranks of a matrix.
pub(crate) type MatrixRanks = Driver<MatrixSolver>;

/// What one step on a matrix found.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only shown"))]
pub(crate) enum Weighed {
    /// The player's best response to this combination of the other players' strategies was found.
    Response(Profile),
    /// The worst regret of this strategy was found.
    Maximum(Line),
}

/// Solves the ranks of one matrix, and keeps the work of each rank.
pub(crate) struct MatrixSolver {
    pub matrix: Matrix,
    detail: Detail,
    control: Control,
    rounds: Vec<Round>,
}

impl MatrixSolver {
    pub fn new(matrix: &Matrix, detail: Detail, control: Control) -> Self {
        Self { matrix: matrix.clone(), detail, control, rounds: Vec::new() }
    }

    /// Returns the work on a rank, counted from 1. The rank must have been started.
    pub fn round(&self, rank: usize) -> &Round {
        &self.rounds[rank - 1]
    }
}

impl Solver for MatrixSolver {
    type Event = Weighed;

    fn players(&self) -> Players {
        self.matrix.players()
    }

    fn find_regret(&mut self, rank: usize, player: Player) -> Result<Progress<Weighed, Number>, Limit> {
        self.control.check()?;
        if self.rounds.len() < rank {
            self.control.begin(format!("rank {rank}, finding the regrets"));
            self.rounds.push(Round::after(self.rounds.last(), &self.matrix));
        }
        let round = &mut self.rounds[rank - 1];
        if rank == 1 && self.detail == Detail::Results {
            round.skip_steps(&self.matrix, player);
        }
        let response = round.respond_next(&self.matrix, player).map(Weighed::Response);
        let weighed = response.or_else(|| round.maximise_next(&self.matrix, player).map(Weighed::Maximum));
        Ok(weighed.map_or_else(|| Progress::Done(Number::exact(round.regret(player))), Progress::Step))
    }

    /// Does nothing, because the surviving strategies can be read directly from the worst regrets.
    fn delete(&mut self, _: usize) -> Result<Progress<Weighed, ()>, Limit> {
        Ok(Progress::Done(()))
    }

    fn outcomes(&mut self, rank: usize) -> Result<Outcomes<Number>, Limit> {
        Ok(matrix_outcomes(&self.matrix, self.round(rank)))
    }
}
