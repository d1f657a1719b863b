//! The result of solving a stage for one player: her regret and an optimal strategy.
//!
//! A *stage* is the game graph that remains after the solver has deleted the worse strategies. The solver uses each
//! player's `Answer` to decide which moves *survive*, which means that they stay in the next stage.
//!
//! An `Answer` comes from one of two algorithms, which are called *engines*:
//!
//! - The *direct engine* works backward from the player's targets (her goal nodes). It gives each node a *value*, which
//!   is the cost that she can guarantee from there.
//! - The *paper's engine* follows the research paper behind this program. It builds a larger graph, called the
//!   *product*. Each node of the product is a game node, plus a summary of the moves made so far.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::delete::MoveFilter;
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

/// One player's regret on one stage, with a strategy that achieves it.
pub(crate) struct Answer {
    pub regret: Cost,
    /// An optimal strategy on the stage.
    pub plan: Arc<Plan>,
    /// The data from which `move_filter` builds its result.
    evidence: Mutex<DeletionData>,
}

/// The results that an engine keeps, so that the solver can later decide which moves survive.
enum DeletionData {
    /// The player's regret is ∞, so every strategy is as good as any other.
    InfiniteRegret,
    /// The values that the direct engine found. The engine may have skipped nodes that do not affect the start node.
    Values(Arc<Viewpoint>, Values),
    /// The values of all nodes, including the nodes that the direct engine skipped. `move_filter` calculates them. It
    /// then replaces the variant `Values` with this variant, so that the values are not stored twice.
    Budgets(Arc<Budgets>),
    /// The paper's engine was used. No extra data is needed, because `Answer::plan` contains the part of the product
    /// that survives.
    Product,
}

impl Answer {
    /// Builds the answer from the result of the direct engine.
    pub fn from_optimum(view: Arc<Viewpoint>, Optimum { regret, values }: Optimum) -> Self {
        let plan = Arc::new(values.plan(&view));
        let evidence =
            if regret.is_finite() { DeletionData::Values(view, values) } else { DeletionData::InfiniteRegret };
        Self { regret, plan, evidence: evidence.into() }
    }

    /// Returns the answer for a player whose regret is ∞. Her strategy takes the cheapest path to a target, as if the
    /// other players helped her.
    pub fn infinite_regret(view: &Viewpoint) -> Self {
        Self {
            regret: Cost::INFINITE,
            plan: Arc::new(Plan::optimistic(view)),
            evidence: DeletionData::InfiniteRegret.into(),
        }
    }

    /// Builds the answer from the result of the paper's engine. The engine must have finished.
    pub fn from_pipeline(view: &Viewpoint, pipeline: &Pipeline) -> Result<Self, Limit> {
        let Some(product) = &pipeline.product else { return Ok(Self::infinite_regret(view)) };
        if let Some(best) = pipeline.winning_probe() {
            let attractor = &pipeline.probes[best].attractor;
            let is_inside = |node| attractor.layer(node).is_some();
            return Self::from_attractor(view, product, attractor.bound, is_inside, |node| attractor.via(node));
        }
        let join = |node| pipeline.growing.as_ref()?.join(node);
        let Some(start) = join(NodeId::FIRST) else { return Ok(Self::infinite_regret(view)) };
        let is_inside = |node| join(node).is_some_and(|join| join.value <= start.value);
        Self::from_attractor(view, product, start.value, is_inside, |node| join(node)?.via)
    }

    /// Builds the answer from an *attractor*. That is the set of product nodes from which the player can guarantee a
    /// regret of at most `regret`.
    ///
    /// The function `is_inside` tests whether a node is in the set. The function `via` returns the move that caused a
    /// node to be added to the set.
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
        Ok(Self { regret, plan, evidence: DeletionData::Product.into() })
    }

    fn evidence(&self) -> MutexGuard<'_, DeletionData> {
        self.evidence.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Returns how many extra nodes and moves this answer stores. The solved stage itself is not counted.
    pub fn size(&self) -> usize {
        if matches!(*self.evidence(), DeletionData::Product) { self.plan.stage.graph.size() } else { 0 }
    }

    /// Returns the filter that decides which moves the player's optimal strategies allow.
    ///
    /// If the direct engine skipped some nodes, the first call finds their values.
    pub fn move_filter(&self, control: &Control) -> Result<MoveFilter, Limit> {
        let mut evidence = self.evidence();
        Ok(match &*evidence {
            DeletionData::InfiniteRegret => MoveFilter::KeepAll,
            DeletionData::Product => MoveFilter::Product(Arc::clone(&self.plan.stage)),
            DeletionData::Budgets(budgets) => MoveFilter::Budgets(Arc::clone(budgets)),
            DeletionData::Values(view, values) => {
                let (view, all_values) =
                    (Arc::clone(view), Sweep::resumed(view, self.regret, values).run(view, None, control)?);
                let budgets = Arc::new(Budgets::new(view, all_values));
                *evidence = DeletionData::Budgets(Arc::clone(&budgets));
                MoveFilter::Budgets(budgets)
            }
        })
    }

    /// Returns a strategy that is optimal at every node that a surviving play can visit. `filter` is the result of
    /// `move_filter`.
    ///
    /// The field `plan` is not always enough, because it may be optimal only at the nodes that the engine visited.
    pub fn complete_plan(&self, filter: &MoveFilter) -> Arc<Plan> {
        match filter {
            MoveFilter::Budgets(budgets) => Arc::new(budgets.plan()),
            _ => Arc::clone(&self.plan),
        }
    }
}
