//! Tracks which technical terms the user has already seen explained. The text of a step explains a term only the first
//! time that the term is used.

/// One flag for each group of terms. A flag becomes `true` when a step has explained those terms.
#[derive(Clone, Copy, Default)]
#[expect(clippy::struct_excessive_bools, reason = "the terms are explained independently of one another")]
pub(super) struct ExplainedTerms {
    /// The terms "regret" and "rank".
    pub regret: bool,
    /// The terms "best case" and "alternative".
    pub best_case: bool,
    /// The terms "product" and "best alternative".
    pub product: bool,
    /// The example that shows how a move changes the "best alternative".
    pub product_move: bool,
    /// The terms "value", "K" and "attractor".
    pub attractor: bool,
    /// The terms "sweep" and "worst case".
    pub sweep: bool,
    /// The term "limit r".
    pub limit: bool,
}
