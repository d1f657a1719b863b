//! The steps of a run, the answers to questions about it, and their sentences: all data, with no terminal types.

pub(crate) mod answers;
pub(crate) mod prose;
pub(crate) mod questions;
pub(crate) mod steps;
#[cfg(test)]
mod tests;
