//! Parses YAML and JSON into one kind of tree, whose values know their positions in the file.
//!
//! Start at the submodule `document`. The code here handles only syntax. Other modules decide what the keys mean in a
//! game, a lesson or a strategy file.

pub(crate) mod document;
mod json;
mod nesting;
mod tags;
mod yaml;
mod yaml_limits;
pub(crate) mod yaml_rewrite;
