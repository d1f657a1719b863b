//! Gives access to single nodes of the *product*, so that the explorer can explain them.
//!
//! The product is a larger version of the game's graph, for one player. Each of its nodes has three parts: a node of
//! the game, the amount that she has paid, and her best alternative. Her *best alternative* is the lowest total that
//! she could have paid by choosing differently earlier.

use crate::game::Cost;
use crate::solve::arena::direct::search::least_regret;
use crate::solve::arena::paper::pipeline::Pipeline;
use crate::solve::arena::paper::product::{CutRule, Product};
use crate::solve::arena::view::position::{Position, ProductKind};
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

impl Viewpoint {
    /// Returns the lowest regret that the player can guarantee from one node of the product. The product is not built
    /// for this.
    pub fn minmax(&self, at: Position, control: &Control) -> Result<Cost, Limit> {
        Ok(least_regret(self, at, control)?.regret)
    }

    /// Returns a small part of the product: the node `root` and its direct successors.
    pub fn product_at(&self, root: Position) -> Product {
        let mut product = Product::new(root, ProductKind::PaidAndAlternative, CutRule::above(Cost::INFINITE));
        product.expand_next(self);
        product
    }
}

impl Pipeline {
    /// Returns the product of the given kind, or `None` if the solver has not started to build it.
    ///
    /// `ProductKind::Paid` selects the field `utility`. That is a simpler graph, whose nodes record the amount paid but
    /// not the best alternative.
    pub fn graph(&self, product_kind: ProductKind) -> Option<&Product> {
        if product_kind == ProductKind::Paid { self.utility.as_ref() } else { self.product.as_ref() }
    }
}
