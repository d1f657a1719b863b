//! Plots as vector pictures, which cannot be read back.

pub(crate) mod latex_text;
pub(crate) mod svg;
pub(crate) mod tikz;
