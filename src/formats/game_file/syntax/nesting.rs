//! The limit on how deep lists and maps may nest.

use crate::formats::common::{Problem, Span};

pub(crate) const DEEPEST: usize = 64;

pub(crate) const TOO_DEEP: &str = "lists and maps are nested past the limit of 64 levels";

pub(crate) fn too_deep(at: Span) -> Problem {
    Problem::new(
        at,
        TOO_DEEP,
        "check the indentation, the aliases and the brackets, including brackets in names; a game needs at most five levels",
    )
}
