//! Computes the value of a parsed formula from a game file.
//!
//! Evaluation first tries the fast path in `fast_path`, which handles only `i64` values. If that fails, the general
//! evaluator here walks the formula's tree with exact arithmetic. Both count their work in a `WorkBudget`.

use super::tree::{Formula, Function, Test};
use super::value::{Datum, List};
use super::work_budget::Effort;
use crate::formats::common::{Problem, Span};
use crate::game::{Exact, Operator};

impl Formula {
    /// Evaluates a formula that must give a number. If it gives another value, the error points to `at`.
    #[inline]
    pub fn number(&self, values: &[Datum], effort: &Effort, at: Span) -> Result<Exact, Problem> {
        self.evaluate(values, effort)?.into_number(at)
    }

    /// Evaluates a condition, and returns whether it is true.
    pub fn holds(&self, values: &[Datum], effort: &Effort) -> Result<bool, Problem> {
        Ok(self.evaluate(values, effort)?.is_true())
    }

    /// Returns the value of the formula.
    ///
    /// `values` holds the values of the variables, in the order that their names had when the formula was parsed.
    #[inline]
    pub fn evaluate(&self, values: &[Datum], effort: &Effort) -> Result<Datum, Problem> {
        let mut operations = 0;
        let Some(whole) = self.whole(values, &mut operations) else { return self.in_full(values, effort) };
        effort.add(operations);
        Ok(Datum::Number(Exact::Whole(whole)))
    }

    /// Evaluates a formula that gives a cost or a payoff, or a list with one for each player.
    ///
    /// Unlike [`Self::evaluate`], this rejects a list that was repeated with `*` by mistake.
    #[inline]
    pub fn amounts(&self, values: &[Datum], effort: &Effort) -> Result<Datum, Problem> {
        let result = self.evaluate(values, effort)?;
        if matches!(result, Datum::List(_)) {
            self.check_not_repeated(values, effort)?;
        }
        Ok(result)
    }

    /// Evaluates the formula without the fast path. Its parts skip the fast path too, so that no part tries it twice.
    #[inline]
    fn in_full(&self, values: &[Datum], effort: &Effort) -> Result<Datum, Problem> {
        let result = match self {
            Self::Constant(value) => value.clone(),
            Self::Variable(place) => values[*place].clone(),
            _ => self.combine(values, effort)?,
        };
        if let Datum::Number(number) = &result {
            effort.spend(number);
        } else {
            effort.add(1);
        }
        Ok(result)
    }

    /// Evaluates the operands of the formula's outermost operator, and then applies that operator.
    fn combine(&self, values: &[Datum], effort: &Effort) -> Result<Datum, Problem> {
        let value = |part: &Self| part.in_full(values, effort);
        match self {
            Self::Constant(_) | Self::Variable(_) => value(self),
            // Check the limit here. If each `let` name uses the previous name twice, the work grows exponentially.
            Self::Named(formula, _, at) => effort.check(*at).and_then(|()| value(formula)),
            Self::Arithmetic(sides, operator, at) => match (value(&sides[0])?, value(&sides[1])?) {
                (Datum::Number(left), Datum::Number(right)) => {
                    effort.apply(&left, *operator, &right, *at).map(Datum::Number)
                }
                (left, right) => on_lists(&left, *operator, &right, *at).inspect(|list| effort.spend_on_all(list)),
            },
            Self::Power(sides, at) => power(value(&sides[0])?, value(&sides[1])?, effort, *at),
            Self::Comparison { first, rest, .. } => compare(first, rest, values, effort).map(Datum::from),
            Self::And(sides) | Self::Or(sides) => {
                let left = value(&sides[0])?;
                if left.is_true() == matches!(self, Self::Or(_)) { Ok(left) } else { value(&sides[1]) }
            }
            Self::Not(inner) => value(inner).map(|inner| (!inner.is_true()).into()),
            Self::Choice(parts) => value(&parts[if value(&parts[1])?.is_true() { 0 } else { 2 }]),
            Self::Call(function, arguments, at) => call(*function, arguments, values, effort, *at).map(Datum::Number),
            Self::List(items, at) => {
                items.iter().map(value).collect::<Result<_, _>>().and_then(|items| Datum::list(items, *at))
            }
            Self::Entry(sides, at) => {
                let found = entry(&value(&sides[0])?, &value(&sides[1])?, *at)?;
                sides[0].check_not_repeated(values, effort).map(|()| found)
            }
        }
    }
}

