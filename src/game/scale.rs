//! The way from the solvers' whole costs back to a file's own numbers.

use super::cost::Cost;
use super::exact::Exact;
use super::number::Number;
use super::per_player::PerPlayer;
use super::player::{Player, Players};
use super::separator::Separator;

/// Whether a game's numbers are to be minimised or maximised.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sense {
    Costs,
    Payoffs,
}

impl Sense {
    /// Picks the wording that fits.
    pub fn choose<T>(self, for_costs: T, for_payoffs: T) -> T {
        match self {
            Self::Costs => for_costs,
            Self::Payoffs => for_payoffs,
        }
    }

    #[cfg(feature = "explorer")]
    pub fn verb(self) -> &'static str {
        self.choose("pays", "gets")
    }

    /// Returns "paid", or with payoffs "received".
    #[cfg(feature = "explorer")]
    pub fn past_verb(self) -> &'static str {
        self.choose("paid", "received")
    }

    /// Orders two amounts with the better one first.
    pub fn preference(self, first: &Exact, second: &Exact) -> std::cmp::Ordering {
        if self == Self::Costs { first.cmp(second) } else { second.cmp(first) }
    }

    pub fn noun(self) -> &'static str {
        self.choose("cost", "payoff")
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Scale {
    pub sense: Sense,
    /// How many of the solvers' units make 1 in the file.
    pub denominator: Exact,
    /// Each player's highest payoff. A payoff is solved as its distance below that, which changes no regret.
    pub top: PerPlayer<Exact>,
}

impl Scale {
    pub fn of_whole_costs(players: Players) -> Self {
        Self { sense: Sense::Costs, denominator: Exact::ONE, top: players.each(|_| Exact::ZERO) }
    }
    /// A regret, or any other difference between two totals.
    pub fn difference(&self, cost: Cost) -> Number {
        cost.units().map_or(Number::INFINITY, |units| Number::exact(self.fraction(units)))
    }

    /// What a play that ends at this cost is worth to a player.
    pub fn total(&self, player: Player, cost: Cost) -> Number {
        match (self.sense, cost.units()) {
            (Sense::Costs, _) => self.difference(cost),
            (Sense::Payoffs, Some(units)) => Number::exact(&self.top[player] - &self.fraction(units)),
            (Sense::Payoffs, None) => Number::MINUS_INFINITY,
        }
    }

    /// Returns [`Self::difference`] of a number of units that may be too large for a [`Cost`].
    pub fn difference_of_units(&self, units: u128) -> Number {
        Number::exact(&Exact::ratio(units, 1) / &self.denominator)
    }

    /// Returns [`Self::total`] of a number of units that may be too large for a [`Cost`].
    pub fn total_of_units(&self, player: Player, units: u128) -> Number {
        let amount = &Exact::ratio(units, 1) / &self.denominator;
        Number::exact(if self.sense == Sense::Costs { amount } else { &self.top[player] - &amount })
    }

    pub fn separator(&self) -> Separator {
        Separator::for_numbers(self.top.iter().cloned().chain([self.fraction(1)]))
    }

    pub fn fraction(&self, units: u64) -> Exact {
        &Exact::count(units) / &self.denominator
    }
}
