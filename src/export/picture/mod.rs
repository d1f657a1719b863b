//! Writes a `Plot` (lines, boxes and texts with coordinates) as SVG or `TikZ`. This program cannot read these formats
//! back as games.

pub(crate) mod latex_text;
pub(crate) mod svg;
pub(crate) mod tikz;
