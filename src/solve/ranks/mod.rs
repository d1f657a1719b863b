//! The one resumable driver of the ranks. `solve` loops over it, `explain` records it, and questions reuse its stages.

pub(crate) mod arena;
pub(crate) mod driver;
pub(crate) mod either;
pub(crate) mod matrix;
#[cfg(feature = "explorer")]
pub(crate) mod questions;
pub(crate) mod rank;
pub(crate) mod stages;
