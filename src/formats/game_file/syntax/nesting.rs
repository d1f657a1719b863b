//! The limit on how deeply lists and mappings may be nested in a YAML or JSON file.
//!
//! Because of this limit, code that walks a parsed file can use recursion without overflowing the stack.

use crate::formats::common::{Problem, Span};

pub(crate) const DEEPEST_NESTING: usize = 64;

pub(crate) const TOO_DEEP: &str = "lists and maps are nested past the limit of 64 levels";

/// Returns the error message for a value that is nested too deeply. `at` is the value's position in the file.
pub(crate) fn too_deep(at: Span) -> Problem {
    Problem::new(
        at,
        TOO_DEEP,
        "check the indentation, the aliases and the brackets, including brackets in names; a game needs at most five levels",
    )
}
