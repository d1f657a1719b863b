//! The direct engine's test of a move. Each of her moves promises that the rest of the play will cost at most
//! r + alt; her budget is what the strictest promise so far has left.

use std::sync::Arc;

use super::values::Values;
use crate::game::order::Order;
use crate::game::{Cost, MoveId, NodeMap};
use crate::solve::arena::strategy::Plan;
use crate::solve::arena::view::viewpoint::Viewpoint;

pub(crate) struct Budgets {
    view: Arc<Viewpoint>,
    pub values: Values,
    /// A bound on what any surviving play costs from each node. A budget that large cannot bind, so it is forgotten.
    dearest: NodeMap<Cost>,
}

impl Budgets {
    /// `values` is the whole of `V_r` at her regret r.
    pub fn new(view: Arc<Viewpoint>, values: Values) -> Self {
        let order = Order::within(view.graph(), |node| !view.is_target(node));
        let dearest = NodeMap::filled(view.graph().node_count(), Cost::INFINITE);
        let mut budgets = Self { view, values, dearest };
        // The passes below jump about in memory, so what they need of each move is first gathered in order.
        let (view, graph) = (&budgets.view, budgets.view.graph());
        let counted = |mv| budgets.allowance(Cost::INFINITE, mv).filter(|_| !view.is_target(graph.tail(mv)));
        let promises: Vec<Cost> = graph.all_moves().map(|mv| counted(mv).unwrap_or(Cost::ZERO)).collect();
        // Every pass down from ∞ leaves a valid bound; around loops a second one tightens it.
        for &node in order.acyclic.iter().chain(&order.looping).chain(&order.looping) {
            let bound = |mv: MoveId| promises[mv.index()].min(view.cost(mv) + budgets.dearest[graph.head(mv)]);
            budgets.dearest[node] = graph.moves(node).map(bound).max().unwrap_or(Cost::ZERO);
        }
        budgets
    }

    pub fn plan(&self) -> Plan {
        self.values.plan(&self.view)
    }

    /// What the play may cost from this move on, if that is enough for the move to survive.
    pub fn allowance(&self, budget: Cost, mv: MoveId) -> Option<Cost> {
        let allowance = budget.min(self.values.bound + self.view.alternative(mv));
        let needed = self.values.after(&self.view, mv);
        (needed < Cost::INFINITE && needed <= allowance).then_some(allowance)
    }

    /// Her budget after a move, if the move survives.
    pub fn after(&self, budget: Cost, mv: MoveId) -> Option<Cost> {
        Some(self.left(self.allowance(budget, mv)?, mv))
    }

    /// What a move leaves of an allowance. That is ∞ if no surviving play could use it up.
    pub fn left(&self, allowance: Cost, mv: MoveId) -> Cost {
        let left = allowance.excess_over(self.view.cost(mv));
        if left >= self.dearest[self.view.graph().head(mv)] { Cost::INFINITE } else { left }
    }
}
