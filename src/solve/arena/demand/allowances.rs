//! A budget for each player, and sets of those in which none covers another.

use std::ops::{Index, IndexMut};

use crate::game::{Cost, Player, Players};

/// There is room for `N` players. The places past the game's last player hold 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Allowances<const N: usize>(pub [Cost; N]);

impl<const N: usize> Allowances<N> {
    pub const NONE: Self = Self([Cost::ZERO; N]);

    #[inline]
    pub fn of(players: Players, mut budget: impl FnMut(Player) -> Cost) -> Self {
        Self(std::array::from_fn(|index| if index < players.count() { budget(Player::ALL[index]) } else { Cost::ZERO }))
    }

    /// Whether these allow every play that the others do.
    pub fn covers(self, smaller: Self) -> bool {
        self.0.into_iter().zip(smaller.0).all(|(own, other)| own >= other)
    }

    pub fn without(mut self, player: Player) -> Self {
        self[player] = Cost::ZERO;
        self
    }
}

impl<const N: usize> Index<Player> for Allowances<N> {
    type Output = Cost;

    fn index(&self, player: Player) -> &Cost {
        &self.0[player.index() % N]
    }
}

impl<const N: usize> IndexMut<Player> for Allowances<N> {
    fn index_mut(&mut self, player: Player) -> &mut Cost {
        &mut self.0[player.index() % N]
    }
}

/// The budgets with which a site has been expanded, each with what had been paid, in rising order of Player 1's.
/// With two players Player 2's then fall, so one step tells whether any covers.
#[derive(Default)]
pub(crate) struct Staircase<const N: usize>(Vec<(Allowances<N>, Cost)>);

impl<const N: usize> Staircase<N> {
    /// What was paid by a label whose budgets cover these.
    pub fn covering(&self, budgets: Allowances<N>) -> Option<Cost> {
        let first = self.0.partition_point(|step| step.0[Player::ONE] < budgets[Player::ONE]);
        self.0[first..].iter().take(self.steps_to_check()).find(|step| step.0.covers(budgets)).map(|step| step.1)
    }

    pub fn steps_to_check(&self) -> usize {
        if N == 2 { 1 } else { self.0.len() }
    }

    /// Adds budgets that no step covers, and removes the steps that they cover. Returns how many of those had paid at
    /// least as much.
    pub fn insert(&mut self, budgets: Allowances<N>, paid: Cost) -> usize {
        let paid_no_less = |step: &(Allowances<N>, Cost)| step.1 >= paid;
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
