//! A formula's numbers. Nearly all are small and whole, and those need no big arithmetic.

use std::cmp::Ordering;
use std::fmt;

use num_integer::Integer;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::tree::Operator;
use crate::formats::common::draft::Amount;
use crate::game::Number;

/// A number that fits `Whole` is never `Big`, so equal numbers are equal values.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Exact {
    Whole(i64),
    Big(Box<BigRational>),
}

impl Exact {
    pub fn new(value: BigRational) -> Self {
        value
            .is_integer()
            .then(|| value.numer().to_i64())
            .flatten()
            .map_or_else(|| Self::Big(Box::new(value)), Self::Whole)
    }

    pub fn fraction(&self) -> BigRational {
        match self {
            Self::Whole(whole) => BigRational::from_integer((*whole).into()),
            Self::Big(value) => (**value).clone(),
        }
    }

    pub fn number(&self) -> Number {
        Number::exact(self.fraction())
    }

    pub fn amount(&self) -> Amount {
        match *self {
            Self::Whole(whole @ 0..) => Amount::Whole(whole.unsigned_abs()),
            _ => Amount::exact(self.fraction()),
        }
    }

    pub fn is_true(&self) -> bool {
        *self != Self::Whole(0)
    }

    /// The length of the longer of its numerator and denominator, or 0 for a small whole number.
    pub fn bits(&self) -> u64 {
        if let Self::Big(value) = self { value.numer().bits().max(value.denom().bits()) } else { 0 }
    }

    /// `None` if it needs big arithmetic, or divides by zero.
    pub(super) fn quickly(&self, operator: Operator, other: &Self) -> Option<Self> {
        let (&Self::Whole(left), &Self::Whole(right)) = (self, other) else { return None };
        Some(Self::Whole(match operator {
            Operator::Add => left.checked_add(right)?,
            Operator::Subtract => left.checked_sub(right)?,
            Operator::Multiply => left.checked_mul(right)?,
            Operator::Divide => left.checked_rem(right).filter(|&rest| rest == 0).map(|_| left / right)?,
            Operator::Floor => left.checked_rem(right).map(|_| Integer::div_floor(&left, &right))?,
            Operator::Modulo => left.checked_rem(right).map(|_| left.mod_floor(&right))?,
        }))
    }

    /// `None` if it divides by zero.
    pub(super) fn slowly(&self, operator: Operator, other: &Self) -> Option<Self> {
        let (left, right) = (self.fraction(), other.fraction());
        Some(Self::new(match operator {
            Operator::Add => left + right,
            Operator::Subtract => left - right,
            Operator::Multiply => left * right,
            _ if !other.is_true() => return None,
            Operator::Divide => left / right,
            Operator::Floor => (left / right).floor(),
            Operator::Modulo => &left - (&left / &right).floor() * right,
        }))
    }
}

impl From<bool> for Exact {
    fn from(truth: bool) -> Self {
        Self::Whole(truth.into())
    }
}

impl Ord for Exact {
    fn cmp(&self, other: &Self) -> Ordering {
        if let (Self::Whole(left), Self::Whole(right)) = (self, other) {
            return left.cmp(right);
        }
        // The fractions' own comparison recurs once for each term of their continued fractions.
        let (left, right) = (self.fraction(), other.fraction());
        (left.numer() * right.denom()).cmp(&(right.numer() * left.denom()))
    }
}

impl PartialOrd for Exact {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Exact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Self::Whole(whole) = self { whole.fmt(f) } else { f.write_str(&self.number().readable()) }
    }
}
