//! Exact numbers in a game's own terms.

use std::fmt;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

/// A regret, cost or payoff in the terms of the game's file: an exact fraction, or infinite.
///
/// It displays as `3`, `8/5`, `inf` or `-inf`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Number(Magnitude);

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Magnitude {
    MinusInfinity,
    Finite(BigRational),
    Infinity,
}

impl Number {
    /// The cost of a play that never arrives, and the regret of a player who cannot force her arrival.
    pub const INFINITY: Self = Self(Magnitude::Infinity);
    pub(crate) const MINUS_INFINITY: Self = Self(Magnitude::MinusInfinity);

    /// Whether this is neither `inf` nor `-inf`.
    pub fn is_finite(&self) -> bool {
        self.fraction().is_some()
    }

    /// An exact fraction. `None` if the denominator is 0.
    pub fn ratio(numerator: i64, denominator: i64) -> Option<Self> {
        (denominator != 0).then(|| Self::exact(BigRational::new(numerator.into(), denominator.into())))
    }

    pub(crate) fn exact(value: BigRational) -> Self {
        Self(Magnitude::Finite(value))
    }

    pub(crate) fn fraction(&self) -> Option<&BigRational> {
        match &self.0 {
            Magnitude::Finite(value) => Some(value),
            _ => None,
        }
    }

    /// `None` for a whole number, and for one that no decimal gives exactly.
    pub(crate) fn as_decimal(&self) -> Option<String> {
        decimal(self.fraction()?)
    }

    /// For people: `∞`, and a decimal wherever one is exact and no less readable than the fraction.
    pub(crate) fn readable(&self) -> String {
        match &self.0 {
            Magnitude::MinusInfinity => "-∞".to_owned(),
            Magnitude::Infinity => "∞".to_owned(),
            Magnitude::Finite(value) => {
                let fraction = value.to_string();
                decimal(value).filter(|decimal| decimal.len() <= fraction.len() + 2).unwrap_or(fraction)
            }
        }
    }
}

fn decimal(value: &BigRational) -> Option<String> {
    if value.is_integer() {
        return None;
    }
    let mut rest = value.denom().clone();
    let mut places = 0;
    for factor in [2, 5].map(BigInt::from) {
        let mut times = 0;
        while rest.mod_floor(&factor).is_zero() {
            rest /= &factor;
            times += 1;
        }
        places = places.max(times);
    }
    if !rest.is_one() {
        return None;
    }
    let scaled = value.numer().abs() * num_traits::pow(BigInt::from(10), places) / value.denom();
    let digits = scaled.to_string();
    let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    let (whole, part) = digits.split_at(digits.len() - places);
    Some(format!("{}{whole}.{part}", if value.is_negative() { "-" } else { "" }))
}

impl From<i64> for Number {
    fn from(value: i64) -> Self {
        Self::exact(BigRational::from_integer(value.into()))
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Magnitude::MinusInfinity => f.write_str("-inf"),
            Magnitude::Finite(value) => value.fmt(f),
            Magnitude::Infinity => f.write_str("inf"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimals_are_shown_only_when_exact() {
        for (numerator, denominator, expected) in
            [(5, 2, "2.5"), (-1, 20, "-0.05"), (1, 3, "1/3"), (7, 1, "7"), (1, 1024, "1/1024")]
        {
            let value = BigRational::new(BigInt::from(numerator), BigInt::from(denominator));
            assert_eq!(Number::exact(value).readable(), expected);
        }
    }
}
