//! The events that the arena solver reports, one for each step. The `explain` layer turns them into sentences.
//!
//! The product is a graph whose nodes are (node, amount paid, best alternative). An attractor is the set of product
//! nodes from which the player can keep her regret at a bound K or less. A sweep is one backward pass of the direct
//! engine, which uses no product.

use super::view::position::ProductKind;
use crate::game::NodeId;

/// What one step of the solver did. A `NodeId` is a node of the product in the events about a product, and otherwise a
/// node of the graph being solved.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Event {
    /// The work for a player began. Her targets have a best case of 0.
    Targets,
    /// The best case of this node became final.
    Best(NodeId),
    /// The remaining nodes cannot reach a target, so their best case is ∞.
    TargetUnreachable,
    /// The alternatives of the moves at this node were found.
    Alternatives(NodeId),
    /// The graph of utility or the product was created, with only its first node.
    ProductBegun(ProductKind),
    /// The moves of this node were added to the graph of utility or the product.
    Expanded(ProductKind, NodeId),
    /// The product is complete, and the regret at each of its targets is known.
    FinalRegrets,
    /// The growing attractor was set up, with no node in it.
    AttractorBegun,
    /// A node of the product joined the growing attractor.
    Joined(NodeId),
    /// The current attractor of the binary search gained the layer with this number.
    Layer(u32),
    /// The binary search finished testing one bound K.
    BoundTested,
    /// Every node of the product has its minmax value.
    Minmax,
    SweepBegun,
    /// The sweep made the value of this node final.
    Settled(NodeId),
    /// The sweep gave one value to a whole set of nodes. The number is an index into `Pass::levels`.
    Level(u32),
    /// The sweep ended.
    SweepEnded,
    /// The search on demand tested one bound on the regret. The number is the index of that attempt.
    Searched(u32),
    /// A deleted move was found. The number is its index among the reported moves of all ranks.
    MoveDeleted(u32),
}
