//! A fast path for evaluating formulas in which every value is an `i64`. Most formulas are of this kind.
//!
//! `Formula::evaluate` tries this first, and uses the general evaluator if it returns `None`.

use super::tree::{ComparisonOperator, Formula, Function};
use super::value::FormulaValue;
use crate::game::{Exact, Operator};

/// After this many operations, the fast path gives up when it meets a name that the file defines under `let`.
///
/// Such names can cause exponential work, for example if each definition uses the previous name twice. The general
/// evaluator stops that by checking a limit on the file's total work. The fast path does not check that limit, so it
/// leaves long calculations to the general evaluator.
const MAX_OPERATIONS: u64 = 1000;

fn as_i64(value: &FormulaValue) -> Option<i64> {
    if let FormulaValue::Number(Exact::Whole(whole)) = value { Some(*whole) } else { None }
}

impl Formula {
    /// Evaluates the formula with `i64` arithmetic. Adds the number of operations that it performs to `operations`. It
    /// counts them in the same way as the general evaluator does.
    ///
    /// Returns `None` if it meets another kind of value, an overflow, an error, or an operation that it does not
    /// support.
    #[inline]
    pub(super) fn evaluate_i64(&self, values: &[FormulaValue], operations: &mut u64) -> Option<i64> {
        *operations += 1;
        match self {
            Self::Constant(value) => as_i64(value),
            Self::Variable(place) => as_i64(&values[*place]),
            _ => self.evaluate_operator_i64(values, operations),
        }
    }

    fn evaluate_operator_i64(&self, values: &[FormulaValue], operations: &mut u64) -> Option<i64> {
        let is_short = *operations < MAX_OPERATIONS;
        let mut value = |part: &Self| part.evaluate_i64(values, operations);
        match self {
            Self::Named(formula, ..) if is_short => value(formula),
            Self::Arithmetic(sides, operator, _) => {
                let (left, right) = (value(&sides[0])?, value(&sides[1])?);
                match operator {
                    Operator::Add => left.checked_add(right),
                    Operator::Subtract => left.checked_sub(right),
                    Operator::Multiply => left.checked_mul(right),
                    _ => as_i64(&FormulaValue::Number(
                        Exact::Whole(left).combined_small(*operator, &Exact::Whole(right))?,
                    )),
                }
            }
            Self::Comparison { first, rest, .. } => {
                let [(test, second)] = &rest[..] else { return None };
                let order = value(first)?.cmp(&value(second)?);
                match test {
                    ComparisonOperator::Order(holds, _) => Some(holds(order).into()),
                    ComparisonOperator::Equal => Some(order.is_eq().into()),
                    ComparisonOperator::Unequal => Some(order.is_ne().into()),
                    ComparisonOperator::In(_) | ComparisonOperator::NotIn(_) => None,
                }
            }
            Self::And(sides) | Self::Or(sides) => {
                let left = value(&sides[0])?;
                if (left != 0) == matches!(self, Self::Or(_)) { Some(left) } else { value(&sides[1]) }
            }
            Self::Conditional(parts) => value(&parts[1]).and_then(|test| value(&parts[if test == 0 { 2 } else { 0 }])),
            Self::Call(function, arguments, _) => match (function, &arguments[..]) {
                (Function::Abs, [only]) => value(only)?.checked_abs(),
                (Function::Sign, [only]) => value(only).map(i64::signum),
                (Function::Min, [first, second]) => Some(value(first)?.min(value(second)?)),
                (Function::Max, [first, second]) => Some(value(first)?.max(value(second)?)),
                _ => None,
            },
            _ => None,
        }
    }
}
