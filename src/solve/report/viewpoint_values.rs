//! Calculates extra values for one player of a game on a graph, for reports and scripts.
//!
//! This file uses these terms:
//!
//! - A move's *alternative* is the least that the player could pay by choosing another move at the same node.
//! - A `Viewpoint` is a game graph, together with one player's alternatives.
//! - The *product* is a larger graph. Its nodes also record what she has paid, and her best alternative so far.
//! - The *minmax value* of a node of the product is the lowest regret that she can guarantee from there.

use std::sync::Arc;

use crate::game::{Cost, NodeMap, Sense};
use crate::solve::arena::direct::sweep::Sweep;
use crate::solve::arena::paper::minmax::{cut_values, minmax_values};
use crate::solve::arena::paper::product::{CutRule, PaymentBound, Product};
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};
use crate::solve::method::SMALL_SIZE;

impl Viewpoint {
    /// Returns each node's worst case: the lowest cost that the player can guarantee from there, ignoring regret.
    pub fn worst_cases(&self, control: &Control) -> Result<NodeMap<Cost>, Limit> {
        // If the player assumes that an opponent leaves a loop in the end, her cost can have no upper bound. The search
        // below would forbid such a move if the move had a finite alternative. So in that case, use a new `Viewpoint`
        // in which all alternatives are ∞.
        let plain = self.trusts_anyone().then(|| Self::new(Arc::clone(&self.stage), self.player, self.trusted));
        let view = plain.as_ref().unwrap_or(self);
        let values = Sweep::new(view, Cost::MAX_BOUND).run(view, None, control)?;
        Ok(view.graph().nodes().map(|node| values.value(node)).collect())
    }

    /// Builds the player's product, and returns it with each node's minmax value.
    ///
    /// If the game has a loop, the full product is infinite. So the product stops at the nodes where the player has
    /// paid more than a certain bound.
    ///
    /// The first attempt applies the bound only at nodes that can still reach a loop. If that product is too large, the
    /// bound is applied at every node.
    pub fn solved_product(&self, sense: Sense, control: &Control) -> Result<(Product, NodeMap<Cost>), Limit> {
        // The bound is normally the most that an optimal strategy pays. That amount cannot be used if it is infinite,
        // or if the game has payoffs. The bound is then the most that a path without repeated nodes could cost.
        let max_cost = |node| self.graph().moves(node).map(|mv| self.cost(mv)).max().unwrap_or(Cost::ZERO);
        let max_path_cost =
            || self.graph().nodes().map(max_cost).fold(Cost::ZERO, |sum, cost| Cost::MAX_PATH.min(sum + cost));
        let bound = Some(PaymentBound::for_player(self, control)?.max_paid)
            .filter(|max_paid| max_paid.is_finite() && sense == Sense::Costs);
        let max_paid = bound.unwrap_or_else(max_path_cost);
        let product = Product::complete(self, CutRule::before_loops(self, max_paid), &Control::new(SMALL_SIZE))
            .or_else(|_| Product::complete(self, CutRule::above(max_paid), control))?;
        let cut = cut_values(self, &product, control)?;
        let values = minmax_values(self, &product, &product.predecessors(), &cut, control)?;
        Ok((product, values))
    }
}
