//! Defines `MatrixSolver`, which lets the solver's main loop (`Driver`) solve a matrix game.
//!
//! The loop works in ranks. A *rank* is one pass of finding regrets and deleting the worse strategies. The algorithm
//! for one rank is in the module `solve::matrix`.

use super::driver::{Driver, Progress, Solver};
use crate::game::{Line, Matrix, Number, Player, Players, Profile};
use crate::solve::control::{Control, Limit};
use crate::solve::matrix::MatrixRank;
use crate::solve::method::Detail;
use crate::solve::report::outcomes::{Outcomes, matrix_outcomes};

/// The loop over the ranks of a matrix.
pub(crate) type MatrixRanks = Driver<MatrixSolver>;

/// The result of one step of the solver on a matrix.
#[derive(Clone, Copy, Debug)]
pub(crate) enum MatrixFinding {
    /// The step found the player's best response to a `Profile`, which is one strategy of each other player.
    BestResponse(Profile),
    /// The step found the highest regret that a `Line` can have. A `Line` is one of the player's strategies, such as a
    /// row.
    WorstRegret(Line),
}

/// Solves the ranks of one matrix, and keeps the results of each rank.
pub(crate) struct MatrixSolver {
    pub matrix: Matrix,
    detail: Detail,
    control: Control,
    ranks: Vec<MatrixRank>,
}

impl MatrixSolver {
    pub fn new(matrix: &Matrix, detail: Detail, control: Control) -> Self {
        Self { matrix: matrix.clone(), detail, control, ranks: Vec::new() }
    }

    /// Returns what the solver has found so far at `rank`, which counts from 1. The solver must have started that rank.
    pub fn matrix_rank(&self, rank: usize) -> &MatrixRank {
        &self.ranks[rank - 1]
    }
}

impl Solver for MatrixSolver {
    type Event = MatrixFinding;

    fn players(&self) -> Players {
        self.matrix.players()
    }

    fn find_regret(&mut self, rank: usize, player: Player) -> Result<Progress<MatrixFinding, Number>, Limit> {
        self.control.check_cancelled()?;
        if self.ranks.len() < rank {
            self.control.begin_task(format!("rank {rank}, finding the regrets"));
            self.ranks.push(MatrixRank::after(self.ranks.last(), &self.matrix));
        }
        let rank_results = &mut self.ranks[rank - 1];
        if rank == 1 && self.detail == Detail::Results {
            rank_results.solve_at_once(&self.matrix, player);
        }
        let response = rank_results.find_next_response(&self.matrix, player).map(MatrixFinding::BestResponse);
        let finding = response
            .or_else(|| rank_results.find_next_worst_regret(&self.matrix, player).map(MatrixFinding::WorstRegret));
        Ok(finding.map_or_else(|| Progress::Done(Number::exact(rank_results.regret(player))), Progress::Step))
    }

    /// Does nothing. A matrix needs no separate deletion step, because `MatrixRank` can tell from the regrets which
    /// strategies remain.
    fn delete(&mut self, _: usize) -> Result<Progress<MatrixFinding, ()>, Limit> {
        Ok(Progress::Done(()))
    }

    fn outcomes(&mut self, rank: usize) -> Result<Outcomes<Number>, Limit> {
        Ok(matrix_outcomes(&self.matrix, self.matrix_rank(rank)))
    }
}
