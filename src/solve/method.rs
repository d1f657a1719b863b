//! How a rank is worked out, and how much of the work is kept.

/// The largest product, in nodes and moves, that is built step by step. Work on a stage of this size is instant.
pub(crate) const SMALL: usize = 3000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Method {
    Direct,
    Paper,
    /// The paper's, wherever its product is small enough to follow.
    #[default]
    PaperIfSmall,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Detail {
    /// Every shortcut is taken, and the work is dropped once it has been used.
    Results,
    /// The work goes one step at a time and is kept whole, to be shown.
    Steps,
}
