//! The table of values that a sweep (one backward pass of the direct engine) fills in.
//!
//! For a bound r, `V_r(s)` is the lowest worst-case cost that the player can guarantee from the node s while she
//! regrets no move by more than r. A node is *settled* once its value is final.

use crate::game::{Cost, MoveId, NodeId, NodeMap, to_u32};
use crate::solve::arena::strategy::Plan;
use crate::solve::arena::view::viewpoint::Viewpoint;

/// What a sweep knows about one node.
#[derive(Clone, Copy)]
pub(crate) struct SweepEntry {
    /// The node's value, once it is settled. Before that, the lowest total so far at the player's node, and the highest
    /// at the opponent's.
    pub value: Cost,
    /// The regret that the chosen moves really have from this node onward. It may be below r.
    pub regret: Cost,
    /// The move that gives the value: the player's choice, or the opponent's move that costs her most.
    pub via: Option<MoveId>,
    /// 0 once the node is settled. Before that, at the opponent's node, the number of moves that still lead to
    /// unsettled nodes.
    pub pending_moves: u32,
}

/// `V_r` for every node, and the moves that achieve it.
#[derive(Clone)]
pub(crate) struct Values {
    /// The bound r: the most that the player may regret any one move.
    pub bound: Cost,
    pub(crate) slots: NodeMap<SweepEntry>,
    /// The least bound that would have allowed a move that `bound` forbade, or ∞ if there is none.
    pub(crate) least_refused: Cost,
}

impl Values {
    /// Returns a table in which only the player's targets are settled.
    pub(crate) fn new(view: &Viewpoint, bound: Cost) -> Self {
        let slots = view.graph().nodes().map(|node| Self::initial_slot(view, node)).collect();
        Self { bound, slots, least_refused: Cost::INFINITE }
    }

    /// Returns the entry of a node before the sweep begins.
    pub(crate) fn initial_slot(view: &Viewpoint, node: NodeId) -> SweepEntry {
        let (value, unheard) = if view.is_target(node) {
            (Cost::ZERO, 0)
        } else {
            // A dead end gets the count 1, so that it never counts as settled.
            let unheard = to_u32(view.graph().moves(node).len()).max(1);
            (if view.is_hers(node) { Cost::INFINITE } else { Cost::ZERO }, unheard)
        };
        SweepEntry { value, regret: Cost::ZERO, via: None, pending_moves: unheard }
    }

    pub fn is_settled(&self, node: NodeId) -> bool {
        self.slots[node].pending_moves == 0
    }

    /// Returns the value of a node, or ∞ if the node is not settled.
    pub fn value(&self, node: NodeId) -> Cost {
        if self.is_settled(node) { self.slots[node].value } else { Cost::INFINITE }
    }

    /// Returns the regret that the chosen moves really have from a settled node onward.
    pub fn regret(&self, node: NodeId) -> Cost {
        self.slots[node].regret
    }

    /// Returns the move that gave a settled node its value.
    pub fn via(&self, node: NodeId) -> Option<MoveId> {
        self.slots[node].via.filter(|_| self.is_settled(node))
    }

    /// Returns the strategy that makes the moves that settled the player's nodes. At an unsettled node, it makes the
    /// move that is best if the others help.
    pub fn plan(&self, view: &Viewpoint) -> Plan {
        Plan::from_choices(view, |node| self.via(node).or_else(|| view.best.first_move(node)))
    }

    /// Returns the worst-case cost from `mv` onward, including the cost of `mv`.
    pub fn after(&self, view: &Viewpoint, mv: MoveId) -> Cost {
        view.cost(mv) + self.value(view.graph().head(mv))
    }

    /// Returns the player's regret about a move, if the play costs `total` from that move onward.
    ///
    /// Returns `None` if that regret is above the bound, and then updates `least_refused`.
    pub(crate) fn regret_if_allowed(
        &mut self,
        view: &Viewpoint,
        tail: NodeId,
        mv: MoveId,
        total: Cost,
    ) -> Option<Cost> {
        let regret = view.regret_of(tail, mv, total);
        if regret > self.bound {
            self.least_refused = self.least_refused.min(regret);
            return None;
        }
        Some(regret)
    }
}
