//! Parses and evaluates the formulas in a game file, such as `2 * x + 1` or `3 if place == shelf else 1`.
//!
//! The syntax is a subset of Python's expressions. A value is an exact number, a list, or a "word". A word is a symbol
//! that the file declares, such as `shelf` above. A formula has no side effects: it can only compute a value. The
//! module `game_file` uses this module.

mod evaluate;
mod fast_path;
mod parse;
mod range;
mod repetition;
mod syntax_errors;
#[cfg(test)]
mod tests;
mod tree;
mod value;
mod work_budget;

pub(crate) use self::parse::{is_name, parse_formula};
pub(crate) use self::range::NumberRange;
pub(crate) use self::syntax_errors::{ambiguity_warnings, unclosed_bracket_error};
pub(crate) use self::tree::{Formula, FormulaNames};
pub(crate) use self::value::FormulaValue;
pub(crate) use self::work_budget::WorkBudget;
