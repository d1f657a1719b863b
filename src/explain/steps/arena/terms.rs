//! Which terms a run has explained. Each is explained where it is first used, and after that it is only used.

/// The terms that were explained before one player's work at one rank began.
#[derive(Clone, Copy, Default)]
#[expect(clippy::struct_excessive_bools, reason = "the terms are explained independently of one another")]
pub(super) struct Explained {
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
