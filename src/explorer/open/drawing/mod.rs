//! Data for drawing the open game: cached layouts, and the settings that say how much of the game to draw.

pub(crate) mod arena_drawings;
pub(crate) mod drawing_cache;
pub(crate) mod view_settings;
