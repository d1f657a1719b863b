//! Finds the value of any node of a product, which is the graph of (node, amount paid, best alternative).

use crate::game::Cost;
use crate::solve::arena::direct::search::least_regret;
use crate::solve::arena::paper::pipeline::Pipeline;
use crate::solve::arena::paper::product::{CutRule, Product};
use crate::solve::arena::view::position::{Position, ProductKind};
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

impl Viewpoint {
    /// Returns the minmax value of one node of the product, without building the product.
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
    /// Returns the graph of utility or the product, if the solver has begun to build it.
    pub fn graph(&self, product_kind: ProductKind) -> Option<&Product> {
        if product_kind == ProductKind::Paid { self.utility.as_ref() } else { self.product.as_ref() }
    }
}
