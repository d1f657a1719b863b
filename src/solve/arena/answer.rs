//! The result of solving a stage for one player: her regret and an optimal strategy.
//!
//! A stage is the graph of the plays that survived the earlier ranks of deletion. `Study` makes an `Answer` from the
//! output of either engine. The delete operator then asks the answer for a `MoveFilter`, which says which moves
//! survive.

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
    evidence: Mutex<DeletionData>,
}

/// The part of an engine's work that is kept in order to decide which moves survive.
enum DeletionData {
    /// The player's regret is ∞, so every strategy is as good as any other.
    InfiniteRegret,
    /// The values from the direct engine's search. Nodes that the start does not depend on may have no value yet.
    Values(Arc<Viewpoint>, Values),
    /// The values of all nodes. They replace the search's values, so that a large stage does not store both.
    Budgets(Arc<Budgets>),
    /// The paper's engine was used. The stage inside `Answer::plan` is the part of the product that survives.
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

    /// Returns the answer for a player whose regret is ∞. Her strategy makes the moves that are best if the others
    /// help.
    pub fn infinite_regret(view: &Viewpoint) -> Self {
        Self {
            regret: Cost::INFINITE,
            plan: Arc::new(Plan::optimistic(view)),
            evidence: DeletionData::InfiniteRegret.into(),
        }
    }

    /// Builds the answer from the attractors of the paper's engine, which must have finished.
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

    /// Builds the paper's finite-memory strategy from the attractor for K = `regret`.
    ///
    /// That attractor is the set of product nodes from which the player can keep her regret at K or less. `is_inside`
    /// tests whether a node is in the set, and `via` returns the move by which a node joined it.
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

    /// Returns the number of nodes and moves that this answer stores in addition to the stage that was solved.
    pub fn size(&self) -> usize {
        if matches!(*self.evidence(), DeletionData::Product) { self.plan.stage.graph.size() } else { 0 }
    }

    /// Returns the filter that decides which moves the player's optimal strategies allow.
    ///
    /// After the direct engine, the first call also finds the values that the search skipped.
    pub fn move_filter(&self, control: &Control) -> Result<MoveFilter, Limit> {
        let mut evidence = self.evidence();
        Ok(match &*evidence {
            DeletionData::InfiniteRegret => MoveFilter::KeepAll,
            DeletionData::Product => MoveFilter::Product(Arc::clone(&self.plan.stage)),
            DeletionData::Budgets(budgets) => MoveFilter::Budgets(Arc::clone(budgets)),
            DeletionData::Values(view, values) => {
                let (view, whole) =
                    (Arc::clone(view), Sweep::resumed(view, self.regret, values).run(view, None, control)?);
                let budgets = Arc::new(Budgets::new(view, whole));
                *evidence = DeletionData::Budgets(Arc::clone(&budgets));
                MoveFilter::Budgets(budgets)
            }
        })
    }

    /// Returns an optimal strategy that covers every node that a surviving play can reach. The `plan` field may cover
    /// only the nodes that the search visited.
    pub fn complete_plan(&self, filter: &MoveFilter) -> Arc<Plan> {
        match filter {
            MoveFilter::Budgets(budgets) => Arc::new(budgets.plan()),
            _ => Arc::clone(&self.plan),
        }
    }
}
