//! The positions of the nodes of a game graph. They come from a map of tiles, or from coordinates in the game's file.

pub(crate) mod geometry;
pub(crate) mod map_names;
pub(crate) mod tile_map;
