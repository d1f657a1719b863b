//! Formulas: Python's expressions on numbers, words and lists, in exact arithmetic. A formula can only compute a value.

mod datum;
mod effort;
mod evaluate;
mod parse;
mod range;
mod repetition;
mod slips;
#[cfg(test)]
mod tests;
mod tree;
mod whole;

pub(crate) use self::datum::Datum;
pub(crate) use self::effort::Effort;
pub(crate) use self::parse::{is_name, parse_formula};
pub(crate) use self::range::Progression;
pub(crate) use self::slips::{cut_by_comma, doubtful_spellings};
pub(crate) use self::tree::{Formula, Names};
