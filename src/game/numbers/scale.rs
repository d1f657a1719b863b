//! Converts the solver's integer costs back to the numbers of a game's file.
//!
//! For a game on a graph, the solver can only minimise non-negative integers. So the file reader makes two changes. It
//! multiplies all fractions by a common denominator, and it turns payoffs into costs. A `Scale` records both changes,
//! so that they can be undone.

use super::cost::Cost;
use super::exact::Exact;
use super::number::Number;
use super::separator::Separator;
use crate::game::players::per_player::PerPlayer;
use crate::game::players::player::{Player, Players};

/// Whether a game's numbers are costs to minimise or payoffs to maximise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sense {
    Costs,
    Payoffs,
}

impl Sense {
    /// Returns `for_costs` in a game of costs, and `for_payoffs` in a game of payoffs.
    pub fn choose<T>(self, for_costs: T, for_payoffs: T) -> T {
        match self {
            Self::Costs => for_costs,
            Self::Payoffs => for_payoffs,
        }
    }

    /// Compares two amounts so that the better amount sorts first: the lower cost, or the higher payoff.
    pub fn compare_best_first(self, first: &Exact, second: &Exact) -> std::cmp::Ordering {
        if self == Self::Costs { first.cmp(second) } else { second.cmp(first) }
    }

    pub fn noun(self) -> &'static str {
        self.choose("cost", "payoff")
    }

    /// Returns the key under which a game file gives a move's numbers. This key is part of the file format, so it must
    /// never change. [`Self::noun`] returns the same word, but only for display.
    pub fn file_key(self) -> &'static str {
        self.choose("cost", "payoff")
    }
}

/// How the solver's integer costs relate to the numbers in a game's file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Scale {
    pub sense: Sense,
    /// The factor by which the file's numbers were multiplied. For example, if it is 100, the solver sees 0.25 as 25
    /// *units*.
    pub denominator: Exact,
    /// Each player's highest payoff. The solver treats a payoff `p` as the cost `max_payoff - p`. The differences
    /// between results stay the same, so the regrets do too.
    pub max_payoff: PerPlayer<Exact>,
}

impl Scale {
    /// Returns the scale for a file whose numbers are already integer costs.
    pub fn of_whole_costs(players: Players) -> Self {
        Self { sense: Sense::Costs, denominator: Exact::ONE, max_payoff: players.each(|_| Exact::ZERO) }
    }
    /// Converts a difference between two costs, such as a regret, to the file's numbers.
    pub fn difference(&self, cost: Cost) -> Number {
        cost.units().map_or(Number::INFINITY, |units| Number::exact(self.fraction(units)))
    }

    /// Converts a player's total cost for a whole game to the file's numbers. In a game of payoffs, the result is her
    /// payoff.
    pub fn total(&self, player: Player, cost: Cost) -> Number {
        match (self.sense, cost.units()) {
            (Sense::Costs, _) => self.difference(cost),
            (Sense::Payoffs, Some(units)) => Number::exact(&self.max_payoff[player] - &self.fraction(units)),
            (Sense::Payoffs, None) => Number::MINUS_INFINITY,
        }
    }

    /// Like [`Self::difference`], but takes a number of units that may be too large for a [`Cost`].
    pub fn difference_of_units(&self, units: u128) -> Number {
        Number::exact(&Exact::ratio(units, 1) / &self.denominator)
    }

    /// Like [`Self::total`], but takes a number of units that may be too large for a [`Cost`].
    pub fn total_of_units(&self, player: Player, units: u128) -> Number {
        let amount = &Exact::ratio(units, 1) / &self.denominator;
        Number::exact(if self.sense == Sense::Costs { amount } else { &self.max_payoff[player] - &amount })
    }

    /// Returns the separator to show between the players' numbers in this game.
    pub fn separator(&self) -> Separator {
        Separator::for_numbers(self.max_payoff.iter().cloned().chain([self.fraction(1)]))
    }

    /// Returns `units` divided by the denominator.
    pub fn fraction(&self, units: u64) -> Exact {
        &Exact::from_u64(units) / &self.denominator
    }
}
