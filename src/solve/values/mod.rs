//! The values from which a rank is worked out, as data for scripts.

pub(crate) mod rows;
#[cfg(feature = "tui")]
pub(crate) mod table;
