//! A person takes one side of a game against the program.

mod arena;
mod matrix;

use self::arena::ArenaMatch;
use self::matrix::MatrixMatch;
use super::page::Page;
use crate::game::Player;
use crate::solve::control::Limit;
use crate::solve::ranks::either::Ranks;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rival {
    /// Plays a strategy that survives every rank.
    Survivor,
    /// Makes your regret as large as it can.
    Adversary,
    /// Helps you.
    Cooperator,
}

impl Rival {
    pub const ALL: [Self; 3] = [Self::Survivor, Self::Adversary, Self::Cooperator];

    pub fn name(self) -> &'static str {
        match self {
            Self::Survivor => "the surviving strategy",
            Self::Adversary => "an adversary who maximises your regret",
            Self::Cooperator => "a cooperator who helps you",
        }
    }
}

/// The position as it stands, and the moves that the person can choose from: none once the game is over.
pub(crate) struct Situation {
    pub page: Page,
    pub options: Vec<String>,
}

pub(crate) enum Match {
    Arena(Box<ArenaMatch>),
    Matrix(Box<MatrixMatch>),
}

impl Match {
    pub fn new(ranks: &mut Ranks, you: Player, rival: Rival) -> Result<Self, Limit> {
        let last_rank = ranks.reach(if rival == Rival::Survivor { usize::MAX } else { 1 })?;
        Ok(match ranks {
            Ranks::Arena(iteration) => Self::Arena(Box::new(ArenaMatch::new(iteration, last_rank, you, rival)?)),
            Ranks::Matrix(rounds) => Self::Matrix(Box::new(MatrixMatch::new(rounds, last_rank, you, rival))),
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

    /// Takes back the person's last move.
    pub fn undo(&mut self) {
        match self {
            Self::Arena(game) => game.undo(),
            Self::Matrix(game) => game.choose(None),
        }
    }
}

fn title(you: &str, rival: Rival) -> String {
    format!("You are {you}, against {}", rival.name())
}
