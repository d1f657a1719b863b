//! Limits the total work that the formulas of a game file may do, so that reading a file cannot take too long.
//!
//! The evaluator does its arithmetic through `WorkBudget`, which counts more work for longer numbers.

use std::cell::Cell;

use super::value::FormulaValue;
use crate::formats::common::{MAX_NUMBER_BITS, Problem, ProblemKind, Span};
use crate::game::text::{display_name, with_commas};
use crate::game::{Exact, Operator};

/// A counter of the work that a file's formulas have done. The unit is one operation on small whole numbers.
#[derive(Default)]
pub(crate) struct WorkBudget {
    spent: Cell<u64>,
    /// The number of operations that are allowed in addition to `MAX_OPERATIONS`.
    extra: Cell<u64>,
    /// The position in the file at which `check` first found that the limit was exceeded.
    ///
    /// `check` gives this same position to all its later errors. That makes them duplicates of the first error, so the
    /// user sees only one.
    exceeded_at: Cell<Option<Span>>,
}

impl WorkBudget {
    const MAX_OPERATIONS: u64 = 400_000_000;
    /// The fixed part of the work for one operation on big numbers. `spend_on_big` adds a second part, which grows with
    /// the length of the numbers.
    const BIG_OPERATION_COST: u64 = 30;

    /// Returns an error if the limit has been exceeded. The methods that count work do not check the limit themselves.
    pub fn check(&self, at: Span) -> Result<(), Problem> {
        let max_operations = Self::MAX_OPERATIONS + self.extra.get();
        if self.spent.get() <= max_operations {
            return Ok(());
        }
        let at = self.exceeded_at.get().unwrap_or(at);
        self.exceeded_at.set(Some(at));
        let cause = format!("the formulas take more than the limit of {} operations", with_commas(max_operations));
        Err(Problem::new(at, cause, "use shorter ranges, fewer states or numbers with fewer digits")
            .with_kind(ProblemKind::Limit))
    }

    pub(super) fn add(&self, operations: u64) {
        self.spent.set(self.spent.get() + operations);
    }

    /// Sets the number of operations that are allowed in addition to `MAX_OPERATIONS`.
    pub fn allow_more(&self, operations: u64) {
        self.extra.set(operations);
    }

    /// Counts the work of producing or copying one number.
    pub fn spend(&self, number: &Exact) {
        self.add(if number.bits() == 0 { 1 } else { 4 + number.bits() / 2 });
    }

    /// Counts the work of producing the next number of a range such as 1, 2, 3. The argument is that next number.
    pub fn spend_on_step(&self, to: &Exact) {
        if matches!(to, Exact::Big(_)) { self.spend_on_big(2 * to.bits()) } else { self.spend(to) }
    }

    fn spend_on_big(&self, bits: u64) {
        self.add(Self::BIG_OPERATION_COST + 2 * bits + bits * bits / 128);
    }

    /// Applies `operator` to `left` and `right`. If this needs big-number arithmetic, it also counts that work.
    ///
    /// Returns an error for a division by zero, or for a result of more than about 1,000 digits.
    #[inline]
    pub(super) fn apply(&self, left: &Exact, operator: Operator, right: &Exact, at: Span) -> Result<Exact, Problem> {
        if let Some(result) = left.combined_small(operator, right) {
            return Ok(result);
        }
        self.spend_on_big(left.bits() + right.bits());
        let result = left.combined_big(operator, right).ok_or_else(|| {
            Problem::new(at, "this divides by zero", "check the divisor first, as in `a / b if b != 0 else 0`")
        })?;
        if result.bits() > MAX_NUMBER_BITS {
            return Err(Problem::new(
                at,
                "this number grows past the limit of 1,000 digits",
                "limit it with `if` or `min`",
            )
            .with_kind(ProblemKind::Limit));
        }
        Ok(result)
    }

    /// Raises `base` to a whole power, by repeated squaring.
    pub(super) fn power(&self, base: Exact, exponent: &Exact, at: Span) -> Result<Exact, Problem> {
        let too_large_error = || {
            Problem::new(at, "this power is past the limit of 1,000 digits", "limit its exponent with `if` or `min`")
        };
        let &Exact::Whole(exponent) = exponent else {
            let cause = format!(
                "the exponent {} is not a whole number, so the power would not be exact",
                display_name(&exponent.readable())
            );
            return Err(if exponent.is_integer() {
                too_large_error()
            } else {
                Problem::new(at, cause, "use a whole number as the exponent")
            });
        };
        let base = if exponent < 0 { self.apply(&Exact::ONE, Operator::Divide, &base, at)? } else { base };
        let (times, mut result) = (exponent.unsigned_abs(), Exact::ONE);
        for bit in (0..u64::BITS - times.leading_zeros()).rev() {
            self.add(1);
            result = self.apply(&result, Operator::Multiply, &result, at).map_err(|_| too_large_error())?;
            if (times >> bit) & 1 == 1 {
                result = self.apply(&result, Operator::Multiply, &base, at).map_err(|_| too_large_error())?;
            }
        }
        Ok(result)
    }

    /// Counts the work of visiting or copying a whole value, including every entry of a list.
    #[inline]
    pub fn spend_on_all(&self, value: &FormulaValue) {
        match value {
            FormulaValue::Number(number) => self.spend(number),
            FormulaValue::Word(word) => self.add(1 + word.len() as u64 / 16),
            FormulaValue::List(list) => {
                self.add(1);
                list.items.iter().for_each(|item| self.spend_on_all(item));
            }
        }
    }
}
