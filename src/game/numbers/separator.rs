//! Chooses how to join the players' numbers on screen: as `5/7`, or as `1/3, 7` if a number can be a fraction.

use itertools::Itertools;

use super::exact::Exact;

/// The text between the players' numbers. A game uses the same separator everywhere, so a slash never means both a pair
/// of numbers and a fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Separator {
    Slash,
    Comma,
    /// Only Player 1's number is shown. This is used for a game against nature.
    FirstOnly,
}

impl Separator {
    /// Returns `Slash` if every number is a multiple of 0.001, and otherwise `Comma`.
    ///
    /// Sums and differences of such numbers are always shown as decimals. Other numbers may be shown as fractions.
    pub fn for_numbers(mut numbers: impl Iterator<Item = Exact>) -> Self {
        let is_decimal =
            |number: Exact| number.is_integer() || matches!(number, Exact::Small(_, bottom) if 1000 % bottom == 0);
        if numbers.all(is_decimal) { Self::Slash } else { Self::Comma }
    }

    pub fn join(self, texts: impl IntoIterator<Item = String>) -> String {
        let mut texts = texts.into_iter();
        match self {
            Self::Slash => texts.join("/"),
            Self::Comma => texts.join(", "),
            Self::FirstOnly => texts.next().unwrap_or_default(),
        }
    }
}
