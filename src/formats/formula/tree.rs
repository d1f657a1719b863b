//! A parsed formula.

use std::cmp::Ordering;

use crate::formats::common::problem::Span;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Floor,
    Modulo,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Function {
    Min,
    Max,
    Abs,
    Sign,
}

/// Whether a comparison holds, given the order of its two sides.
pub(crate) type Test = fn(Ordering) -> bool;

/// Its depth is limited when it is parsed, so it can be walked by recursion.
#[derive(Clone, Debug)]
pub(crate) enum Formula {
    Whole(i64),
    Fraction(num_rational::BigRational),
    /// By its place among the names that were in scope.
    Variable(usize),
    Arithmetic(Box<[Self; 2]>, Operator, Span),
    /// `a < b <= c`. Brackets close it, so that a comparison with its result does not lengthen it.
    Comparison {
        first: Box<Self>,
        rest: Vec<(Test, Self)>,
        is_closed: bool,
    },
    And(Box<[Self; 2]>),
    Or(Box<[Self; 2]>),
    Not(Box<Self>),
    /// The value, the test, and the value otherwise.
    Choice(Box<[Self; 3]>),
    Call(Function, Vec<Self>, Span),
}
