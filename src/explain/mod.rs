//! Explains the solver's work in words. The explorer, the lessons and the exports all get their text from this layer.
//!
//! - `steps` records the solver's work step by step, and writes a sentence for each step.
//! - `answers` answers the user's questions, such as "why is this move deleted?".
//! - `questions` asks a student questions, and checks the answers.
//! - `prose` has the types and phrases that the other three modules share.
//!
//! Everything here is plain data. No terminal types are used.

pub(crate) mod answers;
pub(crate) mod prose;
pub(crate) mod questions;
pub(crate) mod steps;
#[cfg(test)]
mod tests;
