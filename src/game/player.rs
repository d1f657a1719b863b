//! A player, all the players of a game, and some of them.

use std::ops::Index;

/// One of a game's players. They are numbered from 1, as in files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Player(u8);

impl Player {
    /// The most players that a game can have.
    pub const MOST: usize = 8;
    /// Player 1.
    pub const ONE: Self = Self(0);
    /// Player 2.
    pub const TWO: Self = Self(1);
    pub(crate) const ALL: [Self; Self::MOST] = [Self(0), Self(1), Self(2), Self(3), Self(4), Self(5), Self(6), Self(7)];

    /// The player of this number, if it is from 1 to [`Self::MOST`].
    pub fn numbered(number: usize) -> Option<Self> {
        u8::try_from(number.checked_sub(1).filter(|&index| index < Self::MOST)?).ok().map(Self)
    }

    /// Her number, from 1.
    pub const fn number(self) -> usize {
        self.index() + 1
    }

    /// Her place in a list with an entry for each player, from 0.
    pub const fn index(self) -> usize {
        // The remainder changes nothing, but spares the check of each index.
        self.0 as usize % Self::MOST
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

    /// `None` unless it is from 1 to [`Player::MOST`].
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

    /// The next in turn. With two players, her opponent.
    pub fn after(self, player: Player) -> Player {
        Player(if player.0 + 1 == self.count { 0 } else { player.0 + 1 })
    }

    /// Each player once, beginning with this one.
    pub fn in_turn_from(self, first: Player) -> impl Iterator<Item = Player> {
        std::iter::successors(Some(first), move |&player| Some(self.after(player))).take(self.count())
    }

    pub fn others(self, player: Player) -> impl Iterator<Item = Player> + Clone {
        self.iter().filter(move |&other| other != player)
    }

    pub fn those(self, mut belongs: impl FnMut(Player) -> bool) -> PlayerSet {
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

/// Some of a game's players. Indexing tells whether one is among them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PlayerSet {
    members: u8,
    players: Players,
}

impl PlayerSet {
    pub fn players(self) -> Players {
        self.players
    }

    pub fn is_everyone(self) -> bool {
        self == self.players.everyone()
    }

    pub fn is_empty(self) -> bool {
        self.members == 0
    }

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

    /// For the set of those who have arrived: whether `player` has not, and nor has one of those whom she trusts to.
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
