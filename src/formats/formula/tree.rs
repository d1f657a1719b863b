//! The syntax tree of a formula in a game file, and the names that a formula can use.

use std::cmp::Ordering;
use std::rc::Rc;

use super::value::FormulaValue;
use crate::formats::common::Span;
use crate::game::Operator;

/// A built-in function that a formula can call.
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

/// A comparison operator. Some operators can fail, so they store their position in the file for the error message.
#[derive(Clone, Copy, Debug)]
pub(crate) enum ComparisonOperator {
    /// `<`, `<=`, `>` or `>=`. The function takes the ordering of two numbers and returns whether the comparison is
    /// true.
    Order(fn(Ordering) -> bool, Span),
    Equal,
    Unequal,
    In(Span),
    NotIn(Span),
}

/// A parsed formula. The parser limits the depth of the tree, so it is safe to walk it recursively.
#[derive(Clone, Debug)]
pub(crate) enum Formula {
    Constant(FormulaValue),
    /// A variable, given by its index in `FormulaNames::variables`.
    Variable(usize),
    /// A name that the file defines in its `let` section. The fields are the name's definition, the depth of that
    /// definition's tree, and a position for errors.
    Named(Rc<Self>, usize, Span),
    Arithmetic(Box<[Self; 2]>, Operator, Span),
    Power(Box<[Self; 2]>, Span),
    /// A chain of comparisons, such as `a < b <= c`.
    Comparison {
        first: Box<Self>,
        rest: Vec<(ComparisonOperator, Self)>,
        /// Whether the chain is finished, for example by a closing bracket. The parser does not extend a finished
        /// chain, so `(a < b) < c` differs from `a < b < c`.
        is_closed: bool,
    },
    And(Box<[Self; 2]>),
    Or(Box<[Self; 2]>),
    Not(Box<Self>),
    /// `a if test else b`, stored as `[a, test, b]`.
    Conditional(Box<[Self; 3]>),
    Call(Function, Vec<Self>, Span),
    List(Vec<Self>, Span),
    /// `list[index]`, stored as `[list, index]`.
    Index(Box<[Self; 2]>, Span),
}

impl Formula {
    /// Returns the depth of the tree. For a `Named` node, the depth of its definition counts too.
    pub fn depth(&self) -> usize {
        let deepest = |parts: &[Self]| parts.iter().map(Self::depth).max().unwrap_or(0);
        1 + match self {
            Self::Constant(_) | Self::Variable(_) => 0,
            Self::Named(_, depth, _) => *depth,
            Self::Arithmetic(sides, ..)
            | Self::Power(sides, _)
            | Self::And(sides)
            | Self::Or(sides)
            | Self::Index(sides, _) => deepest(&**sides),
            Self::Comparison { first, rest, .. } => {
                rest.iter().map(|part| part.1.depth()).fold(first.depth(), usize::max)
            }
            Self::Not(inner) => inner.depth(),
            Self::Conditional(parts) => deepest(&**parts),
            Self::Call(_, parts, _) | Self::List(parts, _) => deepest(parts),
        }
    }
}

/// The names that a formula can use.
#[derive(Clone, Default)]
pub(crate) struct FormulaNames {
    /// The names of the variables. Their values are given each time the formula is evaluated. If a name occurs twice,
    /// the later one is used.
    pub variables: Vec<String>,
    /// The names whose meaning is already known during parsing. Examples are the players' names, and the symbols and
    /// `let` definitions in the file.
    ///
    /// If a name occurs twice, the later one is used. A variable with the same name takes priority.
    pub fixed: Vec<(String, Formula)>,
}

impl FormulaNames {
    pub fn find(&self, name: &str) -> Option<Formula> {
        let fixed = || self.fixed.iter().rfind(|known| known.0 == name).map(|known| known.1.clone());
        self.variables.iter().rposition(|known| known == name).map(Formula::Variable).or_else(fixed)
    }

    pub fn all(&self) -> impl Iterator<Item = &str> {
        self.variables.iter().chain(self.fixed.iter().map(|known| &known.0)).map(String::as_str)
    }
}
