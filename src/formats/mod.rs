//! Reads and writes the text of games. Of this crate's other top-level modules, it uses only `game`.
//!
//! Start at the module `read`. It detects a file's format and calls the reader for that format. Each format has its own
//! folder, and the module `common` holds what the formats share.
//!
//! The module `edit` changes the text of a game in place. The modules `builders`, `generate` and `catalogue` provide
//! games that do not come from a user's file.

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

pub(crate) use builders::GivenNames;
pub use builders::{ArenaBuilder, MatrixBuilder};
pub use catalogue::built_in;
pub use common::{Format, ReadError, WriteError};
pub(crate) use game_file::write::pretty_json;
pub use generate::{Family, generate};
pub use parameters::with_parameters;
pub use read::{load, parse};
