//! Chooses the text that goes between the players' numbers on screen.
//!
//! The numbers 5 and 7 are normally shown as `5/7`. If the game has fractions, a comma is used instead, as in `1/3, 7`.

use itertools::Itertools;

use super::exact::Exact;

/// The text between the players' numbers. A game uses the same separator everywhere, so `1/3` has only one meaning in
/// that game.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Separator {
    Slash,
    Comma,
    /// Only Player 1's number is shown. This is used if Player 2 is not a real player, but stands for unknown events.
    FirstOnly,
}

impl Separator {
    /// Returns `Slash` if every number is a multiple of 0.001, and otherwise `Comma`.
    ///
    /// Multiples of 0.001 are always shown as decimals, and so are their sums and differences. Any other number may be
    /// shown as a fraction such as `1/3`. A slash between fractions would be confusing.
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
