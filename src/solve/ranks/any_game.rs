//! Defines `Ranks`, one interface for solving both kinds of game: an *arena* (a game on a graph) and a *matrix*.
//!
//! The solver works in passes, called *ranks*. Each rank finds the players' regrets and deletes their worse strategies.
//! A rank is solved only when a caller asks for it. The regrets are *stable* when no later rank can change them.

use super::arena::{ArenaRanks, ArenaSolver};
use super::driver::{Driver, RunEnd, Solver};
use super::matrix::{MatrixRanks, MatrixSolver};
use crate::game::{Game, Number, PerPlayer};
use crate::solve::control::{Control, Limit};
use crate::solve::method::{Detail, Method};
use crate::solve::report::outcomes::Outcomes;

/// The solver for one game, with the results of the ranks so far.
pub(crate) enum Ranks {
    Arena(Box<ArenaRanks>),
    Matrix(Box<MatrixRanks>),
}

/// Evaluates the same expression on the value inside a `Ranks`, whichever variant it is.
macro_rules! either {
    ($ranks:ident, $driver:ident => $body:expr) => {
        match $ranks {
            Self::Arena($driver) => $body,
            Self::Matrix($driver) => $body,
        }
    };
}

impl Ranks {
    /// Prepares to solve a game.
    ///
    /// The size limit of `control` applies to all the data that the solver stores for this game, added together. Data
    /// that was stored for other games does not count.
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

    /// Solves the ranks up to `rank`, but stops early if the regrets become stable. Returns the number of the rank at
    /// which it stopped.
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
    ///
    /// A *play* is one complete run of the game. It *survives* a rank if the remaining strategies allow it.
    pub fn outcomes_after(&mut self, rank: usize) -> Result<Outcomes<Number>, Limit> {
        either!(self, driver => driver.delete_through(rank).and_then(|rank| driver.solver.outcomes(rank)))
    }

    /// Solves ranks until the regrets are stable. Returns the players' final costs or payoffs in the plays that
    /// survive.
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

    /// Returns why the solver has finished, or `None` if it has not finished yet.
    pub fn run_end(&self) -> Option<&RunEnd> {
        either!(self, driver => driver.run_end())
    }
}
