//! Decides which moves survive deletion, from the values that the direct engine found for one player.
//!
//! Let r be the player's regret, and alt(e) the best case of the moves that she could choose instead of e. From each of
//! her moves e onward, an optimal strategy pays at most r + alt(e). Her *budget* is the most that she may still pay
//! under the strictest of these limits so far.
//!
//! `V_r(t)` is the lowest worst-case cost that she can guarantee from the node t within such limits. A move e to t
//! survives if its cost plus `V_r(t)` fits both the budget and r + alt(e). Exactly then can an optimal strategy
//! continue after e. Each test takes constant time.

use std::sync::Arc;

use super::values::Values;
use crate::game::traversal::FinishOrder;
use crate::game::{Cost, MoveId, NodeMap};
use crate::solve::arena::strategy::Plan;
use crate::solve::arena::view::viewpoint::Viewpoint;

/// The data needed to track one player's budget along a play and to test moves against it.
pub(crate) struct Budgets {
    view: Arc<Viewpoint>,
    pub values: Values,
    /// For each node, an upper bound on the cost of any surviving play from there. A budget this large restricts
    /// nothing, so it is replaced by ∞. The next stage then needs fewer copies of the node.
    max_cost: NodeMap<Cost>,
}

impl Budgets {
    /// Prepares the tests. `values` must hold `V_r` for every node, where r is the player's regret.
    pub fn new(view: Arc<Viewpoint>, values: Values) -> Self {
        let order = FinishOrder::within(view.graph(), |node| !view.is_target(node));
        let max_cost = NodeMap::filled(view.graph().node_count(), Cost::INFINITE);
        let mut budgets = Self { view, values, max_cost };
        // The passes below access memory in a scattered order, so first collect each move's limit in one array.
        let (view, graph) = (&budgets.view, budgets.view.graph());
        let counted = |mv| budgets.allowance(Cost::INFINITE, mv).filter(|_| !view.is_target(graph.tail(mv)));
        let promises: Vec<Cost> = graph.all_moves().map(|mv| counted(mv).unwrap_or(Cost::ZERO)).collect();
        // The bounds start at ∞ and stay valid after every pass. A second pass tightens the bounds around loops.
        for &node in order.acyclic.iter().chain(&order.looping).chain(&order.looping) {
            let bound = |mv: MoveId| promises[mv.index()].min(view.cost(mv) + budgets.max_cost[graph.head(mv)]);
            budgets.max_cost[node] = graph.moves(node).map(bound).max().unwrap_or(Cost::ZERO);
        }
        budgets
    }

    pub fn plan(&self) -> Plan {
        self.values.plan(&self.view)
    }

    /// Returns the most that the play may cost from `mv` onward, including `mv`. Returns `None` if the move does not
    /// survive with this budget.
    pub fn allowance(&self, budget: Cost, mv: MoveId) -> Option<Cost> {
        let allowance = budget.min(self.values.bound + self.view.alternative(mv));
        let needed = self.values.after(&self.view, mv);
        (needed < Cost::INFINITE && needed <= allowance).then_some(allowance)
    }

    /// Returns the player's budget after `mv`, or `None` if the move does not survive.
    pub fn after(&self, budget: Cost, mv: MoveId) -> Option<Cost> {
        Some(self.remaining(self.allowance(budget, mv)?, mv))
    }

    /// Returns what remains of `allowance` after paying for `mv`. Returns ∞ if no surviving play could exceed the
    /// remainder.
    pub fn remaining(&self, allowance: Cost, mv: MoveId) -> Cost {
        let left = allowance.excess_over(self.view.cost(mv));
        if left >= self.max_cost[self.view.graph().head(mv)] { Cost::INFINITE } else { left }
    }
}
