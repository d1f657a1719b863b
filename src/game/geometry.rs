//! Where a game's file puts its nodes. The solver never looks at this.

use std::sync::Arc;

use super::floor::Floor;
use super::ids::{NodeId, NodeMap};

/// x to the right and y down, in any unit.
pub(crate) type Coordinates = [f64; 2];

#[derive(Clone, Debug, Default)]
pub(crate) enum Geometry {
    #[default]
    Unplaced,
    /// A file may place only some of its nodes.
    Placed(Arc<NodeMap<Option<Coordinates>>>),
    Floor(Arc<Floor>),
}

impl Geometry {
    pub fn placing(nodes: usize, placed: Vec<(NodeId, Coordinates)>) -> Self {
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

    pub fn of(&self, node: NodeId) -> Option<Coordinates> {
        if let Self::Placed(all) = self { all[node] } else { None }
    }

    pub fn floor(&self) -> Option<&Floor> {
        if let Self::Floor(floor) = self { Some(floor) } else { None }
    }
}
