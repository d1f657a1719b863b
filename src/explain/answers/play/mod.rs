//! A person takes one side of a game against the program.

mod arena;
mod matrix;
pub(crate) mod rival;

use self::arena::ArenaMatch;
use self::matrix::MatrixMatch;
use self::rival::{Rival, Situation};
use crate::game::{Compass, Player};
use crate::solve::{Limit, Ranks};

pub(crate) enum Match {
    Arena(Box<ArenaMatch>),
    Matrix(Box<MatrixMatch>),
}

impl Match {
    pub fn new(ranks: &mut Ranks, you: Player, rival: Rival) -> Result<Self, Limit> {
        let last_rank = ranks.reach(if rival == Rival::Survivor { usize::MAX } else { 1 })?;
        Ok(match ranks {
            Ranks::Arena(ranks) => Self::Arena(Box::new(ArenaMatch::new(ranks, last_rank, you, rival)?)),
            Ranks::Matrix(ranks) => Self::Matrix(Box::new(MatrixMatch::new(ranks, last_rank, you, rival))),
        })
    }

    pub fn situation(&self) -> Situation {
        match self {
            Self::Arena(game) => game.situation(),
            Self::Matrix(game) => game.situation(),
        }
    }

    /// Makes one of the situation's options, and lets the rival reply.
    pub fn choose(&mut self, option: usize) -> Result<(), Limit> {
        match self {
            Self::Arena(game) => game.choose(option)?,
            Self::Matrix(game) => game.choose(Some(option)),
        }
        Ok(())
    }

    /// Whether the options are a walker's steps on a map.
    pub fn is_walk(&self) -> bool {
        matches!(self, Self::Arena(game) if game.is_walk())
    }

    /// The option that takes a step on a map, or with `None` the one that waits.
    pub fn option_for(&self, step: Option<Compass>) -> Option<usize> {
        if let Self::Arena(game) = self { game.option_for(step) } else { None }
    }

    /// On a map the arrow keys make the steps, so the option to have ready is waiting.
    pub fn usual_option(&self) -> usize {
        self.option_for(None).unwrap_or(0)
    }

    /// Takes back the person's last move.
    pub fn undo(&mut self) {
        match self {
            Self::Arena(game) => game.undo(),
            Self::Matrix(game) => game.choose(None),
        }
    }
}
