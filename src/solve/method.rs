//! The settings that choose the algorithm for a game on a graph (an *arena*), and whether its steps are recorded.
//!
//! Both kinds of algorithm ask the same question for several bounds K: can the player keep her regret at K or less?
//!
//! - The direct algorithm answers with one *sweep*, which is a backward pass over the game's graph.
//! - The algorithm from the research paper first builds a larger graph, called the *product*. Its nodes also record
//!   what the player has paid, and the least that she could have paid by choosing differently. The algorithm then finds
//!   the *attractor*, which is the set of the product's nodes where the answer is yes.

/// A product is called small if it has at most this many nodes and moves in total. A small product can be shown step by
/// step, and the work on it takes no noticeable time.
pub(crate) const SMALL_SIZE: usize = 3000;

/// The algorithm that finds a player's regret in an arena.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Method {
    /// Uses sweeps, and builds no product.
    Direct,
    /// Builds the product, even if it is large. Then does a binary search for K, with a new attractor for each K.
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
