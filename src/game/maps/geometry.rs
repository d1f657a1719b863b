//! Stores the positions that a game's file gives to its nodes. Only drawing uses them, and the solver never does.

use std::sync::Arc;

use super::tile_map::TileMap;
use crate::game::graphs::ids::{NodeId, NodeMap};

/// The position `[x, y]` of a node, in any unit. x grows to the right, and y grows downward.
pub(crate) type Coordinates = [f64; 2];

/// What a game's file says about how to draw its arena.
#[derive(Clone, Debug, Default)]
pub(crate) enum Geometry {
    /// The file gives no positions.
    #[default]
    Unplaced,
    /// The file gives the positions of some or all of the nodes.
    Placed(Arc<NodeMap<Option<Coordinates>>>),
    /// The game is played on a map of tiles.
    Map(Arc<TileMap>),
}

impl Geometry {
    /// Returns the geometry of an arena with `nodes` nodes, of which the nodes in `placed` have positions.
    pub fn from_coordinates(nodes: usize, placed: Vec<(NodeId, Coordinates)>) -> Self {
        if placed.is_empty() {
            return Self::Unplaced;
        }
        let mut all = NodeMap::filled(nodes, None);
        for (node, at) in placed {
            all[node] = Some(at);
        }
        Self::Placed(Arc::new(all))
    }

    pub fn is_placed(&self) -> bool {
        matches!(self, Self::Placed(_))
    }

    pub fn coordinates(&self, node: NodeId) -> Option<Coordinates> {
        if let Self::Placed(all) = self { all[node] } else { None }
    }

    pub fn tile_map(&self) -> Option<&TileMap> {
        if let Self::Map(map) = self { Some(map) } else { None }
    }
}
