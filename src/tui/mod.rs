//! The explorer. Keys become actions, actions change the state, and drawing only reads it.

mod app;
mod explorer;
mod frame;
mod graph;
mod headless;
mod keys;
mod limits;
mod panes;
mod runtime;
#[cfg(test)]
mod tests;
mod theme;

pub(crate) use self::app::{Opening, Settings};
pub use self::headless::Headless;
pub(crate) use self::limits::with_mend;
pub(crate) use self::runtime::{Error, run};
