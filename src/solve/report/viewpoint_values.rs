//! Calculates two tables of values that scripts and reports can ask for. Both describe one player of a game on a graph.
//!
//! - `worst_cases` gives the cost that she can guarantee from each node.
//! - `solved_product` gives the regret that she can guarantee from each node. That regret depends on the earlier moves,
//!   so this table can have several entries for one node.
//!
//! Both are methods of `Viewpoint`, which is the game graph as this player sees it. A `Viewpoint` stores the
//! *alternative* of each of her moves. That is the least that she could pay if she chose another move at the same node
//! and the others helped her.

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
        // `Sweep` finds the lowest cost that she can guarantee, but it skips each move whose regret is above a given
        // bound. This method must ignore regret, so it passes the highest bound, `Cost::MAX_BOUND`.
        //
        // That bound is not enough if she *trusts* an opponent, which means that she assumes that he reaches a target
        // in the end. He may first repeat a loop as often as he likes. So her cost, and with it her regret, can be
        // above every bound.
        //
        // A move's regret is the amount by which its total cost exceeds its alternative. So the regret is 0 if the
        // alternative is ∞. In a new `Viewpoint` such as `plain`, all alternatives are still ∞. So `Sweep` skips no
        // move there.
        let plain = self.trusts_anyone().then(|| Self::new(Arc::clone(&self.stage), self.player, self.trusted));
        let view = plain.as_ref().unwrap_or(self);
        let values = Sweep::new(view, Cost::MAX_BOUND).run(view, None, control)?;
        Ok(view.graph().nodes().map(|node| values.value(node)).collect())
    }

    /// Builds the player's *product*, and returns it with the lowest regret that she can guarantee from each of its
    /// nodes.
    ///
    /// The product is a larger version of the game graph. Each of its nodes has three parts: a node of the game, the
    /// amount that she has paid so far, and her best alternative. Her *best alternative* is the lowest total that she
    /// could have paid by changing one of her earlier moves.
    ///
    /// A loop can raise the amount paid for ever, which would make the product infinite. So the product is *cut*: a
    /// node gets no moves if she has paid more than a limit there. The regret at such a node is still exact.
    ///
    /// The first attempt cuts only the nodes that can reach a loop. If that product is larger than `SMALL_SIZE`, a
    /// second attempt cuts every node that is above the limit.
    pub fn solved_product(&self, sense: Sense, control: &Control) -> Result<(Product, NodeMap<Cost>), Limit> {
        // The limit `max_paid` is normally the most that a strategy with the least regret can pay. If that amount is
        // infinite, or if the game has payoffs instead of costs, the limit is `max_path_cost`. That function adds up
        // the most expensive move of each node. So a path must repeat a node to cost more than that.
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
