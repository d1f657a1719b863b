//! One player's regret on one stage, by either engine, with what the delete operator and her strategy need of it.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::delete::Judge;
use super::direct::budgets::Budgets;
use super::direct::search::Optimum;
use super::direct::sweep::Sweep;
use super::direct::values::Values;
use super::paper::pipeline::Pipeline;
use super::paper::product::Product;
use super::stage::graph::StageBuilder;
use super::strategy::Plan;
use super::view::viewpoint::Viewpoint;
use crate::game::{Cost, MoveId, NodeId, NodeMap};
use crate::solve::control::{Control, Limit};

pub(crate) struct Answer {
    pub regret: Cost,
    /// An optimal strategy on the stage.
    pub plan: Arc<Plan>,
    evidence: Mutex<Evidence>,
}

enum Evidence {
    /// Her regret is ∞, so every strategy is as good as any other.
    Hopeless,
    /// The values that the search found. They may stop short of the nodes that the start does not depend on.
    Values(Arc<Viewpoint>, Values),
    /// The values at every node. They replace those of the search, so that a large stage does not hold both.
    Budgets(Arc<Budgets>),
    /// The plan's stage is the part of the product that survives.
    Product,
}

impl Answer {
    pub fn from_optimum(view: Arc<Viewpoint>, Optimum { regret, values }: Optimum) -> Self {
        let plan = Arc::new(values.plan(&view));
        let evidence = if regret.is_finite() { Evidence::Values(view, values) } else { Evidence::Hopeless };
        Self { regret, plan, evidence: evidence.into() }
    }

    pub fn hopeless(view: &Viewpoint) -> Self {
        Self { regret: Cost::INFINITE, plan: Arc::new(Plan::hopeful(view)), evidence: Evidence::Hopeless.into() }
    }

    /// Reads the answer off the attractors of a pipeline that has finished.
    pub fn from_pipeline(view: &Viewpoint, pipeline: &Pipeline) -> Result<Self, Limit> {
        let Some(product) = &pipeline.product else { return Ok(Self::hopeless(view)) };
        if let Some(best) = pipeline.winning_probe() {
            let attractor = &pipeline.probes[best].attractor;
            let is_inside = |node| attractor.layer(node).is_some();
            return Self::from_attractor(view, product, attractor.bound, is_inside, |node| attractor.via(node));
        }
        let join = |node| pipeline.growing.as_ref()?.join(node);
        let Some(start) = join(NodeId::FIRST) else { return Ok(Self::hopeless(view)) };
        let is_inside = |node| join(node).is_some_and(|join| join.value <= start.value);
        Self::from_attractor(view, product, start.value, is_inside, |node| join(node)?.via)
    }

    /// Builds the paper's finite-memory strategy from the attractor at K = `regret`. `via` gives the move by which a
    /// node joined it.
    fn from_attractor(
        view: &Viewpoint,
        product: &Product,
        regret: Cost,
        is_inside: impl Fn(NodeId) -> bool,
        via: impl Fn(NodeId) -> Option<MoveId>,
    ) -> Result<Self, Limit> {
        let mut reached: IndexSet<NodeId, FxBuildHasher> = [NodeId::FIRST].into_iter().collect();
        let mut builder = StageBuilder::default();
        let mut choices = NodeMap::default();
        while let Some(&node) = reached.get_index(choices.len()) {
            let at = product.position(node).node;
            builder.add_costless_node(&view.stage, at, view.graph().kind(at).target);
            choices.push(via(node).filter(|_| view.is_hers(at)).map(|mv| view.stage.move_origin(mv)));
            for &(mv, head) in product.moves(node).iter().filter(|(_, head)| is_inside(*head)) {
                builder.add_move(&view.stage, mv, NodeId::new(reached.insert_full(head).0));
            }
        }
        let plan = Arc::new(Plan { player: view.player, stage: Arc::new(builder.finish()?), choices });
        Ok(Self { regret, plan, evidence: Evidence::Product.into() })
    }

    fn evidence(&self) -> MutexGuard<'_, Evidence> {
        self.evidence.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The size of what this answer keeps beyond its stage.
    pub fn size(&self) -> usize {
        if matches!(*self.evidence(), Evidence::Product) { self.plan.stage.graph.size() } else { 0 }
    }

    pub fn judge(&self, control: &Control) -> Result<Judge, Limit> {
        let mut evidence = self.evidence();
        Ok(match &*evidence {
            Evidence::Hopeless => Judge::Lenient,
            Evidence::Product => Judge::Product(Arc::clone(&self.plan.stage)),
            Evidence::Budgets(budgets) => Judge::Budgets(Arc::clone(budgets)),
            Evidence::Values(view, values) => {
                let (view, whole) =
                    (Arc::clone(view), Sweep::resumed(view, self.regret, values).run(view, None, control)?);
                let budgets = Arc::new(Budgets::new(view, whole));
                *evidence = Evidence::Budgets(Arc::clone(&budgets));
                Judge::Budgets(budgets)
            }
        })
    }

    /// The strategy on the stage, settled everywhere that a survivor can be led, and not only where the search looked.
    pub fn whole_plan(&self, judge: &Judge) -> Arc<Plan> {
        match judge {
            Judge::Budgets(budgets) => Arc::new(budgets.plan()),
            _ => Arc::clone(&self.plan),
        }
    }
}
