//! Rejects a formula that repeats a list where the user probably meant to multiply the list's entries.
//!
//! Suppose that `xs` is the list `[1, 5]`. As in Python, `2 * xs` is `[1, 5, 1, 5]`. But users of numpy expect `[2,
//! 10]`. Usually this mistake causes an error anyway, because a list appears where a number is needed. In three places
//! it would silently give wrong numbers, so the evaluator runs this check there:
//!
//! - where a list gives the players' costs or payoffs;
//! - inside `min` or `max`, as in `max(2 * xs)`;
//! - before an index, as in `(2 * xs)[0]`.

use super::tree::Formula;
use super::value::FormulaValue;
use super::work_budget::WorkBudget;
use crate::formats::common::Problem;
use crate::game::{Exact, Operator};

impl Formula {
    /// If this formula is only a name that the file defines under `let`, returns the definition of that name. Otherwise
    /// returns the formula itself.
    fn resolve_names(&self) -> &Self {
        if let Self::Named(formula, ..) = self { formula.resolve_names() } else { self }
    }

    /// Returns an error if the outermost operation of this formula repeats a list. Call this only on a formula whose
    /// value is a list.
    ///
    /// Repeating a list literal, as in `[0] * n`, is allowed, because that is done on purpose.
    pub(super) fn check_not_repeated(&self, values: &[FormulaValue], budget: &WorkBudget) -> Result<(), Problem> {
        let (sides, at) = match self.resolve_names() {
            Self::Conditional(parts) => {
                return parts[if parts[1].evaluate_condition(values, budget)? { 0 } else { 2 }]
                    .check_not_repeated(values, budget);
            }
            Self::Arithmetic(sides, Operator::Multiply, at) => (sides, *at),
            _ => return Ok(()),
        };
        if sides.iter().any(|side| matches!(side.resolve_names(), Self::List(..))) {
            return Ok(());
        }
        let times = match (sides[0].evaluate(values, budget)?, sides[1].evaluate(values, budget)?) {
            (FormulaValue::Number(times), _) | (_, FormulaValue::Number(times)) if times != Exact::ONE => times,
            _ => return Ok(()),
        };
        Err(Problem::new(
            at,
            "`*` repeats a list instead of multiplying its entries",
            format!("first take a number from the list, as in `{times} * sum(others)` or `{times} * others[0]`"),
        ))
    }
}
