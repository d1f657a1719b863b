//! Refuses a repeated list where the writer meant to multiply its entries.
//!
//! As in Python, `2 * others` is the list `others` twice over. People who know numpy expect each entry to be doubled.
//! The repeated list is usually harmless, because a number is then missing and an error says so. But in three places it
//! would silently give wrong numbers: as the list of the players' amounts, inside `min` or `max`, and before an index.

use super::datum::Datum;
use super::effort::Effort;
use super::tree::Formula;
use crate::formats::common::Problem;
use crate::game::{Exact, Operator};

impl Formula {
    /// Returns the formula that a name from `let` stands for, or else this one.
    fn without_names(&self) -> &Self {
        if let Self::Named(formula, ..) = self { formula.without_names() } else { self }
    }

    /// Returns an error if this formula, whose value is a list, ends by repeating a list that it does not write out.
    ///
    /// A list that is written out, as in `[0] * n`, is repeated on purpose.
    pub(super) fn check_not_repeated(&self, values: &[Datum], effort: &Effort) -> Result<(), Problem> {
        let (sides, at) = match self.without_names() {
            Self::Choice(parts) => {
                return parts[if parts[1].holds(values, effort)? { 0 } else { 2 }].check_not_repeated(values, effort);
            }
            Self::Arithmetic(sides, Operator::Multiply, at) => (sides, *at),
            _ => return Ok(()),
        };
        if sides.iter().any(|side| matches!(side.without_names(), Self::List(..))) {
            return Ok(());
        }
        let times = match (sides[0].evaluate(values, effort)?, sides[1].evaluate(values, effort)?) {
            (Datum::Number(times), _) | (_, Datum::Number(times)) if times != Exact::ONE => times,
            _ => return Ok(()),
        };
        Err(Problem::new(
            at,
            "`*` repeats a list instead of multiplying its entries",
            format!("first take a number from the list, as in `{times} * sum(others)` or `{times} * others[0]`"),
        ))
    }
}
