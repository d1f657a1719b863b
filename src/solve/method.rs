//! The settings that choose the algorithm for an arena, and whether its steps are recorded.
//!
//! There are two kinds of algorithm. A *sweep* is a backward pass that tests one bound on the regret. The research
//! paper instead builds a *product*, a graph of (node, amount paid, best alternative). It then finds an *attractor*,
//! the set of the product's nodes from which the player can keep the regret within a bound.

/// The size, in nodes plus moves, of the largest product that counts as small enough to show step by step. Work on a
/// graph of this size takes no noticeable time.
pub(crate) const SMALL_SIZE: usize = 3000;

/// The algorithm that finds a player's regret in an arena.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Method {
    /// Uses sweeps, and builds no product.
    Direct,
    /// Builds the product, whatever its size, and does the paper's binary search with a new attractor for each bound.
    Paper,
    /// Like `Paper` if the product is small, and otherwise like `Direct`.
    PaperIfSmall,
    /// If the product is small, builds it and grows a single attractor as the bound rises. Otherwise like `Direct`.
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
    /// The solver takes every shortcut, and frees intermediate data after using it.
    Results,
    /// The solver takes one step at a time and keeps all intermediate data, so that the steps can be shown.
    Steps,
}
