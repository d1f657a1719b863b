//! The events that the solver for graph games reports, one for each step. The module `explain` turns them into
//! sentences.
//!
//! The solver finds the regret of one player at a time. It has several methods for this, and each method reports only
//! some of the events. Some methods build these graphs from the game graph:
//!
//! - The *graph of utility* has pairs as its nodes: (game node, amount that the player has paid so far).
//! - The *product* has triples as its nodes. The third part is the lowest total that the player could have paid by
//!   choosing differently earlier.

use super::view::position::ProductKind;
use crate::game::NodeId;

/// What one step of the solver did.
///
/// In `Expanded` and `Joined`, the `NodeId` belongs to the product or the graph of utility. In all other events, it
/// belongs to the game graph.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Event {
    /// The solver started to work on one player, and gave each of her target nodes the best case 0.
    ///
    /// The *best case* of a node is the least that she pays from there to a target, if the other players help her.
    Targets,
    /// The best case of this node became final.
    Best(NodeId),
    /// The nodes that still have no best case cannot reach a target, so their best case is ∞.
    TargetUnreachable,
    /// The solver found the alternative of each move at this node.
    ///
    /// The *alternative* of a move is the least that the player could pay by choosing a different move at the same
    /// node, if the other players help her.
    Alternatives(NodeId),
    /// The graph of utility or the product was created, with only its first node.
    ProductBegun(ProductKind),
    /// The moves of this node were added to the graph of utility or the product.
    Expanded(ProductKind, NodeId),
    /// The product is complete, and the regret at each of its targets is known.
    FinalRegrets,
    /// An empty attractor was created. It will grow as K rises.
    ///
    /// An *attractor* is the set of product nodes from which the player can keep her regret at a bound K or less.
    AttractorBegun,
    /// A node of the product was added to that growing attractor.
    Joined(NodeId),
    /// One layer of nodes was added to an attractor. The number is the layer's index.
    ///
    /// This event comes from a binary search on K, which builds a new attractor for each K. It works backward through
    /// the product, and the nodes that it adds in one step are a *layer*.
    Layer(u32),
    /// The binary search finished testing one bound K.
    BoundTested,
    /// The value of every product node is now known. It is the least regret that the player can guarantee from there.
    Minmax,
    /// A sweep began.
    ///
    /// A *sweep* is one backward pass over the game graph. It tests a bound on the regret without building a product.
    /// It gives each node a value: the lowest cost that the player can guarantee from there within that bound.
    SweepBegun,
    /// The sweep made the value of this node final.
    Settled(NodeId),
    /// The sweep gave one value to a whole set of nodes. The number is an index into `Pass::levels`.
    Level(u32),
    /// The sweep ended.
    SweepEnded,
    /// A search in the module `demand` tested one bound on the regret. That module creates only the nodes that its
    /// searches reach. The number is the index of the test in the search's list `attempts`.
    Searched(u32),
    /// The solver found a move that it deletes, because the move causes too much regret. The number is an index into
    /// the solver's list `deleted_moves`.
    MoveDeleted(u32),
}
