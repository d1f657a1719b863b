//! Tracks which terms a run has explained. The sentences explain a term when they first use it, and never again.

/// One flag for each group of terms. A flag is `true` once the run has explained the terms in its comment.
#[derive(Clone, Copy, Default)]
#[expect(clippy::struct_excessive_bools, reason = "the terms are explained independently of one another")]
pub(super) struct ExplainedTerms {
    /// Regret and rank.
    pub regret: bool,
    /// Best case and alternative.
    pub best_case: bool,
    /// Product and best alternative.
    pub product: bool,
    /// How a move changes the best alternative.
    pub product_move: bool,
    /// Value, K and the growing attractor.
    pub attractor: bool,
    /// Sweep and worst case.
    pub sweep: bool,
    /// The limit r of a sweep.
    pub limit: bool,
}
