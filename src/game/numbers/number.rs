//! Defines `Number`, the public type for costs, payoffs and regrets.
//!
//! For a game on a graph, the solver calculates with the integer type `Cost`. Its results are converted to `Number` for
//! the user.

use std::fmt;

use super::exact::Exact;

/// A regret, cost or payoff, in the same units as the numbers in the game's file. It is an exact fraction, or infinite.
///
/// It displays as `3`, `8/5`, `inf` or `-inf`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Number(Magnitude);

/// The value of a `Number`. The variants are in rising order, which the derived `Ord` relies on.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Magnitude {
    MinusInfinity,
    Finite(Exact),
    Infinity,
}

impl Number {
    /// Infinity. A player's cost is infinite if she never reaches one of her target nodes. Her regret is infinite if
    /// the other players can keep her from those nodes.
    pub const INFINITY: Self = Self(Magnitude::Infinity);
    pub(crate) const MINUS_INFINITY: Self = Self(Magnitude::MinusInfinity);

    /// Returns whether this number is neither `inf` nor `-inf`.
    pub fn is_finite(&self) -> bool {
        self.fraction().is_some()
    }

    /// Returns the exact fraction `numerator / denominator`, or `None` if the denominator is 0.
    pub fn ratio(numerator: i64, denominator: i64) -> Option<Self> {
        (denominator != 0).then(|| Self::exact(Exact::ratio(numerator, denominator)))
    }

    pub(crate) fn exact(value: Exact) -> Self {
        Self(Magnitude::Finite(value))
    }

    /// Returns the number as a fraction, or `None` if it is infinite.
    pub(crate) fn fraction(&self) -> Option<&Exact> {
        match &self.0 {
            Magnitude::Finite(value) => Some(value),
            _ => None,
        }
    }

    /// Returns the number as text for the user. Infinity is written `∞`, and a short exact decimal is preferred to a
    /// fraction.
    pub(crate) fn readable(&self) -> String {
        match &self.0 {
            Magnitude::MinusInfinity => "-∞".to_owned(),
            Magnitude::Infinity => "∞".to_owned(),
            Magnitude::Finite(value) => value.readable(),
        }
    }
}

impl From<i64> for Number {
    fn from(value: i64) -> Self {
        Self::exact(Exact::Whole(value))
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
            assert_eq!(Number::ratio(numerator, denominator).unwrap().readable(), expected);
        }
    }
}
