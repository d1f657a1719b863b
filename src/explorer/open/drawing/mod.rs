//! Data for drawing the game that the user has opened: cached layouts, and the settings that say how much of the game
//! to draw.

pub(crate) mod arena_drawings;
pub(crate) mod drawing_cache;
pub(crate) mod view_settings;
