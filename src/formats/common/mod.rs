//! What every format shares: text, numbers, messages, and the arena under construction.

pub(crate) mod allowance;
pub(crate) mod decode;
pub(crate) mod draft;
pub(crate) mod format;
pub(crate) mod number;
pub(crate) mod problem;
pub(crate) mod rigour;
