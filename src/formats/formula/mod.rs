//! Formulas: Python's expressions on numbers, in exact arithmetic. A formula can only compute a number.

mod evaluate;
mod exact;
mod parse;
mod range;
#[cfg(test)]
mod tests;
mod tree;

pub(crate) use self::evaluate::Effort;
pub(crate) use self::exact::Exact;
pub(crate) use self::parse::{cut_by_comma, is_name, parse_formula};
pub(crate) use self::range::Progression;
pub(crate) use self::tree::Formula;
