//! Defines `Exact`, a fraction of any size that is never rounded.
//!
//! The numbers in game files, formulas and matrices use this type. Nearly all of them are small. So the arithmetic
//! tries machine integers first, and uses big integers only after an overflow.

use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Div, Mul, Neg, Sub};

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// An exact fraction. It displays as `3` or `8/5`.
///
/// A number is always stored in the first variant that can represent it. For example, 2 is always `Whole(2)`, and never
/// `Big`. So equal numbers are stored in the same way, which the derived `Eq` and `Hash` rely on.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Exact {
    Whole(i64),
    /// A numerator and a denominator, in lowest terms. The denominator is at least 2.
    Small(i64, u32),
    Big(Box<BigRational>),
}

/// An arithmetic operation on two `Exact` numbers.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    /// Divides, and rounds the result down.
    FloorDivide,
    /// Takes the remainder of `FloorDivide`, which has the sign of the divisor.
    Modulo,
}

impl Exact {
    pub const ZERO: Self = Self::Whole(0);
    pub const ONE: Self = Self::Whole(1);

    pub fn new(value: BigRational) -> Self {
        match (value.numer().to_i64(), value.denom().to_u32()) {
            (Some(whole), Some(1)) => Self::Whole(whole),
            (Some(top), Some(bottom)) => Self::Small(top, bottom),
            _ => Self::Big(Box::new(value)),
        }
    }

    /// Returns `numerator / denominator`. The denominator must not be 0.
    pub fn ratio(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>) -> Self {
        Self::new(BigRational::new(numerator.into(), denominator.into()))
    }

    pub fn from_u64(count: u64) -> Self {
        i64::try_from(count).map_or_else(|_| Self::ratio(count, 1), Self::Whole)
    }

    /// Returns `top / bottom` in lowest terms, without using big integers.
    ///
    /// Returns `None` in three cases: `bottom` is 0, an argument needs more than 64 bits, or the final denominator
    /// needs more than 32 bits.
    fn reduced(top: i128, bottom: i128) -> Option<Self> {
        let (top, bottom) = (i64::try_from(top * bottom.signum()).ok()?, i64::try_from(bottom.abs()).ok()?);
        let shared = top.checked_rem(bottom)?.gcd(&bottom);
        Some(match u32::try_from(bottom / shared).ok()? {
            1 => Self::Whole(top / shared),
            bottom => Self::Small(top / shared, bottom),
        })
    }

    /// Returns the numerator and the denominator as `i128`, so that multiplying two of them cannot overflow. Returns
    /// `None` for the variant `Big`.
    fn small_parts(&self) -> Option<(i128, i128)> {
        match *self {
            Self::Whole(whole) => Some((whole.into(), 1)),
            Self::Small(top, bottom) => Some((top.into(), bottom.into())),
            Self::Big(_) => None,
        }
    }

    pub fn to_big_rational(&self) -> BigRational {
        match self {
            Self::Whole(whole) => BigRational::from_integer((*whole).into()),
            Self::Small(top, bottom) => BigRational::new_raw((*top).into(), (*bottom).into()),
            Self::Big(value) => (**value).clone(),
        }
    }

    pub fn numer(&self) -> BigInt {
        self.to_big_rational().into_raw().0
    }

    pub fn denom(&self) -> BigInt {
        self.to_big_rational().into_raw().1
    }

    /// Returns the sum of `terms`, or `None` if a partial sum has more than about 3,000 digits.
    ///
    /// The limit is needed because a sum of fractions with many different denominators gets a huge denominator. Each
    /// further addition is then slow.
    pub fn bounded_sum(terms: impl IntoIterator<Item = Self>) -> Option<Self> {
        const MAX_BITS: u64 = 10_000;
        terms.into_iter().try_fold(Self::ZERO, |sum, term| Some(&sum + &term).filter(|sum| sum.bits() <= MAX_BITS))
    }

    /// Returns the weights scaled so that they add up to 1.
    ///
    /// Returns `None` if a weight is negative, or if the sum is 0 or has too many digits.
    pub fn normalised(weights: &[Self]) -> Option<Vec<Self>> {
        let total = Self::bounded_sum(weights.iter().cloned()).filter(|total| !total.is_zero())?;
        weights.iter().map(|weight| (!weight.is_negative()).then(|| weight / &total)).collect()
    }

    pub fn is_integer(&self) -> bool {
        matches!(self, Self::Whole(_)) || matches!(self, Self::Big(value) if value.is_integer())
    }

    pub fn is_zero(&self) -> bool {
        *self == Self::ZERO
    }

    pub fn is_negative(&self) -> bool {
        *self < Self::ZERO
    }

    pub fn abs(self) -> Self {
        if self.is_negative() { -&self } else { self }
    }

    /// Returns the nearest float. This is not exact, so the solver must not use it to calculate a result.
    pub fn to_f64(&self) -> Option<f64> {
        if let Self::Whole(whole) = self { whole.to_f64() } else { self.to_big_rational().to_f64() }
    }

    /// Returns the number of bits in the numerator or the denominator, whichever is longer. Returns 0 for an integer
    /// that fits in an `i64`.
    pub fn bits(&self) -> u64 {
        match self {
            Self::Whole(_) => 0,
            Self::Small(top, bottom) => (top.unsigned_abs().max((*bottom).into()).ilog2() + 1).into(),
            Self::Big(value) => value.numer().bits().max(value.denom().bits()),
        }
    }

    /// Applies `operator` to this number and `other`. Returns `None` for a division by zero.
    #[inline]
    pub fn combined(&self, operator: Operator, other: &Self) -> Option<Self> {
        self.combined_small(operator, other).or_else(|| self.combined_big(operator, other))
    }