fn power(base: Datum, exponent: Datum, effort: &Effort, at: Span) -> Result<Datum, Problem> {
    effort.power(base.into_number(at)?, &exponent.into_number(at)?, at).map(Datum::Number)
}

fn entry(list: &Datum, index: &Datum, at: Span) -> Result<Datum, Problem> {
    let list = list.as_list(at)?;
    Ok(list.items[list.place(index, at)?].clone())
}

/// Applies an operator when an operand is not a number. `+` joins two lists, `*` repeats a list, and all else is an
/// error.
fn on_lists(left: &Datum, operator: Operator, right: &Datum, at: Span) -> Result<Datum, Problem> {
    match (left, operator, right) {
        (Datum::List(left), Operator::Add, Datum::List(right)) => {
            Datum::list([&left.items[..], &right.items].concat(), at)
        }
        (Datum::List(list), Operator::Multiply, &Datum::Number(Exact::Whole(times)))
        | (&Datum::Number(Exact::Whole(times)), Operator::Multiply, Datum::List(list)) => {
            let count = usize::try_from(times.max(0)).unwrap_or(usize::MAX).saturating_mul(list.items.len());
            if count > List::MOST_ENTRIES {
                return Err(List::too_large(at));
            }
            Datum::list(list.items.iter().cycle().take(count).cloned().collect(), at)
        }
        (Datum::Number(_), _, other) | (other, ..) => Err(other.no_number(at)),
    }
}

/// Evaluates a chain of comparisons such as `a < b <= c`. It stops at the first comparison that is false.
fn compare(first: &Formula, rest: &[(Test, Formula)], values: &[Datum], effort: &Effort) -> Result<bool, Problem> {
    let mut left = first.in_full(values, effort)?;
    for (test, side) in rest {
        let right = side.in_full(values, effort)?;
        if matches!(right, Datum::List(_)) {
            effort.spend_on_all(&right);
        }
        let holds = match (*test, &left, &right) {
            (Test::Order(holds, _), Datum::Number(left), Datum::Number(right)) => holds(left.cmp(right)),
            (Test::Order(_, at), Datum::Number(_), other) | (Test::Order(_, at), other, _) => {
                return Err(other.no_number(at));
            }
            (Test::Equal, ..) => left == right,
            (Test::Unequal, ..) => left != right,
            (Test::In(at), ..) => right.as_list(at)?.items.contains(&left),
            (Test::NotIn(at), ..) => !right.as_list(at)?.items.contains(&left),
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
    values: &[Datum],
    effort: &Effort,
    at: Span,
) -> Result<Exact, Problem> {
    let (first, others) = (arguments[0].in_full(values, effort)?, &arguments[1..]);
    let fold = |so_far: Exact, number: Result<Exact, Problem>| match function {
        Function::Min => Ok(so_far.min(number?)),
        Function::Max => Ok(so_far.max(number?)),
        _ => effort.apply(&so_far, Operator::Add, &number?, at),
    };
    match function {
        Function::Abs => Ok(first.into_number(at)?.abs()),
        Function::Sign => Ok(Exact::Whole(first.into_number(at)?.cmp(&Exact::ZERO) as i64)),
        Function::Len => Ok(Exact::count(first.as_list(at)?.items.len() as u64)),
        Function::Count => {
            effort.spend_on_all(&first);
            let wanted = others[0].in_full(values, effort)?;
            Ok(Exact::count(first.as_list(at)?.items.iter().filter(|item| **item == wanted).count() as u64))
        }
        _ if !others.is_empty() => others
            .iter()
            .map(|other| other.in_full(values, effort)?.into_number(at))
            .try_fold(first.into_number(at)?, fold),
        _ => {
            effort.spend_on_all(&first);
            // `sum` needs no check, because repeating a list gives the same sum as multiplying its entries.
            if function != Function::Sum && matches!(first, Datum::List(_)) {
                arguments[0].check_not_repeated(values, effort)?;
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
