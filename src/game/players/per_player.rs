//! Defines `PerPlayer`, a list that has one value for each player of a game and is indexed by `Player`.

use std::ops::{Deref, Index, IndexMut};

use super::player::{Player, Players};

/// One value for each player.
///
/// For a game with two players, the values are stored without a heap allocation. That matters because most games have
/// two players, and a large game needs millions of these lists.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct PerPlayer<T>(Values<T>);

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Values<T> {
    Two([T; 2]),
    Other(Box<[T]>),
}

impl Players {
    /// Calls `make` for each player, and returns the results.
    #[inline]
    pub fn each<T>(self, mut make: impl FnMut(Player) -> T) -> PerPlayer<T> {
        if self == Self::TWO {
            PerPlayer::two([make(Player::ONE), make(Player::TWO)])
        } else {
            PerPlayer(Values::Other(self.iter().map(make).collect()))
        }
    }

    /// Calls `make` for each player, and returns the results or the first error.
    #[inline]
    pub fn try_each<T, E>(self, mut make: impl FnMut(Player) -> Result<T, E>) -> Result<PerPlayer<T>, E> {
        Ok(if self == Self::TWO {
            PerPlayer::two([make(Player::ONE)?, make(Player::TWO)?])
        } else {
            PerPlayer(Values::Other(self.iter().map(make).collect::<Result<_, _>>()?))
        })
    }
}

impl<T> PerPlayer<T> {
    pub const fn two(values: [T; 2]) -> Self {
        Self(Values::Two(values))
    }

    pub fn players(&self) -> Players {
        Players::new(self.len()).expect("there is a value for each player")
    }

    pub fn map<U>(self, convert: impl FnMut(T) -> U) -> PerPlayer<U> {
        PerPlayer(match self.0 {
            Values::Two(values) => Values::Two(values.map(convert)),
            Values::Other(values) => Values::Other(values.into_iter().map(convert).collect()),
        })
    }
}

/// The iterator must give one value for each player, in the order of the players.
impl<T> FromIterator<T> for PerPlayer<T> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        Self(<[T; 2]>::try_from(Vec::from_iter(values)).map_or_else(|values| Values::Other(values.into()), Values::Two))
    }
}

impl<T> Deref for PerPlayer<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        match &self.0 {
            Values::Two(values) => values,
            Values::Other(values) => values,
        }
    }
}

impl<T> Index<Player> for PerPlayer<T> {
    type Output = T;

    fn index(&self, player: Player) -> &T {
        &(**self)[player.index()]
    }
}

impl<T> IndexMut<Player> for PerPlayer<T> {
    fn index_mut(&mut self, player: Player) -> &mut T {
        match &mut self.0 {
            Values::Two(values) => &mut values[player.index()],
            Values::Other(values) => &mut values[player.index()],
        }
    }
}
