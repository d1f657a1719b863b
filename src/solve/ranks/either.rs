//! The ranks of either kind of game, worked out as far as they are asked for.

use super::arena::{ArenaRanks, ArenaSolver};
#[cfg(feature = "explorer")]
use super::driver::Finish;
use super::driver::{Driver, Solver};
use super::matrix::{MatrixRanks, MatrixSolver};
use crate::game::{Game, Number, PerPlayer};
use crate::solve::control::{Control, Limit};
use crate::solve::method::{Detail, Method};
use crate::solve::report::outcomes::Outcomes;

pub(crate) enum Ranks {
    Arena(Box<ArenaRanks>),
    Matrix(Box<MatrixRanks>),
}

macro_rules! either {
    ($ranks:ident, $driver:ident => $body:expr) => {
        match $ranks {
            Self::Arena($driver) => $body,
            Self::Matrix($driver) => $body,
        }
    };
}

impl Ranks {
    /// All that is built for this game counts against one size limit.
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

    /// Works until `rank` is known or the regrets are stable, and returns the highest rank known up to it.
    pub fn reach(&mut self, rank: usize) -> Result<usize, Limit> {
        either!(self, driver => driver.reach(rank))
    }

    pub fn is_stable(&self) -> bool {
        either!(self, driver => driver.is_stable())
    }

    /// Of the ranks known so far.
    pub fn regrets(&self) -> &[PerPlayer<Number>] {
        either!(self, driver => driver.regrets())
    }

    /// Returns what the plays end in that survive a known rank.
    pub fn outcomes_after(&mut self, rank: usize) -> Result<Outcomes<Number>, Limit> {
        either!(self, driver => driver.reach_survivors(rank).and_then(|rank| driver.solver.outcomes(rank)))
    }

    /// What the plays of the stable rank end in.
    pub fn outcomes(&mut self) -> Result<Outcomes<Number>, Limit> {
        either!(self, driver => driver.outcomes())
    }
}

#[cfg(feature = "explorer")]
impl Ranks {
    /// By the direct engine, keeping no steps.
    #[cfg(feature = "tui")]
    pub fn plain(game: &Game, control: &Control) -> Self {
        Self::new(game, Method::Direct, Detail::Results, control)
    }

    pub fn game(&self) -> Game {
        match self {
            Self::Arena(ranks) => Game::Arena(ranks.solver.arena.clone()),
            Self::Matrix(ranks) => Game::Matrix(ranks.solver.matrix.clone()),
        }
    }

    pub fn finish(&self) -> Option<&Finish> {
        either!(self, driver => driver.finish())
    }
}
