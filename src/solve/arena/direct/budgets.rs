//! Decides which of one player's moves *survive*. A move survives if an optimal strategy can make it. The solver
//! deletes the other moves.
//!
//! Let r be the player's regret, and let e be one of her moves. Let alt(e) be the least that she could pay if she chose
//! a different move at the same node, and the others helped. With an optimal strategy, she pays at most r + alt(e) for
//! e and all later moves together.
//!
//! So each move that she makes sets a limit on the rest of the play. Her *budget* is the most that she may still pay
//! without breaking any of these limits.
//!
//! Let `V_r(t)` be the lowest cost that she can guarantee from the node t, while she respects the limits of her later
//! moves. If a move e leads to t, she must be ready to pay cost(e) + `V_r(t)`. The move survives if that amount is at
//! most her budget, and also at most r + alt(e).
//!
//! For example, let r = 2 and alt(e) = 5, so the limit of e is 7. If e costs 3 and `V_r(t)` = 4, then e survives with
//! any budget of 7 or more, and leaves her a budget of 4.
//!
//! Testing one move takes constant time.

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
    /// For each node, an upper bound on the cost of any surviving play from there.
    ///
    /// A budget of this size or more restricts nothing, so `remaining` replaces it by ∞. This keeps the graph of the
    /// surviving plays small, because that graph has a separate copy of a node for each different budget.
    max_cost: NodeMap<Cost>,
}

impl Budgets {
    /// Prepares the tests. `values` must hold `V_r` for every node, where r is the player's regret.
    pub fn new(view: Arc<Viewpoint>, values: Values) -> Self {
        let order = FinishOrder::within(view.graph(), |node| !view.is_target(node));
        let max_cost = NodeMap::filled(view.graph().node_count(), Cost::INFINITE);
        let mut budgets = Self { view, values, max_cost };
        // For each move, compute the most that she may pay for it and all later moves together. The limit is 0 if the
        // move never survives, or if it leaves her target. With all the limits in one array, the loop below has fewer
        // cache misses.
        let (view, graph) = (&budgets.view, budgets.view.graph());
        let counted = |mv| budgets.allowance(Cost::INFINITE, mv).filter(|_| !view.is_target(graph.tail(mv)));
        let move_limits: Vec<Cost> = graph.all_moves().map(|mv| counted(mv).unwrap_or(Cost::ZERO)).collect();
        // Compute each node's `max_cost` from those of its successors. Every `max_cost` starts at ∞, so it is a valid
        // upper bound at all times. On a loop, a node can be visited before its successor. So the nodes that can reach
        // a loop are visited a second time, which can lower their bounds.
        for &node in order.acyclic.iter().chain(&order.looping).chain(&order.looping) {
            let bound = |mv: MoveId| move_limits[mv.index()].min(view.cost(mv) + budgets.max_cost[graph.head(mv)]);
            budgets.max_cost[node] = graph.moves(node).map(bound).max().unwrap_or(Cost::ZERO);
        }
        budgets
    }

    pub fn plan(&self) -> Plan {
        self.values.plan(&self.view)
    }

    /// Returns the move's *allowance*: the most that the player may pay for `mv` and all later moves together. Returns
    /// `None` if the move does not survive with this budget.
    pub fn allowance(&self, budget: Cost, mv: MoveId) -> Option<Cost> {
        let allowance = budget.min(self.values.bound + self.view.alternative(mv));
        let needed = self.values.after(&self.view, mv);
        (needed < Cost::INFINITE && needed <= allowance).then_some(allowance)
    }

    /// Returns the player's budget after `mv`, or `None` if the move does not survive.
    pub fn after(&self, budget: Cost, mv: MoveId) -> Option<Cost> {
        Some(self.remaining(self.allowance(budget, mv)?, mv))
    }

    /// Returns the budget that is left from `allowance` after paying for `mv`. Returns ∞ if that budget is enough for
    /// every surviving play.
    pub fn remaining(&self, allowance: Cost, mv: MoveId) -> Cost {
        let left = allowance.excess_over(self.view.cost(mv));
        if left >= self.max_cost[self.view.graph().head(mv)] { Cost::INFINITE } else { left }
    }
}
