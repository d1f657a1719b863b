//! What stands between the players' numbers.

use super::exact::Exact;
use itertools::Itertools;

/// A game keeps to one, so that a slash never means both a pair and a fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Separator {
    Slash,
    Comma,
    /// Against nature only Player 1's number is shown.
    Alone,
}

impl Separator {
    /// Sums and differences of thousandths always read as decimals; anything finer may read as a fraction.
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
            Self::Alone => texts.next().unwrap_or_default(),
        }
    }
}
