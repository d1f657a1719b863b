//! Where the nodes of an arena are: on the tiles of a map, or at positions that the game file gives.

pub(crate) mod geometry;
pub(crate) mod map_names;
pub(crate) mod tile_map;
