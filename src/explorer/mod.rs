//! The explorer. Keys become actions, actions change the state, and drawing only reads it.

pub(crate) mod actions;
mod fill;
pub(crate) mod frame;
mod graph;
#[cfg(feature = "tui")]
pub(crate) mod handouts;
pub(crate) mod host;
mod keyboard;
pub(crate) mod keys;
mod limits;
#[cfg(feature = "tui")]
pub(crate) mod machine;
mod memo;
pub(crate) mod open;
pub(crate) mod panes;
#[cfg(feature = "tui")]
pub(crate) mod print;
pub(crate) mod state;
#[cfg(test)]
mod tests;
pub(crate) mod theme;

#[cfg(feature = "tui")]
pub(crate) use self::limits::with_mend;
#[cfg(feature = "tui")]
pub(crate) use self::state::{Opening, Settings};
