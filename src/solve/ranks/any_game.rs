//! Defines `Ranks`, which solves a game without the caller having to know whether it is an arena or a matrix.
//!
//! A *rank* is one pass of finding regrets and deleting the worse strategies. Ranks are solved only when they are asked
//! for. The regrets are *stable* once no later rank can change them.

use super::arena::{ArenaRanks, ArenaSolver};
use super::driver::{Driver, RunEnd, Solver};
use super::matrix::{MatrixRanks, MatrixSolver};
use crate::game::{Game, Number, PerPlayer};
use crate::solve::control::{Control, Limit};
use crate::solve::method::{Detail, Method};
use crate::solve::report::outcomes::Outcomes;

/// The loop over the ranks of a game of either kind, with the results so far.
pub(crate) enum Ranks {
    Arena(Box<ArenaRanks>),
    Matrix(Box<MatrixRanks>),
}

/// Evaluates the same expression on the driver of either variant.
macro_rules! either {
    ($ranks:ident, $driver:ident => $body:expr) => {
        match $ranks {
            Self::Arena($driver) => $body,
            Self::Matrix($driver) => $body,
        }
    };
}

impl Ranks {
    /// Prepares to solve a game. Everything that is built for this game counts against one shared size limit.
    pub fn new(game: &Game, method: Method, detail: Detail, control: &Control) -> Self {
        let control = control.for_another_game();
        match game {
            Game::Arena(arena) => {
                Self::Arena(Box::new(Driver::new(ArenaSolver::new(arena, method, detail, control), detail)))
            }
            Game::Matrix(matrix) => {
                Self::Matrix(Box::new(Driver::new(MatrixSolver::new(matrix, detail, control), detail)))
            }
        }
    }

    /// Works until the regrets of `rank` are known, or until the regrets are stable. Returns `rank`, or the stable rank
    /// if that is lower.
    pub fn solve_through(&mut self, rank: usize) -> Result<usize, Limit> {
        either!(self, driver => driver.solve_through(rank))
    }

    pub fn is_stable(&self) -> bool {
        either!(self, driver => driver.is_stable())
    }

    /// Returns the regrets of the ranks that are solved so far. Index 0 holds rank 1.
    pub fn regrets(&self) -> &[PerPlayer<Number>] {
        either!(self, driver => driver.regrets())
    }

    /// Returns the players' final costs or payoffs in the plays that survive a rank.
    pub fn outcomes_after(&mut self, rank: usize) -> Result<Outcomes<Number>, Limit> {
        either!(self, driver => driver.delete_through(rank).and_then(|rank| driver.solver.outcomes(rank)))
    }

    /// Finishes the run, and returns the players' final costs or payoffs in the plays that survive the stable rank.
    pub fn outcomes(&mut self) -> Result<Outcomes<Number>, Limit> {
        either!(self, driver => driver.outcomes())
    }

    /// Prepares to solve a game with `Method::Direct`, without recording the steps.
    pub fn direct(game: &Game, control: &Control) -> Self {
        Self::new(game, Method::Direct, Detail::Results, control)
    }

    pub fn game(&self) -> Game {
        match self {
            Self::Arena(ranks) => Game::Arena(ranks.solver.arena.clone()),
            Self::Matrix(ranks) => Game::Matrix(ranks.solver.matrix.clone()),
        }
    }

    /// Returns how the run ended, or `None` if it has not ended yet.
    pub fn run_end(&self) -> Option<&RunEnd> {
        either!(self, driver => driver.run_end())
    }
}
