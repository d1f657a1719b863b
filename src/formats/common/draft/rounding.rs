//! Rounding the long decimals that floats print as, where a game cannot be held exactly.

use crate::game::Exact;
use num_bigint::BigInt;
use num_traits::Pow;

use super::price::{Edge, Price};
use crate::formats::common::problem::{Problem, Span};
use crate::game::text::shown;

const FEWEST_DIGITS: usize = 15;
/// No arena can hold a finer place.
pub(super) const FINEST_PLACE: usize = 18;

/// Its text, if it is a decimal of many digits.
fn long_decimal(amount: &Exact) -> Option<String> {
    let text = amount.as_decimal()?;
    (text.trim_start_matches(['-', '0', '.']).bytes().filter(u8::is_ascii_digit).count() >= FEWEST_DIGITS)
        .then_some(text)
}

pub(super) fn rounded(edges: &[Edge], places: usize) -> Vec<Edge> {
    let unit = Exact::ratio(Pow::pow(BigInt::from(10), places), 1);
    let round = |amount: Exact| {
        long_decimal(&amount).map_or(amount.clone(), |_| &Exact::new((&amount * &unit).big().round()) / &unit)
    };
    edges
        .iter()
        .map(|edge| Edge {
            price: edge.price.clone().map(|price| Price { amounts: price.amounts.map(round), ..price }),
            ..*edge
        })
        .collect()
}

/// The long decimal with the most places, which stands for all of them in messages.
pub(super) struct Longest {
    text: String,
    at: Span,
}

impl Longest {
    /// `None` if there is none to round.
    pub fn among(edges: &[Edge]) -> Option<Self> {
        let long = edges
            .iter()
            .filter_map(|edge| edge.price.as_ref())
            .flat_map(|price| price.amounts.iter().filter_map(long_decimal).map(|text| (text, price.at)));
        let (text, at) = long.rev().max_by_key(|(text, _)| text.split('.').next_back().map_or(0, str::len))?;
        Some(Self { text: shown(&text), at })
    }

    pub fn note(&self, places: usize) -> String {
        format!("Long decimals such as {} were rounded to {places} decimal places.", self.text)
    }

    pub fn warning(&self, places: usize, is_computed: bool) -> Problem {
        let cause = format!(
            "{} has too many digits for exact sums, so every decimal with {FEWEST_DIGITS} or more digits was rounded to {places} decimal places",
            self.text
        );
        let mend = if is_computed {
            "to keep the game exact, use shorter decimals in its formulas, or multiply them fewer times"
        } else {
            "write the number with fewer digits, or as a fraction"
        };
        Problem::new(self.at, cause, mend).into_warning()
    }
}
