//! A binary search for a player's regret. It suggests a bound K, and `Pipeline` tests whether she can keep her regret
//! at K or less.
//!
//! The search uses the *product*, a larger version of the game graph. A play ends at a *target* node, and in the
//! product the regret of a play depends only on that node. So the player's regret is either the regret at one of the
//! targets, or ∞. Only those values are candidates for K.
//!
//! If a bound works, every higher bound works too. So O(log candidates) tests are enough.

use itertools::Itertools;

use super::product::Product;
use crate::game::Cost;
use crate::solve::arena::attempt::Interval;
use crate::solve::arena::view::viewpoint::Viewpoint;

/// The state of the search. The regret is always among `candidates[low..=high]`.
pub(crate) struct BinarySearch {
    /// The possible regrets, in increasing order. The last is ∞.
    candidates: Vec<Cost>,
    low: usize,
    high: usize,
}

impl BinarySearch {
    pub fn new(view: &Viewpoint, product: &Product) -> Self {
        let regrets = product.nodes().filter_map(|node| product.final_regret(view, node));
        let candidates: Vec<Cost> = regrets.chain([Cost::INFINITE]).sorted_unstable().dedup().collect();
        Self { low: 0, high: candidates.len() - 1, candidates }
    }

    pub fn candidates(&self) -> &[Cost] {
        &self.candidates
    }

    /// Returns the bound K to test next, or `None` once the regret is known.
    pub fn next_bound(&self) -> Option<Cost> {
        (self.low < self.high).then(|| self.candidates[self.low.midpoint(self.high)])
    }

    /// Records whether the player can guarantee the bound that [`Self::next_bound`] returned.
    pub fn record(&mut self, succeeded: bool) {
        let tried = self.low.midpoint(self.high);
        if succeeded { self.high = tried } else { self.low = tried + 1 }
    }

    pub fn interval(&self) -> Interval {
        Interval { low: self.candidates[self.low], high: self.candidates[self.high] }
    }
}
