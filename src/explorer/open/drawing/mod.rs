//! The layouts of the open game, which are cached between frames, and the settings that say how much of it to draw.

pub(crate) mod arena_drawings;
pub(crate) mod drawing_cache;
pub(crate) mod view_settings;
