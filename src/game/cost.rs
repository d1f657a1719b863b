//! Costs as the solvers see them: whole multiples of the arena's unit.

use std::ops::Add;

/// A cost in the order 0 < 1 < … < ω < ∞.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Cost(u64);

impl Cost {
    pub const ZERO: Self = Self(0);
    /// The most that a path without repeats may cost. Every graph is checked against it when it is built.
    pub const MOST: Self = Self(1_000_000_000_000_000_000);
    /// What rounding aims for. The surviving plays of later ranks may repeat nodes, and so cost more than any path.
    pub const ROOMY: Self = Self(Self::MOST.0 / 100);
    /// A finite regret so large that it rules out no move of bounded cost.
    pub const AMPLE: Self = Self(1 << 62);
    /// ω: the player arrives, but at no bounded cost.
    pub const UNBOUNDED: Self = Self(u64::MAX - 1);
    /// ∞: the player may never arrive.
    pub const INFINITE: Self = Self(u64::MAX);

    pub fn new(units: u64) -> Option<Self> {
        (units <= Self::AMPLE.0).then_some(Self(units))
    }

    /// The number of units, unless this is ω or ∞.
    pub fn units(self) -> Option<u64> {
        self.is_finite().then_some(self.0)
    }

    pub fn is_finite(self) -> bool {
        self < Self::UNBOUNDED
    }

    /// By how much this cost exceeds an alternative: never below 0, and ∞ − ∞ = ∞. Only ∞ absorbs ω.
    pub fn excess_over(self, alternative: Self) -> Self {
        if self.is_finite() {
            Self(self.0.saturating_sub(alternative.0))
        } else if self < alternative {
            Self::ZERO
        } else {
            Self::INFINITE
        }
    }

    /// The finite cost one unit lower.
    pub fn just_below(self) -> Self {
        Self(self.0.saturating_sub(1))
    }

    /// One unit more. ω and ∞ stay as they are.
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
            sum.expect("graphs are checked against Cost::MOST, far below overflow")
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
