//! The two players, and a value for each.

use std::ops::{Index, IndexMut};

/// One of the two players.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Player {
    /// Player 1: round nodes, or the rows of a matrix.
    One,
    /// Player 2: square nodes, or the columns of a matrix.
    Two,
}

impl Player {
    /// Player 1, then Player 2.
    pub const BOTH: [Self; 2] = [Self::One, Self::Two];

    /// The other player.
    #[must_use]
    pub const fn opponent(self) -> Self {
        match self {
            Self::One => Self::Two,
            Self::Two => Self::One,
        }
    }

    pub(crate) const fn number(self) -> usize {
        self as usize + 1
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct PerPlayer<T>(pub [T; 2]);

impl<T> PerPlayer<T> {
    pub fn from_fn(make: impl FnMut(Player) -> T) -> Self {
        Self(Player::BOTH.map(make))
    }

    pub fn map<U>(self, convert: impl FnMut(T) -> U) -> PerPlayer<U> {
        PerPlayer(self.0.map(convert))
    }
}

impl<T, E> PerPlayer<Result<T, E>> {
    pub fn transpose(self) -> Result<PerPlayer<T>, E> {
        let [first, second] = self.0;
        Ok(PerPlayer([first?, second?]))
    }
}

impl PerPlayer<bool> {
    pub fn both(self) -> bool {
        self.0 == [true; 2]
    }

    pub fn neither(self) -> bool {
        self.0 == [false; 2]
    }
}

impl<T> Index<Player> for PerPlayer<T> {
    type Output = T;

    fn index(&self, player: Player) -> &T {
        &self.0[player as usize]
    }
}

impl<T> IndexMut<Player> for PerPlayer<T> {
    fn index_mut(&mut self, player: Player) -> &mut T {
        &mut self.0[player as usize]
    }
}
