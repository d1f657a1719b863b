//! YAML and JSON as syntax: either becomes a tree of values that know their places.

pub(crate) mod document;
pub(crate) mod json;
pub(crate) mod yaml;
pub(crate) mod yaml_guard;
