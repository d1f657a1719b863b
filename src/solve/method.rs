//! How a rank is worked out, and how much of the work is kept.

/// The largest product, in nodes and moves, that is built step by step. Work on a stage of this size is instant.
pub(crate) const SMALL: usize = 3000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Method {
    /// Sweeps over the stage, with no product.
    Direct,
    /// The paper's product and its binary search over attractors, whatever the size.
    Paper,
    /// The same wherever the product is small enough to follow, and sweeps elsewhere.
    #[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only steps that are shown use it"))]
    PaperIfSmall,
    /// The product and one growing attractor wherever the product is small enough to follow, and sweeps elsewhere.
    #[default]
    Growing,
}

impl Method {
    /// Returns whether the method builds a product only if it is small.
    pub fn wants_small_product(self) -> bool {
        matches!(self, Self::PaperIfSmall | Self::Growing)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Detail {
    /// Every shortcut is taken, and the work is dropped once it has been used.
    Results,
    /// The work goes one step at a time and is kept whole, to be shown.
    Steps,
}
