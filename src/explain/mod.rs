//! The steps of a run, the answers to questions about it, and their sentences: all data, with no terminal types.

pub(crate) mod arena;
pub(crate) mod compare;
pub(crate) mod diagram;
pub(crate) mod figures;
pub(crate) mod glossary;
pub(crate) mod handout;
pub(crate) mod inspector;
pub(crate) mod lesson;
mod markdown;
pub(crate) mod matrix;
pub(crate) mod page;
pub(crate) mod play;
pub(crate) mod plots;
pub(crate) mod practice;
pub(crate) mod problem;
pub(crate) mod question;
pub(crate) mod quiz;
pub(crate) mod recipe;
pub(crate) mod rules;
pub(crate) mod run;
pub(crate) mod step;
pub(crate) mod table;
#[cfg(test)]
mod tests;
pub(crate) mod variation;
pub(crate) mod what_if;
pub(crate) mod why;
pub(crate) mod witness;
pub(crate) mod words;
pub(crate) mod worksheet;
