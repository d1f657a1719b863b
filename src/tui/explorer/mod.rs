//! One open game. Its state is split by job, and the other files change it.

pub(crate) mod asking;
pub(crate) mod browsing;
pub(crate) mod changes;
pub(crate) mod drawings;
pub(crate) mod edits;
pub(crate) mod open_game;
pub(crate) mod playhead;
pub(crate) mod portrait;
pub(crate) mod question;
pub(crate) mod rows;
pub(crate) mod selection;
pub(crate) mod sight;
pub(crate) mod stepping;
pub(crate) mod walking;
