//! Lets the user play one side of a game against the program. The explorer keeps a `Match` while the user plays.

mod arena;
mod matrix;
pub(crate) mod opponent;

use self::arena::ArenaMatch;
use self::matrix::MatrixMatch;
use self::opponent::{MatchView, OpponentKind};
use crate::game::{MapDirection, Player};
use crate::solve::{Limit, Ranks};

/// A game in progress between the user and the program.
pub(crate) enum Match {
    Arena(Box<ArenaMatch>),
    Matrix(Box<MatrixMatch>),
}

impl Match {
    /// Starts a match in which the user plays `you`, and the program plays all the other players.
    pub fn new(ranks: &mut Ranks, you: Player, opponent: OpponentKind) -> Result<Self, Limit> {
        let last_rank = ranks.solve_through(if opponent == OpponentKind::Survivor { usize::MAX } else { 1 })?;
        Ok(match ranks {
            Ranks::Arena(ranks) => Self::Arena(Box::new(ArenaMatch::new(ranks, last_rank, you, opponent)?)),
            Ranks::Matrix(ranks) => Self::Matrix(Box::new(MatrixMatch::new(ranks, last_rank, you, opponent))),
        })
    }

    /// Returns the text to show and the user's current options.
    pub fn current_view(&self) -> MatchView {
        match self {
            Self::Arena(game) => game.current_view(),
            Self::Matrix(game) => game.current_view(),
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
    pub fn option_for(&self, step: Option<MapDirection>) -> Option<usize> {
        if let Self::Arena(game) = self { game.option_for(step) } else { None }
    }

    /// Returns the option that is selected at first. On a map this is waiting, because the arrow keys make the steps.
    pub fn default_option(&self) -> usize {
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
