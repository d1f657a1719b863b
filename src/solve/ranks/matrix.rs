//! The work inside a rank of a matrix.

use super::driver::{Driver, Progress, Solver};
use crate::game::{Line, Matrix, Number, Player};
use crate::solve::control::{Control, Limit};
use crate::solve::matrix::Round;
use crate::solve::report::outcomes::{Outcomes, matrix_outcomes};

pub(crate) type MatrixRanks = Driver<MatrixSolver>;

/// What one step on a matrix found.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Weighed {
    /// Her best response to this strategy of the opponent's.
    Response(Line),
    /// The highest regret of this strategy of hers.
    Maximum(Line),
}

pub(crate) struct MatrixSolver {
    pub matrix: Matrix,
    control: Control,
    rounds: Vec<Round>,
}

impl MatrixSolver {
    pub fn new(matrix: &Matrix, control: Control) -> Self {
        Self { matrix: matrix.clone(), control, rounds: Vec::new() }
    }

    /// The work of a rank that has been begun.
    pub fn round(&self, rank: usize) -> &Round {
        &self.rounds[rank - 1]
    }
}

impl Solver for MatrixSolver {
    type Event = Weighed;

    fn find_regret(&mut self, rank: usize, player: Player) -> Result<Progress<Weighed, Number>, Limit> {
        self.control.check()?;
        if self.rounds.len() < rank {
            self.control.begin(format!("rank {rank}, finding the regrets"));
            self.rounds.push(Round::after(self.rounds.last(), &self.matrix));
        }
        let round = &mut self.rounds[rank - 1];
        let response = round.respond_next(&self.matrix, player).map(Weighed::Response);
        let weighed = response.or_else(|| round.maximise_next(&self.matrix, player).map(Weighed::Maximum));
        Ok(weighed.map_or_else(|| Progress::Done(Number::exact(round.regret(player))), Progress::Step))
    }

    /// A round's survivors follow from its maxima, with no further work.
    fn delete(&mut self, _: usize) -> Result<Progress<Weighed, ()>, Limit> {
        Ok(Progress::Done(()))
    }

    fn outcomes(&mut self, rank: usize) -> Result<Outcomes<Number>, Limit> {
        Ok(matrix_outcomes(&self.matrix, &self.round(rank).survivors()))
    }
}
