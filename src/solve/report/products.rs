//! What can be asked of one player's view of a stage, beyond her regret.

use std::sync::Arc;

use crate::game::{Cost, NodeMap, Sense};
#[cfg(feature = "explorer")]
use crate::solve::arena::direct::search::least_regret;
use crate::solve::arena::direct::sweep::Sweep;
use crate::solve::arena::paper::minmax::{cut_values, minmax_values};
use crate::solve::arena::paper::product::{Bound, Cutting, Product};
#[cfg(feature = "explorer")]
use crate::solve::arena::view::position::{Position, Remembers};
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};
use crate::solve::method::SMALL;

impl Viewpoint {
    /// The minmax value of a node of her product, which need not be built.
    #[cfg(feature = "explorer")]
    pub fn minmax(&self, at: Position, control: &Control) -> Result<Cost, Limit> {
        Ok(least_regret(self, at, control)?.regret)
    }

    /// Returns each node's worst case: the least that she can be sure to pay from there, with no regard to regret.
    pub fn worst_cases(&self, control: &Control) -> Result<NodeMap<Cost>, Limit> {
        // A finite alternative would forbid a move of unbounded cost, so those are found on a view without any.
        let plain = self.counts_on_arrival().then(|| Self::new(Arc::clone(&self.stage), self.player, self.trusted));
        let view = plain.as_ref().unwrap_or(self);
        let values = Sweep::new(view, Cost::AMPLE).run(view, None, control)?;
        Ok(view.graph().nodes().map(|node| values.value(node)).collect())
    }

    /// A node of her product and its successors.
    #[cfg(feature = "explorer")]
    pub fn product_at(&self, root: Position) -> Product {
        let mut product = Product::new(root, Remembers::PaidAndAlternative, Cutting::past(Cost::INFINITE));
        product.expand_next(self);
        product
    }

    /// Her whole product, with each node's minmax value.
    pub fn solved_product(&self, sense: Sense, control: &Control) -> Result<(Product, NodeMap<Cost>), Limit> {
        // With no bound from a guarantee, payments are followed as far as any path without repeats can take them.
        let dearest = |node| self.graph().moves(node).map(|mv| self.cost(mv)).max().unwrap_or(Cost::ZERO);
        let any_path = || self.graph().nodes().map(dearest).fold(Cost::ZERO, |sum, cost| Cost::MOST.min(sum + cost));
        let bound = Some(Bound::of(self, control)?.most_paid).filter(|most| most.is_finite() && sense == Sense::Costs);
        let most_paid = bound.unwrap_or_else(any_path);
        let product = Product::complete(self, Cutting::before_loops(self, most_paid), &Control::new(SMALL))
            .or_else(|_| Product::complete(self, Cutting::past(most_paid), control))?;
        let cut = cut_values(self, &product, control)?;
        let values = minmax_values(self, &product, &product.predecessors(), &cut, control)?;
        Ok((product, values))
    }
}
