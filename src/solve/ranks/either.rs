//! The ranks of either kind of game, worked out as far as they are asked for.

use super::iterate::{Engine, Iteration};
use crate::game::{Game, Number, PerPlayer};
use crate::solve::control::{Control, Limit};
use crate::solve::matrix::{Round, Rounds};
use crate::solve::report::outcomes::{Outcomes, matrix_outcomes, outcomes};

pub(crate) enum Ranks {
    Arena(Box<Iteration>),
    Matrix(Box<Rounds>),
}

impl Ranks {
    pub fn new(game: &Game, engine: Engine, control: Control) -> Self {
        match game {
            Game::Arena(arena) => Self::Arena(Box::new(Iteration::new(arena, engine, control))),
            Game::Matrix(matrix) => Self::Matrix(Box::new(Rounds::new(matrix, control))),
        }
    }

    pub fn game(&self) -> Game {
        match self {
            Self::Arena(iteration) => Game::Arena(iteration.arena.clone()),
            Self::Matrix(rounds) => Game::Matrix(rounds.matrix.clone()),
        }
    }

    /// Works until `rank` is known or the regrets are stable, and returns the highest rank known up to it.
    pub fn reach(&mut self, rank: usize) -> Result<usize, Limit> {
        match self {
            Self::Arena(iteration) => iteration.reach(rank),
            Self::Matrix(rounds) => rounds.reach(rank),
        }
    }

    pub fn is_stable(&self) -> bool {
        match self {
            Self::Arena(iteration) => iteration.is_stable(),
            Self::Matrix(rounds) => rounds.is_stable,
        }
    }

    /// Of the ranks known so far.
    pub fn regrets(&self) -> Vec<PerPlayer<Number>> {
        match self {
            Self::Arena(iteration) => iteration
                .ranks()
                .iter()
                .map(|pair| pair.map(|regret| iteration.arena.scale.difference(regret)))
                .collect(),
            Self::Matrix(rounds) => rounds.ranks.iter().map(Round::regrets).collect(),
        }
    }

    /// What the plays that survive a rank, counted from 1, end in.
    pub fn outcomes(&mut self, rank: usize) -> Result<Outcomes<Number>, Limit> {
        let rank = self.reach(rank)?;
        match self {
            Self::Arena(iteration) => {
                let stage = iteration.stage(rank)?;
                iteration.control().begin("listing the outcomes");
                Ok(outcomes(&stage, iteration.control())?
                    .convert(|player, &cost| iteration.arena.scale.total(player, cost)))
            }
            Self::Matrix(rounds) => Ok(matrix_outcomes(&rounds.matrix, &rounds.ranks[rank - 1].survivors())),
        }
    }
}
