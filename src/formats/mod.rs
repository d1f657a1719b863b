//! Files in and out, one folder a format: bytes in, a checked game out.

mod builders;
pub(crate) mod catalogue;
pub(crate) mod common;
mod dot;
#[cfg(feature = "explorer")]
pub(crate) mod edit;
pub(crate) mod formula;
pub(crate) mod gambit;
pub(crate) mod game_file;
mod generate;
mod other_tools;
pub(crate) mod parameters;
pub(crate) mod read;
mod recognise;
pub(crate) mod strategy_file;
mod table;

#[cfg(feature = "python")]
pub(crate) use builders::Naming;
pub use builders::{ArenaBuilder, MatrixBuilder};
pub use catalogue::built_in;
pub use common::{Format, ReadError, WriteError};
#[cfg(feature = "tui")]
pub(crate) use game_file::write::pretty_json;
pub use generate::{Family, generate};
pub use parameters::with_parameters;
pub use read::{load, parse};
