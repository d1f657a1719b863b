//! Files in and out, one folder a format: bytes in, a checked game out.

mod builders;
pub(crate) mod catalogue;
pub(crate) mod common;
mod dot;
pub(crate) mod exercises;
pub(crate) mod export;
pub(crate) mod formula;
mod gambit;
mod game_file;
mod generate;
pub(crate) mod origin;
pub(crate) mod parameters;
mod picture;
pub(crate) mod read;
mod recognise;
#[cfg(feature = "tui")]
pub(crate) mod save;
mod table;
pub(crate) mod write;

pub use builders::{ArenaBuilder, MatrixBuilder};
pub use catalogue::built_in;
pub use common::format::{Format, WriteError};
pub use common::problem::ReadError;
pub(crate) use game_file::write::pretty_json;
pub use generate::{Family, generate};
pub use parameters::with_parameters;
pub use read::{load, parse};
pub use write::write;
