//! What stands between the two players' numbers.

use num_bigint::BigInt;
use num_traits::{One, Zero};

/// A game keeps to one, so that a slash never means both a pair and a fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Separator {
    Slash,
    Comma,
}

impl Separator {
    /// Sums and differences of thousandths always read as decimals; anything finer may read as a fraction.
    pub fn for_denominators<'a>(mut denominators: impl Iterator<Item = &'a BigInt>) -> Self {
        let thousand = BigInt::from(1000);
        let is_decimal = |denominator: &BigInt| denominator.is_one() || (&thousand % denominator).is_zero();
        if denominators.all(is_decimal) { Self::Slash } else { Self::Comma }
    }

    pub fn join(self, [first, second]: [String; 2]) -> String {
        format!("{first}{}{second}", if self == Self::Slash { "/" } else { ", " })
    }
}
