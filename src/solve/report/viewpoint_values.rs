//! Calculates extra values for one player of a game on a graph, for reports and scripts.
//!
//! A `Viewpoint` is a game graph, together with the *alternative* of each of one player's moves. A move's alternative
//! is the least that the player could pay by choosing another move at the same node.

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
        // `Sweep` searches for the lowest costs, but it allows only moves whose regret is within a bound. A move's
        // regret is its total cost minus its alternative. Normally `Cost::MAX_BOUND` is high enough to allow every
        // useful move.
        //
        // The exception is a player who *trusts* an opponent: she assumes that the opponent finally leaves every loop
        // and reaches a target. The opponent may still repeat a loop any number of times, so her cost can exceed every
        // bound. `Sweep` would forbid a move with such a cost, unless its alternative is ∞. So for this player we use
        // `plain`, a new `Viewpoint` in which all alternatives are ∞.
        let plain = self.trusts_anyone().then(|| Self::new(Arc::clone(&self.stage), self.player, self.trusted));
        let view = plain.as_ref().unwrap_or(self);
        let values = Sweep::new(view, Cost::MAX_BOUND).run(view, None, control)?;
        Ok(view.graph().nodes().map(|node| values.value(node)).collect())
    }

    /// Builds the player's product, and returns it with each node's minmax value.
    ///
    /// The *product* is a larger graph made from the game graph. Each of its nodes also records what the player has
    /// paid, and her best alternative so far. A node's *minmax value* is the lowest regret that she can guarantee from
    /// there.
    ///
    /// If the game has a loop, the full product is infinite. So the product stops at the nodes where the player has
    /// paid more than a certain bound.
    ///
    /// The first attempt applies the bound only at nodes that can still reach a loop. If that product is too large, the
    /// bound is applied at every node.
    pub fn solved_product(&self, sense: Sense, control: &Control) -> Result<(Product, NodeMap<Cost>), Limit> {
        // The bound `max_paid` is normally the most that an optimal strategy pays. If that amount is infinite, or if
        // the game has payoffs instead of costs, we use `max_path_cost` instead. No path without repeated nodes costs
        // more than that.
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
