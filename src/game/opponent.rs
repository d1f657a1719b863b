//! Who Player 1 of a matrix plays against.

use super::exact::Exact;

use super::per_player::PerPlayer;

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
    /// What Player 2 is called against nature, unless the file says.
    pub(crate) const NATURE: &str = "Nature";

    pub(crate) const ALL: [Self; 3] = [Self::Nature, Self::ZeroSum, Self::Player];

    /// Returns the word by which flags, links and files name this kind of opponent.
    pub(crate) const fn word(self) -> &'static str {
        match self {
            Self::Nature => "nature",
            Self::ZeroSum => "zero-sum",
            Self::Player => "player",
        }
    }

    /// Both players' numbers in a cell that has only Player 1's.
    pub(crate) fn complete(self, own: Exact) -> PerPlayer<Exact> {
        let theirs = match self {
            Self::Nature => Exact::default(),
            Self::ZeroSum => -&own,
            Self::Player => own.clone(),
        };
        PerPlayer::two([own, theirs])
    }
}
