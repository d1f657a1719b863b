//! The dichotomy on K. A minmax value is the ν of some target or else ∞, so only those are tried.

use itertools::Itertools;

use super::product::Product;
use crate::game::Cost;
use crate::solve::arena::attempt::Interval;
use crate::solve::arena::view::viewpoint::Viewpoint;

pub(crate) struct Dichotomy {
    /// Rising, and ending in ∞.
    candidates: Vec<Cost>,
    low: usize,
    high: usize,
}

impl Dichotomy {
    pub fn new(view: &Viewpoint, product: &Product) -> Self {
        let regrets = product.nodes().filter_map(|node| product.final_regret(view, node));
        let candidates: Vec<Cost> = regrets.chain([Cost::INFINITE]).sorted_unstable().dedup().collect();
        Self { low: 0, high: candidates.len() - 1, candidates }
    }

    #[cfg(feature = "explorer")]
    pub fn candidates(&self) -> &[Cost] {
        &self.candidates
    }

    /// The K to try next, until the answer is known.
    pub fn next_bound(&self) -> Option<Cost> {
        (self.low < self.high).then(|| self.candidates[self.low.midpoint(self.high)])
    }

    /// Learns whether the attractor of [`Self::next_bound`] took in the start.
    pub fn record(&mut self, won: bool) {
        let tried = self.low.midpoint(self.high);
        if won { self.high = tried } else { self.low = tried + 1 }
    }

    pub fn interval(&self) -> Interval {
        Interval { low: self.candidates[self.low], high: self.candidates[self.high] }
    }
}
