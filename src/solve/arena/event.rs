//! The events that the solver for graph games reports, one for each step. The module `explain` turns them into
//! sentences.
//!
//! The events use these terms:
//!
//! - A player's *best case* is the least that she pays to reach a target if the others help.
//! - The *alternative* of a move is the least that the player could pay by choosing a different move at the same node,
//!   if the others help.
//! - The *graph of utility* is a graph whose nodes are pairs: (game node, amount paid so far).
//! - The *product* is a similar graph. Its nodes also store the best alternative so far.
//! - An *attractor* is the set of product nodes from which the player can keep her regret at a bound K or less.
//! - A *sweep* is one backward pass over the game graph. It tests a bound on the regret without a product.

use super::view::position::ProductKind;
use crate::game::NodeId;

/// What one step of the solver did.
///
/// In `Expanded` and `Joined`, the `NodeId` belongs to the product or the graph of utility. In all other events, it
/// belongs to the game graph.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Event {
    /// The solver started to work on one player. Her targets got the best case 0.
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
    /// An empty attractor was created. It will grow as K rises.
    AttractorBegun,
    /// A node of the product was added to that growing attractor.
    Joined(NodeId),
    /// A binary search on K is building an attractor, and added one layer of nodes to it. The number is the layer's
    /// index.
    Layer(u32),
    /// The binary search finished testing one bound K.
    BoundTested,
    /// The value of every product node is now known. It is the least regret that the player can guarantee from there.
    Minmax,
    /// A sweep began.
    SweepBegun,
    /// The sweep made the value of this node final.
    Settled(NodeId),
    /// The sweep gave one value to a whole set of nodes. The number is an index into `Pass::levels`.
    Level(u32),
    /// The sweep ended.
    SweepEnded,
    /// A search in the module `demand` tested one bound on the regret. The number is the index of that test.
    Searched(u32),
    /// A deleted move was found. The number is its index in the list of all deleted moves reported so far.
    MoveDeleted(u32),
}
