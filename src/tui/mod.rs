//! The explorer. Keys become actions, actions change the state, and drawing only reads it.

mod actions;
mod explorer;
mod frame;
mod graph;
mod headless;
mod keys;
mod limits;
mod memo;
mod panes;
mod runtime;
mod state;
#[cfg(test)]
mod tests;
mod theme;

pub use self::headless::Headless;
pub(crate) use self::limits::with_mend;
pub(crate) use self::runtime::conventions::is_locale_narrow;
pub(crate) use self::runtime::{Error, run};
pub(crate) use self::state::settings::{Opening, Settings};
