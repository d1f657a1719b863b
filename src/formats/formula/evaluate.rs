//! Working a formula out, within a limit on the effort for the whole file.

use super::exact::Exact;
use super::tree::{Formula, Function, Operator};
use crate::formats::common::number::LONGEST_DENOMINATOR;
use crate::formats::common::problem::{Problem, Span};
use crate::game::text::grouped;

/// The work that a file's formulas have taken, in operations on small whole numbers.
#[derive(Default)]
pub(crate) struct Effort(u64);

impl Effort {
    const MOST: u64 = 400_000_000;
    /// About what big arithmetic takes at the least, and more for each bit.
    const BIG: u64 = 30;

    pub fn check(&self, at: Span) -> Result<(), Problem> {
        if self.0 <= Self::MOST {
            return Ok(());
        }
        let cause = format!("the formulas take more than the limit of {} operations", grouped(Self::MOST));
        Err(Problem::new(at, cause, "use shorter ranges, fewer states or rounder numbers"))
    }

    pub fn spend(&mut self, on: &Exact) {
        self.0 += if on.bits() == 0 { 1 } else { 4 + on.bits() / 2 };
    }

    fn apply(&mut self, left: &Exact, operator: Operator, right: &Exact, at: Span) -> Result<Exact, Problem> {
        if let Some(result) = left.quickly(operator, right) {
            return Ok(result);
        }
        let bits = left.bits() + right.bits();
        self.0 += Self::BIG + 2 * bits + bits * bits / 128;
        let result = left
            .slowly(operator, right)
            .ok_or_else(|| Problem::new(at, "this divides by zero", "guard it, as in `a / b if b != 0 else 0`"))?;
        if result.bits() > LONGEST_DENOMINATOR {
            return Err(Problem::new(
                at,
                "this number grows past the limit of 1,000 digits",
                "keep it within bounds, with `if` or `min`",
            ));
        }
        Ok(result)
    }
}

impl Formula {
    /// `values` are those of the names that were in scope, in their order.
    pub fn evaluate(&self, values: &[Exact], effort: &mut Effort) -> Result<Exact, Problem> {
        let result = match self {
            Self::Whole(whole) => Exact::Whole(*whole),
            Self::Fraction(value) => Exact::new(value.clone()),
            Self::Variable(place) => values[*place].clone(),
            Self::Arithmetic(sides, operator, at) => {
                let (left, right) = (sides[0].evaluate(values, effort)?, sides[1].evaluate(values, effort)?);
                effort.apply(&left, *operator, &right, *at)?
            }
            Self::Comparison { first, rest, .. } => {
                let mut left = first.evaluate(values, effort)?;
                for (holds, side) in rest {
                    let right = side.evaluate(values, effort)?;
                    if !holds(left.cmp(&right)) {
                        return Ok(false.into());
                    }
                    left = right;
                }
                true.into()
            }
            Self::And(sides) | Self::Or(sides) => {
                let left = sides[0].evaluate(values, effort)?;
                if left.is_true() == matches!(self, Self::Or(_)) { left } else { sides[1].evaluate(values, effort)? }
            }
            Self::Not(inner) => (!inner.evaluate(values, effort)?.is_true()).into(),
            Self::Choice(parts) => {
                parts[if parts[1].evaluate(values, effort)?.is_true() { 0 } else { 2 }].evaluate(values, effort)?
            }
            Self::Call(function, arguments, at) => {
                let (first, zero) = (arguments[0].evaluate(values, effort)?, Exact::Whole(0));
                let mut others = arguments[1..].iter().map(|argument| argument.evaluate(values, effort));
                match function {
                    Function::Min => others.try_fold(first, |least, other| other.map(|other| other.min(least)))?,
                    Function::Max => others.try_fold(first, |most, other| other.map(|other| other.max(most)))?,
                    Function::Abs if first < zero => effort.apply(&zero, Operator::Subtract, &first, *at)?,
                    Function::Abs => first,
                    Function::Sign => Exact::Whole(first.cmp(&zero) as i64),
                }
            }
        };
        effort.spend(&result);
        Ok(result)
    }
}
