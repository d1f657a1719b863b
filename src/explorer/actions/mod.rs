//! What keys and clicks do to the state.

mod changes;
mod comparing;
mod editing;
pub(crate) mod files;
pub(crate) mod homework;
pub(crate) mod input;
pub(crate) mod leaving;
pub(crate) mod lessons;
pub(crate) mod own_lessons;
pub(crate) mod perform;
pub(crate) mod prompts;
mod saving;
pub(crate) mod sheets;
mod typing;
mod varying;
mod views;
