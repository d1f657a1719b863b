//! Defines the kinds of opponent that Player 1 can have in a matrix game. The code that reads a file needs to know the
//! kind, in order to understand the numbers in a cell.

use crate::game::numbers::exact::Exact;
use crate::game::players::per_player::PerPlayer;

/// The kind of opponent in a matrix, which says how many numbers a cell holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "tui", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Opponent {
    /// There is no second player. The columns are things that may happen, and each cell holds one number
    Nature,
    /// Each cell holds Player 1's number, and Player 2 gets its negative
    ZeroSum,
    /// Each cell holds both players' numbers, so 3,5 is read as 3 and 5, not as 3.5
    #[default]
    Player,
}

impl Opponent {
    /// The default name of Player 2 if the opponent is `Opponent::Nature`.
    pub(crate) const NATURE: &str = "Nature";

    pub(crate) const ALL: [Self; 3] = [Self::Nature, Self::ZeroSum, Self::Player];

    /// Returns the word for this kind of opponent in command-line flags, links and files.
    pub(crate) const fn word(self) -> &'static str {
        match self {
            Self::Nature => "nature",
            Self::ZeroSum => "zero-sum",
            Self::Player => "player",
        }
    }

    /// Returns the numbers of both players for a cell that gives only Player 1's number, `own`.
    ///
    /// Player 2's number depends on the kind of opponent:
    ///
    /// - For `Nature` it is 0, because the columns are only things that may happen, such as rain.
    /// - For `ZeroSum` it is `-own`.
    /// - For `Player` it is `own`.
    pub(crate) fn complete(self, own: Exact) -> PerPlayer<Exact> {
        let theirs = match self {
            Self::Nature => Exact::default(),
            Self::ZeroSum => -&own,
            Self::Player => own.clone(),
        };
        PerPlayer::two([own, theirs])
    }
}
