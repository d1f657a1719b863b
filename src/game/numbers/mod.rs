//! Exact numbers: fractions, the integer costs that the solver uses, and the conversion between them.

pub(crate) mod cost;
pub(crate) mod exact;
pub(crate) mod number;
pub(crate) mod scale;
pub(crate) mod separator;
