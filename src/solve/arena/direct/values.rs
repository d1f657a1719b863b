//! `V_r`: the least worst-case cost that a player can guarantee from each node while regretting no move by more than r.

use crate::game::{Cost, MoveId, NodeId, NodeMap, compact};
use crate::solve::arena::strategy::Plan;
use crate::solve::arena::view::viewpoint::Viewpoint;

#[derive(Clone, Copy)]
pub(crate) struct Slot {
    /// Final once the node is settled; before that, the best offer (hers) or the worst so far (the opponent's).
    pub value: Cost,
    /// The regret that the chosen moves really have from here on. It may be below r.
    pub regret: Cost,
    /// Her choice, or the opponent's worst move for her.
    pub via: Option<MoveId>,
    /// 0 once settled. At the opponent's nodes, how many moves are still to be heard from.
    pub unheard: u32,
}

#[derive(Clone)]
pub(crate) struct Values {
    /// r, the most that she may regret any one move.
    pub bound: Cost,
    pub(crate) slots: NodeMap<Slot>,
    /// The least r that would have let her make a move that this one refused.
    pub(crate) least_refused: Cost,
}

impl Values {
    /// With only her targets settled.
    pub(crate) fn new(view: &Viewpoint, bound: Cost) -> Self {
        let slots = view.graph().nodes().map(|node| Self::blank(view, node)).collect();
        Self { bound, slots, least_refused: Cost::INFINITE }
    }

    pub(crate) fn blank(view: &Viewpoint, node: NodeId) -> Slot {
        let (value, unheard) = if view.is_target(node) {
            (Cost::ZERO, 0)
        } else {
            // A dead end waits for a move that never comes.
            let unheard = compact(view.graph().moves(node).len()).max(1);
            (if view.is_hers(node) { Cost::INFINITE } else { Cost::ZERO }, unheard)
        };
        Slot { value, regret: Cost::ZERO, via: None, unheard }
    }

    pub fn is_settled(&self, node: NodeId) -> bool {
        self.slots[node].unheard == 0
    }

    /// ∞ for a node that is not settled.
    pub fn value(&self, node: NodeId) -> Cost {
        if self.is_settled(node) { self.slots[node].value } else { Cost::INFINITE }
    }

    /// What the chosen moves really regret from a settled node on.
    pub fn regret(&self, node: NodeId) -> Cost {
        self.slots[node].regret
    }

    pub fn via(&self, node: NodeId) -> Option<MoveId> {
        self.slots[node].via.filter(|_| self.is_settled(node))
    }

    /// The moves that settled her nodes. Where none did she cannot force her arrival, and hopes for help.
    pub fn plan(&self, view: &Viewpoint) -> Plan {
        Plan::choosing(view, |node| self.via(node).or_else(|| view.best.first_move(node)))
    }

    /// The worst-case cost from a move on.
    pub fn after(&self, view: &Viewpoint, mv: MoveId) -> Cost {
        view.cost(mv) + self.value(view.graph().head(mv))
    }

    /// Her regret about a move that costs `total` from there on, if r allows it.
    pub(crate) fn admit(&mut self, view: &Viewpoint, tail: NodeId, mv: MoveId, total: Cost) -> Option<Cost> {
        let regret = view.regret_of(tail, mv, total);
        if regret > self.bound {
            self.least_refused = self.least_refused.min(regret);
            return None;
        }
        Some(regret)
    }
}
