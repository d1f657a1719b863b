//! YAML and JSON as syntax: either becomes a tree of values that know their places.

pub(crate) mod document;
mod json;
mod nesting;
mod tags;
mod yaml;
mod yaml_guard;
pub(crate) mod yaml_properties;
