//! One budget for each player, and a set of such budgets. The searches in the module `demand` use both types.
//!
//! A player's *budget* is the most that she may still pay. Budgets A *cover* budgets B if A is at least as large for
//! every player. For example, (5, 3) covers (4, 3), but does not cover (4, 4). If A covers B, then A allows every play
//! that B allows.

use std::ops::{Index, IndexMut};

use crate::game::{Cost, Player, Players};

/// One budget for each player, with room for `N` players. Unused entries are 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct PlayerBudgets<const N: usize>(pub [Cost; N]);

impl<const N: usize> PlayerBudgets<N> {
    pub const NONE: Self = Self([Cost::ZERO; N]);

    /// Builds the budgets by calling `budget` for each player.
    #[inline]
    pub fn from_fn(players: Players, mut budget: impl FnMut(Player) -> Cost) -> Self {
        Self(std::array::from_fn(|index| if index < players.count() { budget(Player::ALL[index]) } else { Cost::ZERO }))
    }

    /// Returns whether every budget in `self` is at least as large as the same player's budget in `smaller`.
    pub fn covers(self, smaller: Self) -> bool {
        self.0.into_iter().zip(smaller.0).all(|(own, other)| own >= other)
    }

    /// Returns these budgets with the budget of `player` set to 0, so that comparisons ignore it.
    pub fn without(mut self, player: Player) -> Self {
        self[player] = Cost::ZERO;
        self
    }
}

impl<const N: usize> Index<Player> for PlayerBudgets<N> {
    type Output = Cost;

    fn index(&self, player: Player) -> &Cost {
        &self.0[player.index() % N]
    }
}

impl<const N: usize> IndexMut<Player> for PlayerBudgets<N> {
    fn index_mut(&mut self, player: Player) -> &mut Cost {
        &mut self.0[player.index() % N]
    }
}

/// A list of the budgets that a search has already tried at one node.
///
/// Each entry is a pair: the budgets, and the amount that was paid on the path to the node. The budgets of one entry
/// never cover those of another entry.
///
/// The entries are sorted by Player 1's budget, lowest first. With two players, this puts Player 2's budgets in
/// decreasing order, as in (1, 9), (4, 6), (7, 2). So `covering` needs to check only the first entry in which Player
/// 1's budget is large enough. In all later entries, Player 2's budget is smaller.
#[derive(Default)]
pub(crate) struct ParetoFront<const N: usize>(Vec<(PlayerBudgets<N>, Cost)>);

impl<const N: usize> ParetoFront<N> {
    /// Finds an entry that covers `budgets`, and returns its amount paid. Returns `None` if there is no such entry.
    pub fn covering(&self, budgets: PlayerBudgets<N>) -> Option<Cost> {
        let first = self.0.partition_point(|step| step.0[Player::ONE] < budgets[Player::ONE]);
        self.0[first..].iter().take(self.entries_to_check()).find(|step| step.0.covers(budgets)).map(|step| step.1)
    }

    /// Returns the maximum number of entries that [`Self::covering`] has to check.
    pub fn entries_to_check(&self) -> usize {
        if N == 2 { 1 } else { self.0.len() }
    }

    /// Adds an entry, and removes the old entries that it covers. The caller must first check that no old entry covers
    /// `budgets`.
    ///
    /// Returns how many of the removed entries had paid `paid` or more. The new entry is better than these entries, so
    /// the caller counts them as wasted work.
    pub fn insert(&mut self, budgets: PlayerBudgets<N>, paid: Cost) -> usize {
        let paid_no_less = |step: &(PlayerBudgets<N>, Cost)| step.1 >= paid;
        let mut superseded = 0;
        if N > 2 {
            superseded = self.0.extract_if(.., |step| budgets.covers(step.0)).filter(paid_no_less).count();
        }
        let end = self.0.partition_point(|step| step.0[Player::ONE] <= budgets[Player::ONE]);
        let start =
            if N > 2 { end } else { self.0[..end].partition_point(|step| step.0[Player::TWO] > budgets[Player::TWO]) };
        superseded + self.0.splice(start..end, [(budgets, paid)]).filter(paid_no_less).count()
    }
}
