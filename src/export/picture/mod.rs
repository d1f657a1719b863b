//! Figures as vector pictures, which cannot be read back.

pub(crate) mod canvas;
pub(crate) mod svg;
pub(crate) mod tikz;
