//! The way from the solvers' whole costs back to a file's own numbers.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::cost::Cost;
use super::number::Number;
use super::player::{PerPlayer, Player};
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

    pub fn verb(self) -> &'static str {
        self.choose("pays", "gets")
    }

    pub fn noun(self) -> &'static str {
        self.choose("cost", "payoff")
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Scale {
    pub sense: Sense,
    /// How many of the solvers' units make 1 in the file.
    pub denominator: BigInt,
    /// Each player's highest payoff. A payoff is solved as its distance below that, which changes no regret.
    pub top: PerPlayer<BigRational>,
}

impl Default for Scale {
    fn default() -> Self {
        Self { sense: Sense::Costs, denominator: BigInt::one(), top: PerPlayer::from_fn(|_| BigRational::zero()) }
    }
}

impl Scale {
    /// A regret, or any other difference between two totals.
    pub fn difference(&self, cost: Cost) -> Number {
        cost.units().map_or(Number::INFINITY, |units| Number::exact(self.fraction(units)))
    }

    /// What a play that ends at this cost is worth to a player.
    pub fn total(&self, player: Player, cost: Cost) -> Number {
        match (self.sense, cost.units()) {
            (Sense::Costs, _) => self.difference(cost),
            (Sense::Payoffs, Some(units)) => Number::exact(&self.top[player] - self.fraction(units)),
            (Sense::Payoffs, None) => Number::MINUS_INFINITY,
        }
    }

    pub fn separator(&self) -> Separator {
        Separator::for_denominators(self.top.0.iter().map(BigRational::denom).chain([&self.denominator]))
    }

    fn fraction(&self, units: u64) -> BigRational {
        if self.denominator.is_one() {
            BigRational::from_integer(units.into())
        } else {
            BigRational::new(units.into(), self.denominator.clone())
        }
    }
}
