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
    /// Starts a match. The parameter `you` is the user's player, and the program plays all the other players.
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

    /// Makes the user's move, and then lets the program reply. `option` is an index into `MatchView::options`.
    pub fn choose(&mut self, option: usize) -> Result<(), Limit> {
        match self {
            Self::Arena(game) => game.choose(option)?,
            Self::Matrix(game) => game.choose(Some(option)),
        }
        Ok(())
    }

    /// Returns whether the game is a map (a game on a grid of tiles) and it is the user's turn to walk.
    pub fn is_walk(&self) -> bool {
        matches!(self, Self::Arena(game) if game.is_walk())
    }

    /// On a map, returns the index of the option that moves in the direction `step`. A `step` of `None` means waiting
    /// on the same tile.
    pub fn option_for(&self, step: Option<MapDirection>) -> Option<usize> {
        if let Self::Arena(game) = self { game.option_for(step) } else { None }
    }

    /// Returns the index of the option that is selected by default.
    ///
    /// On a map, this is the option to wait. The other options need no selecting, because the user walks with the arrow
    /// keys.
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
