//! The settings that choose the algorithm for a game on a graph (an *arena*), and whether its steps are recorded.
//!
//! There are two kinds of algorithm. Both find a player's regret by asking this question for several numbers K: can she
//! keep her regret at K or less?
//!
//! The direct algorithm answers the question with one backward pass over the game's graph. This pass is called a
//! *sweep*.
//!
//! The other algorithm comes from the research paper behind this program. It first builds a larger graph, called the
//! *product*. A node of the product is a node of the game with two more numbers. One is what the player has paid so
//! far. The other is the least that she could have paid by choosing differently.

/// A product or a game graph is called small if it has at most this many nodes and moves in total. A small product can
/// be shown step by step. The work on a graph of this size takes no noticeable time.
pub(crate) const SMALL_SIZE: usize = 3000;

/// The algorithm that finds a player's regret in an arena.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Method {
    /// Uses sweeps, and builds no product.
    Direct,
    /// Builds the product, even if it is large, and then does a binary search for K. For each K it computes a new
    /// *attractor*. This is the set of product nodes from which the player can keep her regret at K or less.
    Paper,
    /// Like `Paper` if the product is small, and otherwise like `Direct`.
    PaperIfSmall,
    /// If the product is small, builds it and keeps one attractor, which grows as K rises. Otherwise this is the same
    /// as `Direct`.
    #[default]
    Growing,
}

impl Method {
    /// Returns whether the method builds a product only if it is small.
    pub fn wants_small_product(self) -> bool {
        matches!(self, Self::PaperIfSmall | Self::Growing)
    }
}

/// Whether the solver records its steps or only its results.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Detail {
    /// The solver finds the results as fast as possible, and frees intermediate data after using it.
    Results,
    /// The solver takes one step at a time and keeps all intermediate data, so that the steps can be shown.
    Steps,
}
