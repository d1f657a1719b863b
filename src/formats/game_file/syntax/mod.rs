//! Parses YAML and JSON into one kind of tree, whose values know their positions in the file.
//!
//! Start at `document`. This module handles only syntax. The readers of games, lessons and strategies interpret the
//! keys.

pub(crate) mod document;
mod json;
mod nesting;
mod tags;
mod yaml;
mod yaml_limits;
pub(crate) mod yaml_rewrite;
