//! The steps of the work on an arena.

use super::view::position::Remembers;
use crate::game::NodeId;

/// What one step did. Nodes are the stage's, or the product's where the event is about one.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only shown"))]
pub(crate) enum Event {
    Targets,
    Best(NodeId),
    /// The nodes left over reach no target.
    Stranded,
    Alternatives(NodeId),
    Begun(Remembers),
    Expanded(Remembers, NodeId),
    FinalRegrets,
    /// The growing attractor was set up, with no node in it.
    AttractorBegun,
    /// A node of the product joined the growing attractor.
    Joined(NodeId),
    /// The binary search's attractor gained the layer of this number.
    Layer(u32),
    Probed,
    /// Every node of the product has its minmax value.
    Minmax,
    SweepBegun,
    Settled(NodeId),
    /// The sweep settled its level of this index.
    Level(u32),
    Swept,
    /// The search on demand made its attempt of this index.
    Searched(u32),
    /// The deleted move of this index, counted over all ranks, was found.
    Cut(u32),
}
