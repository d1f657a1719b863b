//! Computes the value of a parsed formula from a game file.
//!
//! Evaluation first tries the module `fast_path`, which handles only `i64` values. If that fails, the general evaluator
//! in this file walks the formula's tree with exact arithmetic. Both evaluators count their operations in a
//! `WorkBudget`, which limits the total work for one file.

use super::tree::{ComparisonOperator, Formula, Function};
use super::value::{FormulaValue, List};
use super::work_budget::WorkBudget;
use crate::formats::common::{Problem, Span};
use crate::game::{Exact, Operator};

impl Formula {
    /// Evaluates a formula that must give a number. `at` is the position in the file that the error shows if the result
    /// is not a number.
    #[inline]
    pub fn evaluate_number(&self, values: &[FormulaValue], budget: &WorkBudget, at: Span) -> Result<Exact, Problem> {
        self.evaluate(values, budget)?.into_number(at)
    }

    /// Evaluates a condition, and returns whether it is true.
    pub fn evaluate_condition(&self, values: &[FormulaValue], budget: &WorkBudget) -> Result<bool, Problem> {
        Ok(self.evaluate(values, budget)?.is_true())
    }

    /// Returns the value of the formula.
    ///
    /// `values` holds the value of each variable. Its order must match the list of variable names that was given to the
    /// parser.
    #[inline]
    pub fn evaluate(&self, values: &[FormulaValue], budget: &WorkBudget) -> Result<FormulaValue, Problem> {
        let mut operations = 0;
        let Some(whole) = self.evaluate_i64(values, &mut operations) else {
            return self.evaluate_general(values, budget);
        };
        budget.add(operations);
        Ok(FormulaValue::Number(Exact::Whole(whole)))
    }

    /// Evaluates a formula that gives a cost or a payoff, or a list with one for each player.
    ///
    /// Unlike [`Self::evaluate`], this rejects a formula such as `2 * some_list`. There `*` repeats the list, but the
    /// user probably wanted to double each entry.
    #[inline]
    pub fn evaluate_amounts(&self, values: &[FormulaValue], budget: &WorkBudget) -> Result<FormulaValue, Problem> {
        let result = self.evaluate(values, budget)?;
        if matches!(result, FormulaValue::List(_)) {
            self.check_not_repeated(values, budget)?;
        }
        Ok(result)
    }

    /// Evaluates the formula without the fast path. The fast path has already failed, so it is not tried again for the
    /// subformulas.
    #[inline]
    fn evaluate_general(&self, values: &[FormulaValue], budget: &WorkBudget) -> Result<FormulaValue, Problem> {
        let result = match self {
            Self::Constant(value) => value.clone(),
            Self::Variable(place) => values[*place].clone(),
            _ => self.evaluate_operator(values, budget)?,
        };
        if let FormulaValue::Number(number) = &result {
            budget.spend(number);
        } else {
            budget.add(1);
        }
        Ok(result)
    }

    /// Evaluates the operands of the formula's outermost operator, and then applies that operator.
    fn evaluate_operator(&self, values: &[FormulaValue], budget: &WorkBudget) -> Result<FormulaValue, Problem> {
        let value = |part: &Self| part.evaluate_general(values, budget);
        match self {
            Self::Constant(_) | Self::Variable(_) => value(self),
            // In this case the formula is a name that the file defines under `let`. Such names can make the work grow
            // exponentially, for example if each definition uses the previous name twice. So we check the work limit
            // before we evaluate the definition.
            Self::Named(formula, _, at) => budget.check(*at).and_then(|()| value(formula)),
            Self::Arithmetic(sides, operator, at) => match (value(&sides[0])?, value(&sides[1])?) {
                (FormulaValue::Number(left), FormulaValue::Number(right)) => {
                    budget.apply(&left, *operator, &right, *at).map(FormulaValue::Number)
                }
                (left, right) => {
                    apply_to_lists(&left, *operator, &right, *at).inspect(|list| budget.spend_on_all(list))
                }
            },
            Self::Power(sides, at) => power(value(&sides[0])?, value(&sides[1])?, budget, *at),
            Self::Comparison { first, rest, .. } => compare(first, rest, values, budget).map(FormulaValue::from),
            Self::And(sides) | Self::Or(sides) => {
                let left = value(&sides[0])?;
                if left.is_true() == matches!(self, Self::Or(_)) { Ok(left) } else { value(&sides[1]) }
            }
            Self::Not(inner) => value(inner).map(|inner| (!inner.is_true()).into()),
            Self::Conditional(parts) => value(&parts[if value(&parts[1])?.is_true() { 0 } else { 2 }]),
            Self::Call(function, arguments, at) => {
                call(*function, arguments, values, budget, *at).map(FormulaValue::Number)
            }
            Self::List(items, at) => {
                items.iter().map(value).collect::<Result<_, _>>().and_then(|items| FormulaValue::list(items, *at))
            }
            Self::Index(sides, at) => {
                let found = entry(&value(&sides[0])?, &value(&sides[1])?, *at)?;
                sides[0].check_not_repeated(values, budget).map(|()| found)
            }
        }
    }
}

