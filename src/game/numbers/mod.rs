//! Exact numbers: fractions, the whole-number costs of an arena, and the conversion between them.

pub(crate) mod cost;
pub(crate) mod exact;
pub(crate) mod number;
pub(crate) mod scale;
pub(crate) mod separator;
