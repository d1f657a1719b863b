//! Files in and out, one module a format: bytes in, a checked game out.

mod allowance;
mod canvas;
pub(crate) mod catalogue;
mod decode;
mod document;
mod dot;
pub(crate) mod draft;
pub(crate) mod export;
mod gambit;
mod generate;
mod json;
pub(crate) mod number;
pub(crate) mod origin;
pub(crate) mod problem;
pub(crate) mod read;
#[cfg(feature = "tui")]
pub(crate) mod save;
mod schema;
mod svg;
mod tikz;
pub(crate) mod write;
mod yaml;
mod yaml_guard;

pub use catalogue::built_in;
pub use generate::{Family, generate};
pub(crate) use json::pretty as pretty_json;
pub use problem::ReadError;
pub use read::{load, parse};
pub use write::{Format, WriteError, write};