fn power(base: FormulaValue, exponent: FormulaValue, budget: &WorkBudget, at: Span) -> Result<FormulaValue, Problem> {
    budget.power(base.into_number(at)?, &exponent.into_number(at)?, at).map(FormulaValue::Number)
}

fn entry(list: &FormulaValue, index: &FormulaValue, at: Span) -> Result<FormulaValue, Problem> {
    let list = list.as_list(at)?;
    Ok(list.items[list.resolve_index(index, at)?].clone())
}

/// Applies an operator when at least one operand is not a number. `+` joins two lists, and `*` repeats a list. Anything
/// else is an error.
fn apply_to_lists(
    left: &FormulaValue,
    operator: Operator,
    right: &FormulaValue,
    at: Span,
) -> Result<FormulaValue, Problem> {
    match (left, operator, right) {
        (FormulaValue::List(left), Operator::Add, FormulaValue::List(right)) => {
            FormulaValue::list([&left.items[..], &right.items].concat(), at)
        }
        (FormulaValue::List(list), Operator::Multiply, &FormulaValue::Number(Exact::Whole(times)))
        | (&FormulaValue::Number(Exact::Whole(times)), Operator::Multiply, FormulaValue::List(list)) => {
            let count = usize::try_from(times.max(0)).unwrap_or(usize::MAX).saturating_mul(list.items.len());
            if count > List::MAX_ENTRIES {
                return Err(List::too_large(at));
            }
            FormulaValue::list(list.items.iter().cycle().take(count).cloned().collect(), at)
        }
        (FormulaValue::Number(_), _, other) | (other, ..) => Err(other.not_a_number_error(at)),
    }
}

/// Evaluates a chain of comparisons such as `a < b <= c`. It stops at the first comparison that is false.
fn compare(
    first: &Formula,
    rest: &[(ComparisonOperator, Formula)],
    values: &[FormulaValue],
    budget: &WorkBudget,
) -> Result<bool, Problem> {
    let mut left = first.evaluate_general(values, budget)?;
    for (test, side) in rest {
        let right = side.evaluate_general(values, budget)?;
        if matches!(right, FormulaValue::List(_)) {
            budget.spend_on_all(&right);
        }
        let holds = match (*test, &left, &right) {
            (ComparisonOperator::Order(holds, _), FormulaValue::Number(left), FormulaValue::Number(right)) => {
                holds(left.cmp(right))
            }
            (ComparisonOperator::Order(_, at), FormulaValue::Number(_), other)
            | (ComparisonOperator::Order(_, at), other, _) => {
                return Err(other.not_a_number_error(at));
            }
            (ComparisonOperator::Equal, ..) => left == right,
            (ComparisonOperator::Unequal, ..) => left != right,
            (ComparisonOperator::In(at), ..) => right.as_list(at)?.items.contains(&left),
            (ComparisonOperator::NotIn(at), ..) => !right.as_list(at)?.items.contains(&left),
        };
        if !holds {
            return Ok(false);
        }
        left = right;
    }
    Ok(true)
}

fn call(
    function: Function,
    arguments: &[Formula],
    values: &[FormulaValue],
    budget: &WorkBudget,
    at: Span,
) -> Result<Exact, Problem> {
    let (first, others) = (arguments[0].evaluate_general(values, budget)?, &arguments[1..]);
    let fold = |so_far: Exact, number: Result<Exact, Problem>| match function {
        Function::Min => Ok(so_far.min(number?)),
        Function::Max => Ok(so_far.max(number?)),
        _ => budget.apply(&so_far, Operator::Add, &number?, at),
    };
    match function {
        Function::Abs => Ok(first.into_number(at)?.abs()),
        Function::Sign => Ok(Exact::Whole(first.into_number(at)?.cmp(&Exact::ZERO) as i64)),
        Function::Len => Ok(Exact::from_u64(first.as_list(at)?.items.len() as u64)),
        Function::Count => {
            budget.spend_on_all(&first);
            let wanted = others[0].evaluate_general(values, budget)?;
            Ok(Exact::from_u64(first.as_list(at)?.items.iter().filter(|item| **item == wanted).count() as u64))
        }
        _ if !others.is_empty() => others
            .iter()
            .map(|other| other.evaluate_general(values, budget)?.into_number(at))
            .try_fold(first.into_number(at)?, fold),
        _ => {
            budget.spend_on_all(&first);
            // Reject `min(2 * xs)` and `max(2 * xs)`, where `*` repeats the list instead of doubling its entries.
            // `sum(2 * xs)` is allowed, because both meanings give the same sum.
            if function != Function::Sum && matches!(first, FormulaValue::List(_)) {
                arguments[0].check_not_repeated(values, budget)?;
            }
            let mut numbers = first.as_list(at)?.items.iter().map(|item| item.clone().into_number(at));
            let empty = || {
                Problem::new(
                    at,
                    "an empty list has no least or greatest entry",
                    "check the list first, as in `min(xs) if xs else 0`",
                )
            };
            let start = if function == Function::Sum { Exact::ZERO } else { numbers.next().ok_or_else(empty)?? };
            numbers.try_fold(start, fold)
        }
    }
}
