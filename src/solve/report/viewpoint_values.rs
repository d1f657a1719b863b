//! Calculates values other than the regret for one player: worst cases, and the values of the product's nodes.
//!
//! A `Viewpoint` holds one player's best cases and alternatives on a graph of surviving plays. The *product* is a graph
//! whose nodes are (node, amount paid, best alternative). The *minmax value* of such a node is the lowest regret that
//! the player can guarantee from there.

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
        // A player who relies on others to reach their targets can have a move of unbounded cost. A finite alternative
        // would forbid that move, so this case uses a new view, whose alternatives are all ∞.
        let plain = self.trusts_anyone().then(|| Self::new(Arc::clone(&self.stage), self.player, self.trusted));
        let view = plain.as_ref().unwrap_or(self);
        let values = Sweep::new(view, Cost::MAX_BOUND).run(view, None, control)?;
        Ok(view.graph().nodes().map(|node| values.value(node)).collect())
    }

    /// Builds the player's product, and returns it with each node's minmax value.
    ///
    /// A loop makes the product infinite, so the product is cut where the amount paid exceeds a bound. If the product
    /// stays small, it is cut only where a loop lies ahead.
    pub fn solved_product(&self, sense: Sense, control: &Control) -> Result<(Product, NodeMap<Cost>), Limit> {
        // The bound is normally the most that an optimal strategy pays. If that is infinite, or the game has payoffs,
        // the bound is the most that a path without repeated nodes could cost.
        let max_cost = |node| self.graph().moves(node).map(|mv| self.cost(mv)).max().unwrap_or(Cost::ZERO);
        let any_path =
            || self.graph().nodes().map(max_cost).fold(Cost::ZERO, |sum, cost| Cost::MAX_PATH.min(sum + cost));
        let bound = Some(PaymentBound::for_player(self, control)?.max_paid)
            .filter(|most| most.is_finite() && sense == Sense::Costs);
        let max_paid = bound.unwrap_or_else(any_path);
        let product = Product::complete(self, CutRule::before_loops(self, max_paid), &Control::new(SMALL_SIZE))
            .or_else(|_| Product::complete(self, CutRule::above(max_paid), control))?;
        let cut = cut_values(self, &product, control)?;
        let values = minmax_values(self, &product, &product.predecessors(), &cut, control)?;
        Ok((product, values))
    }
}
