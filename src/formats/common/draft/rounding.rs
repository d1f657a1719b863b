//! Rounds long decimals such as 0.30000000000000004, which programs print for floating-point numbers.
//!
//! The solvers scale all costs to whole numbers. For example, 0.25 and 1 can become 1 and 4. If one cost has many
//! decimal places, all the scaled costs become huge, and they can overflow. Long decimals are rounded only if the costs
//! would otherwise be too large.

use crate::game::Exact;
use num_bigint::BigInt;
use num_traits::Pow;

use super::price::{DraftEdge, Price};
use crate::formats::common::problem::{Problem, Span};
use crate::game::text::display_name;

/// A decimal is "long" if it has at least this many significant digits.
const MIN_LONG_DIGITS: usize = 15;
/// The most decimal places that rounding can keep. With 19 places, the cost 1 would be scaled to 10^19. The solvers
/// accept scaled costs only up to 10^18.
pub(super) const MAX_DECIMAL_PLACES: usize = 18;

/// Returns the number as text if it is a long decimal, and `None` otherwise.
fn long_decimal(amount: &Exact) -> Option<String> {
    let text = amount.as_decimal()?;
    (text.trim_start_matches(['-', '0', '.']).bytes().filter(u8::is_ascii_digit).count() >= MIN_LONG_DIGITS)
        .then_some(text)
}

/// Returns a copy of the edges in which every long decimal is rounded to `places` decimal places.
pub(super) fn rounded(edges: &[DraftEdge], places: usize) -> Vec<DraftEdge> {
    let unit = Exact::ratio(Pow::pow(BigInt::from(10), places), 1);
    let round = |amount: Exact| {
        long_decimal(&amount)
            .map_or(amount.clone(), |_| &Exact::new((&amount * &unit).to_big_rational().round()) / &unit)
    };
    edges
        .iter()
        .map(|edge| DraftEdge {
            price: edge.price.clone().map(|price| Price { amounts: price.amounts.map(round), ..price }),
            ..*edge
        })
        .collect()
}

/// The long decimal that has the most decimal places. Messages about rounding quote it as their example.
pub(super) struct LongestDecimal {
    text: String,
    at: Span,
}

impl LongestDecimal {
    /// Finds the longest decimal on these edges. Returns `None` if no decimal is long enough to be rounded.
    pub fn find(edges: &[DraftEdge]) -> Option<Self> {
        let long = edges
            .iter()
            .filter_map(|edge| edge.price.as_ref())
            .flat_map(|price| price.amounts.iter().filter_map(long_decimal).map(|text| (text, price.at)));
        let (text, at) = long.rev().max_by_key(|(text, _)| text.split('.').next_back().map_or(0, str::len))?;
        Some(Self { text: display_name(&text), at })
    }

    /// Returns a sentence that tells the user about the rounding. The caller stores this sentence with the game.
    pub fn note(&self, places: usize) -> String {
        format!("Long decimals such as {} were rounded to {places} decimal places.", self.text)
    }

    /// Returns the warning about the rounding. `is_computed` says whether formulas may have produced the number.
    pub fn warning(&self, places: usize, is_computed: bool) -> Problem {
        let cause = format!(
            "{} has too many digits for exact sums, so every decimal with {MIN_LONG_DIGITS} or more digits was rounded to {places} decimal places",
            self.text
        );
        let help = if is_computed {
            "to keep the game exact, use shorter decimals in its formulas, or multiply them fewer times"
        } else {
            "write the number with fewer digits, or as a fraction"
        };
        Problem::new(self.at, cause, help).into_warning()
    }
}
