//! The state of the program around the open game, a file for each part.

pub(crate) mod app;
pub(crate) mod autoplay;
pub(crate) mod course;
pub(crate) mod help;
pub(crate) mod offers;
pub(crate) mod progress;
pub(crate) mod prompt;
pub(crate) mod settings;
pub(crate) mod sheet;
