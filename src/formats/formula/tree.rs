//! A parsed formula.

use std::cmp::Ordering;
use std::rc::Rc;

use super::datum::Datum;
use crate::formats::common::Span;
use crate::game::Operator;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Function {
    Min,
    Max,
    Abs,
    Sign,
    Sum,
    Len,
    Count,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Test {
    /// Of two numbers. Says whether it holds, given their order.
    Order(fn(Ordering) -> bool, Span),
    Equal,
    Unequal,
    In(Span),
    NotIn(Span),
}

/// Its depth is limited when it is parsed, so it can be walked by recursion.
#[derive(Clone, Debug)]
pub(crate) enum Formula {
    Constant(Datum),
    /// By its place among the variables that were in scope.
    Variable(usize),
    /// A use of a `let`, with the depth of its formula.
    Named(Rc<Self>, usize, Span),
    Arithmetic(Box<[Self; 2]>, Operator, Span),
    Power(Box<[Self; 2]>, Span),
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
    List(Vec<Self>, Span),
    /// A list and an index.
    Entry(Box<[Self; 2]>, Span),
}

impl Formula {
    pub fn depth(&self) -> usize {
        let deepest = |parts: &[Self]| parts.iter().map(Self::depth).max().unwrap_or(0);
        1 + match self {
            Self::Constant(_) | Self::Variable(_) => 0,
            Self::Named(_, depth, _) => *depth,
            Self::Arithmetic(sides, ..)
            | Self::Power(sides, _)
            | Self::And(sides)
            | Self::Or(sides)
            | Self::Entry(sides, _) => deepest(&**sides),
            Self::Comparison { first, rest, .. } => {
                rest.iter().map(|part| part.1.depth()).fold(first.depth(), usize::max)
            }
            Self::Not(inner) => inner.depth(),
            Self::Choice(parts) => deepest(&**parts),
            Self::Call(_, parts, _) | Self::List(parts, _) => deepest(parts),
        }
    }
}

/// The names that a formula can use.
#[derive(Clone, Default)]
pub(crate) struct Names {
    /// A later one hides an earlier one.
    pub variables: Vec<String>,
    /// Players, words and what `let` names. A later one hides an earlier one, and a variable hides them all.
    pub fixed: Vec<(String, Formula)>,
}

impl Names {
    pub fn find(&self, name: &str) -> Option<Formula> {
        let fixed = || self.fixed.iter().rfind(|known| known.0 == name).map(|known| known.1.clone());
        self.variables.iter().rposition(|known| known == name).map(Formula::Variable).or_else(fixed)
    }

    pub fn all(&self) -> impl Iterator<Item = &str> {
        self.variables.iter().chain(self.fixed.iter().map(|known| &known.0)).map(String::as_str)
    }
}
