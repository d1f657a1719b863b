//! Defines `Player` (one player), `Players` (all the players of a game) and `PlayerSet` (a subset of them).

use std::ops::Index;

/// One of a game's players. Players are numbered from 1, as in game files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Player(u8);

impl Player {
    /// The most players that a game can have.
    pub const MAX: usize = 8;
    /// Another name for [`Self::MAX`].
    pub const MOST: usize = Self::MAX;
    /// Player 1.
    pub const ONE: Self = Self(0);
    /// Player 2.
    pub const TWO: Self = Self(1);
    pub(crate) const ALL: [Self; Self::MAX] = [Self(0), Self(1), Self(2), Self(3), Self(4), Self(5), Self(6), Self(7)];

    /// Returns the player who has this number, or `None` unless the number is from 1 to [`Self::MAX`].
    pub fn numbered(number: usize) -> Option<Self> {
        u8::try_from(number.checked_sub(1).filter(|&index| index < Self::MAX)?).ok().map(Self)
    }

    /// Returns the player's number, counted from 1.
    pub const fn number(self) -> usize {
        self.index() + 1
    }

    /// Returns the player's index in a list that has one entry for each player, counted from 0.
    pub const fn index(self) -> usize {
        // The `%` never changes the value. It tells the compiler that the index is below `MAX`, so that array accesses
        // need no bounds check.
        self.0 as usize % Self::MAX
    }
}

/// All the players of one game.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Players {
    count: u8,
}

impl Players {
    pub const ONE: Self = Self { count: 1 };
    pub const TWO: Self = Self { count: 2 };

    /// Returns the players of a game with `count` players, or `None` unless `count` is from 1 to [`Player::MAX`].
    pub fn new(count: usize) -> Option<Self> {
        Player::numbered(count).map(|last| Self { count: last.0 + 1 })
    }

    pub fn count(self) -> usize {
        self.count.into()
    }

    pub fn iter(self) -> <Self as IntoIterator>::IntoIter {
        self.into_iter()
    }

    pub fn contains(self, player: Player) -> bool {
        player.0 < self.count
    }

    /// Returns the player who follows `player`. The first player follows the last one.
    pub fn next_after(self, player: Player) -> Player {
        Player(if player.0 + 1 == self.count { 0 } else { player.0 + 1 })
    }

    /// Returns each player once, starting with `first` and wrapping around after the last player.
    pub fn in_turn_from(self, first: Player) -> impl Iterator<Item = Player> {
        std::iter::successors(Some(first), move |&player| Some(self.next_after(player))).take(self.count())
    }

    pub fn others(self, player: Player) -> impl Iterator<Item = Player> + Clone {
        self.iter().filter(move |&other| other != player)
    }

    /// Returns the set of the players for whom `belongs` returns true.
    pub fn subset(self, mut belongs: impl FnMut(Player) -> bool) -> PlayerSet {
        let members = self.iter().fold(0, |members, player| members | u8::from(belongs(player)) << player.index());
        PlayerSet { members, players: self }
    }

    pub fn nobody(self) -> PlayerSet {
        PlayerSet { members: 0, players: self }
    }

    pub fn everyone(self) -> PlayerSet {
        PlayerSet { members: u8::MAX >> (8 - self.count), players: self }
    }
}

impl IntoIterator for Players {
    type Item = Player;
    type IntoIter = std::iter::Copied<std::slice::Iter<'static, Player>>;

    fn into_iter(self) -> Self::IntoIter {
        Player::ALL[..self.count()].iter().copied()
    }
}

/// A subset of a game's players, stored as bits. `set[player]` tells whether a player is in the set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PlayerSet {
    members: u8,
    players: Players,
}

impl PlayerSet {
    /// Returns all the players of the game, not only the members of this set.
    pub fn players(self) -> Players {
        self.players
    }

    pub fn is_everyone(self) -> bool {
        self == self.players.everyone()
    }

    pub fn is_empty(self) -> bool {
        self.members == 0
    }

    /// Returns whether every player in `other` is also in this set.
    pub fn includes(self, other: Self) -> bool {
        other.members & !self.members == 0
    }

    pub fn union(self, other: Self) -> Self {
        Self { members: self.members | other.members, ..self }
    }

    pub fn with(self, player: Player) -> Self {
        Self { members: self.members | 1 << player.index(), ..self }
    }

    pub fn iter(self) -> impl Iterator<Item = Player> + Clone {
        self.players.iter().filter(move |&player| self[player])
    }

    /// Returns whether `player` and at least one player in `trusted` both still have to reach a target node.
    ///
    /// `self` must be the set of players who have reached a target. `trusted` is the set of players who are assumed to
    /// reach one sooner or later. So the game is assumed not to stay forever at nodes where this function returns true.
    /// The solver calls them *waiting* nodes.
    pub fn leaves_waiting(self, player: Player, trusted: Self) -> bool {
        !self.includes(trusted) && !self[player]
    }
}

impl std::hash::Hash for PlayerSet {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        state.write_u8(self.members);
    }
}

impl Index<Player> for PlayerSet {
    type Output = bool;

    fn index(&self, player: Player) -> &bool {
        if self.members >> player.index() & 1 == 1 { &true } else { &false }
    }
}
