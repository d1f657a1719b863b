//! Stores the positions of the nodes of a game graph, if the game's file gives them. The positions are used only for
//! drawing.

use std::sync::Arc;

use super::tile_map::TileMap;
use crate::game::graphs::ids::{NodeId, NodeMap};

/// The position `[x, y]` of a node, in any unit. x grows to the right, and y grows downward.
pub(crate) type Coordinates = [f64; 2];

/// What a game's file says about how to draw the game's graph.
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
    /// Returns the geometry for a list of positions. The argument `nodes` is the total number of nodes, and `placed`
    /// lists the nodes that have a position.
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
