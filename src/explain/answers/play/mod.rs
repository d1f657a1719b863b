//! Lets the user play one side of a game against the program. The explorer keeps a `Match` while the user plays.

mod arena;
mod matrix;
pub(crate) mod opponent;

use self::arena::ArenaMatch;
use self::matrix::MatrixMatch;
use self::opponent::{Rival, Situation};
use crate::game::{Compass, Player};
use crate::solve::{Limit, Ranks};

/// A game in progress between the user and the program.
pub(crate) enum Match {
    Arena(Box<ArenaMatch>),
    Matrix(Box<MatrixMatch>),
}

impl Match {
    /// Starts a match in which the user plays `you`, and the program plays all the other players.
    pub fn new(ranks: &mut Ranks, you: Player, rival: Rival) -> Result<Self, Limit> {
        let last_rank = ranks.reach(if rival == Rival::Survivor { usize::MAX } else { 1 })?;
        Ok(match ranks {
            Ranks::Arena(ranks) => Self::Arena(Box::new(ArenaMatch::new(ranks, last_rank, you, rival)?)),
            Ranks::Matrix(ranks) => Self::Matrix(Box::new(MatrixMatch::new(ranks, last_rank, you, rival))),
        })
    }

    /// Returns the text to show and the user's current options.
    pub fn situation(&self) -> Situation {
        match self {
            Self::Arena(game) => game.situation(),
            Self::Matrix(game) => game.situation(),
        }
    }

    /// Plays the option with this index in `MatchView::options`, and then lets the program reply.
    pub fn choose(&mut self, option: usize) -> Result<(), Limit> {
        match self {
            Self::Arena(game) => game.choose(option)?,
            Self::Matrix(game) => game.choose(Some(option)),
        }
        Ok(())
    }

    /// Returns whether the game is a map (a game on tiles) and the user must choose a step on it.
    pub fn is_walk(&self) -> bool {
        matches!(self, Self::Arena(game) if game.is_walk())
    }

    /// Returns the index of the option that steps in a direction on a map. If `step` is `None`, returns the option that
    /// waits.
    pub fn option_for(&self, step: Option<Compass>) -> Option<usize> {
        if let Self::Arena(game) = self { game.option_for(step) } else { None }
    }

    /// Returns the option that is selected at first. On a map this is waiting, because the arrow keys make the steps.
    pub fn usual_option(&self) -> usize {
        self.option_for(None).unwrap_or(0)
    }

    /// Undoes the user's last move, and the program's replies to it.
    pub fn undo(&mut self) {
        match self {
            Self::Arena(game) => game.undo(),
            Self::Matrix(game) => game.choose(None),
        }
    }
}