    /// Applies `operator` using only machine integers. Returns `None` for an overflow, for a division by zero, or if
    /// either number is `Big`.
    #[inline]
    pub fn combined_small(&self, operator: Operator, other: &Self) -> Option<Self> {
        let (&Self::Whole(left), &Self::Whole(right)) = (self, other) else {
            return self.combined_fractions(operator, other);
        };
        Some(Self::Whole(match operator {
            Operator::Add => left.checked_add(right)?,
            Operator::Subtract => left.checked_sub(right)?,
            Operator::Multiply => left.checked_mul(right)?,
            Operator::Divide => return Self::reduced(left.into(), right.into()),
            Operator::FloorDivide => left.checked_rem(right).map(|_| Integer::div_floor(&left, &right))?,
            Operator::Modulo => left.checked_rem(right).map(|_| left.mod_floor(&right))?,
        }))
    }

    /// Does the work of `combined_small` when at least one of the two numbers is not an `i64`.
    fn combined_fractions(&self, operator: Operator, other: &Self) -> Option<Self> {
        let ((top, bottom), (other_top, other_bottom)) = (self.small_parts()?, other.small_parts()?);
        let (left, right, common) = (top * other_bottom, other_top * bottom, bottom * other_bottom);
        match operator {
            Operator::Add => Self::reduced(left + right, common),
            Operator::Subtract => Self::reduced(left - right, common),
            Operator::Multiply => Self::reduced(top * other_top, common),
            _ if right == 0 => None,
            Operator::Divide => Self::reduced(left, right),
            Operator::FloorDivide => Self::reduced(Integer::div_floor(&left, &right), 1),
            Operator::Modulo => Self::reduced(left.mod_floor(&right), common),
        }
    }

    /// Applies `operator` using big integers. Returns `None` for a division by zero.
    pub fn combined_big(&self, operator: Operator, other: &Self) -> Option<Self> {
        let (left, right) = (self.to_big_rational(), other.to_big_rational());
        Some(Self::new(match operator {
            // Adding two fractions includes a slow search for a common factor. Integers do not need that search.
            Operator::Add if left.is_integer() && right.is_integer() => (left.numer() + right.numer()).into(),
            Operator::Subtract if left.is_integer() && right.is_integer() => (left.numer() - right.numer()).into(),
            Operator::Add => left + right,
            Operator::Subtract => left - right,
            Operator::Multiply => left * right,
            _ if other.is_zero() => return None,
            Operator::Divide => left / right,
            Operator::FloorDivide => (left / right).floor(),
            Operator::Modulo => &left - (&left / &right).floor() * right,
        }))
    }

    /// Returns the number as a decimal, such as `2.5`. Returns `None` for an integer, and for a fraction such as 1/3
    /// that has no exact decimal.
    pub fn as_decimal(&self) -> Option<String> {
        let (mut rest, mut places) = (Some(self).filter(|value| !value.is_integer())?.denom(), 0);
        for factor in [2, 5].map(BigInt::from) {
            let mut times = 0;
            while rest.mod_floor(&factor).is_zero() {
                rest /= &factor;
                times += 1;
            }
            places = places.max(times);
        }
        let scaled =
            rest.is_one().then(|| self.numer().abs() * num_traits::pow(BigInt::from(10), places) / self.denom())?;
        let digits = scaled.to_string();
        let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
        let (whole, part) = digits.split_at(digits.len() - places);
        Some(format!("{}{whole}.{part}", if self.is_negative() { "-" } else { "" }))
    }

    /// Returns the number as text for the user, such as `2.5` or `1/3`. A decimal is used if it is exact and at most
    /// two characters longer than the fraction.
    pub fn readable(&self) -> String {
        self.short_decimal().unwrap_or_else(|| self.to_string())
    }

    /// Returns whether [`Self::readable`] writes the number as a fraction, such as `1/3`.
    pub fn is_shown_as_fraction(&self) -> bool {
        !self.is_integer() && self.short_decimal().is_none()
    }

    fn short_decimal(&self) -> Option<String> {
        self.as_decimal().filter(|decimal| decimal.len() <= self.to_string().len() + 2)
    }
}

macro_rules! arithmetic {
    ($($name:ident, $method:ident, $operator:ident;)*) => {$(
        impl $name for &Exact {
            type Output = Exact;

            #[inline]
            fn $method(self, other: Self) -> Exact {
                self.combined(Operator::$operator, other).expect("a divisor is checked before it is used")
            }
        }
    )*};
}

arithmetic!(Add, add, Add; Sub, sub, Subtract; Mul, mul, Multiply; Div, div, Divide;);

impl Neg for &Exact {
    type Output = Exact;

    fn neg(self) -> Exact {
        &Exact::ZERO - self
    }
}

impl Default for Exact {
    fn default() -> Self {
        Self::ZERO
    }
}

impl From<bool> for Exact {
    fn from(truth: bool) -> Self {
        Self::Whole(truth.into())
    }
}

impl Ord for Exact {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        if let (Self::Whole(left), Self::Whole(right)) = (self, other) {
            return left.cmp(right);
        }
        if let Some((left, right)) = self.small_parts().zip(other.small_parts()) {
            return (left.0 * right.1).cmp(&(right.0 * left.1));
        }
        // Compare by cross-multiplying. `BigRational::cmp` is recursive, and could overflow the stack for very long
        // numbers.
        (self.numer() * other.denom()).cmp(&(other.numer() * self.denom()))
    }
}

impl PartialOrd for Exact {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Exact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Self::Whole(whole) = self { whole.fmt(f) } else { self.to_big_rational().fmt(f) }
    }
}
