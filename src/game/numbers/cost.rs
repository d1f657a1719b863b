//! Defines `Cost`, the integer type for costs and regrets in a game on a graph.
//!
//! A player pays for moves until she reaches one of her *target* nodes. Her *regret* is what she pays, minus what her
//! best choices would have cost.
//!
//! A game's file may use fractions. The file reader turns them into whole multiples of a small *unit*, such as 0.01.
//! The type `Scale` converts the results back.

use std::ops::Add;

/// A whole number of units, or one of the two special values ω (unbounded) and ∞. The order is 0 < 1 < … < ω < ∞.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Cost(u64);

impl Cost {
    pub const ZERO: Self = Self(0);
    /// The most that a path may cost if it repeats no node. Every graph is checked against this limit when it is built.
    pub const MAX_PATH: Self = Self(1_000_000_000_000_000_000);
    /// The limit on a path's cost that the file reader aims for when it has to round long decimals. Each extra digit
    /// makes the unit ten times smaller, and so makes every cost ten times as many units. The reader keeps as many
    /// digits as this limit allows. If even whole numbers exceed this limit, the reader uses `MAX_PATH` instead.
    ///
    /// This limit is smaller than `MAX_PATH`, to leave a safety margin. After the solver has deleted some strategies,
    /// it follows paths that repeat nodes, and those paths can cost much more.
    pub const ROUNDING_LIMIT: Self = Self(Self::MAX_PATH.0 / 100);
    /// The largest finite cost that `new` accepts. The solver often tests whether a player can keep her regret within
    /// some limit. It uses this value as the limit when any finite regret is acceptable.
    pub const MAX_BOUND: Self = Self(1 << 62);
    /// The value ω: the player reaches a target, but the cost has no upper bound.
    pub const UNBOUNDED: Self = Self(u64::MAX - 1);
    /// The value ∞: the player may never reach a target.
    pub const INFINITE: Self = Self(u64::MAX);

    /// Returns the cost of this many units, or `None` if that is above `MAX_BOUND`.
    pub fn new(units: u64) -> Option<Self> {
        (units <= Self::MAX_BOUND.0).then_some(Self(units))
    }

    /// Returns the number of units, or `None` for ω and ∞.
    pub fn units(self) -> Option<u64> {
        self.is_finite().then_some(self.0)
    }

    /// Returns whether this cost is neither ω nor ∞.
    pub fn is_finite(self) -> bool {
        self < Self::UNBOUNDED
    }

    /// Returns this cost minus `alternative`, or 0 if the alternative is higher. This is how a regret is calculated.
    ///
    /// The special values follow three rules:
    ///
    /// - ∞ − x = ∞ for every x.
    /// - ω − ∞ = 0.
    /// - ω − x = ∞ for every other x. A cost without an upper bound gives a regret without an upper bound.
    pub fn excess_over(self, alternative: Self) -> Self {
        if self.is_finite() {
            Self(self.0.saturating_sub(alternative.0))
        } else if self < alternative {
            Self::ZERO
        } else {
            Self::INFINITE
        }
    }

    /// Returns the cost that is one unit lower, but not below 0. This cost must be finite.
    pub fn just_below(self) -> Self {
        Self(self.0.saturating_sub(1))
    }

    /// Returns the cost that is one unit higher. ω and ∞ stay unchanged.
    pub fn just_above(self) -> Self {
        self + Self(1)
    }

    pub fn midpoint(self, other: Self) -> Self {
        Self(self.0.midpoint(other.0))
    }
}

impl Add for Cost {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let larger = self.max(other);
        if larger.is_finite() {
            let sum = self.0.checked_add(other.0).map(Self).filter(|sum| sum.is_finite());
            sum.expect("graphs are checked against Cost::MAX_PATH, far below overflow")
        } else {
            larger
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Cost;

    #[test]
    fn infinities_follow_the_definitions() {
        let three = Cost(3);
        assert_eq!(Cost::UNBOUNDED + three, Cost::UNBOUNDED);
        assert_eq!(Cost::UNBOUNDED + Cost::INFINITE, Cost::INFINITE);
        assert_eq!(Cost::INFINITE.excess_over(Cost::INFINITE), Cost::INFINITE);
        assert_eq!(Cost::UNBOUNDED.excess_over(Cost::INFINITE), Cost::ZERO);
        assert_eq!(Cost::UNBOUNDED.excess_over(three), Cost::INFINITE);
        assert_eq!(three.excess_over(Cost::INFINITE), Cost::ZERO);
        assert_eq!(Cost(5).excess_over(three), Cost(2));
    }
}
