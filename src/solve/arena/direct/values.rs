//! The table of values that a *sweep* fills in. A sweep is one pass over a game graph for one player. It goes backward
//! from her *targets*, which are the nodes that she wants to reach.
//!
//! Each sweep has a bound r. The player may use a move only if her regret about that move is at most r. A node's value,
//! written `V_r`, is the lowest cost that she can guarantee from that node with such moves. A node is *settled* once
//! its value is final.

use crate::game::{Cost, MoveId, NodeId, NodeMap, to_u32};
use crate::solve::arena::strategy::Plan;
use crate::solve::arena::view::viewpoint::Viewpoint;

/// What a sweep knows about one node.
#[derive(Clone, Copy)]
pub(crate) struct SweepEntry {
    /// The node's value, once the node is settled.
    ///
    /// Before that, it is a temporary value, which comes from the moves examined so far. At the player's own node, it
    /// is the lowest cost among those moves that the bound r allows. At the opponent's node, it is the highest cost
    /// among all of them. The *opponent* means all the other players together.
    pub value: Cost,
    /// The player's regret from this node onward, if she makes the chosen moves. It may be below r.
    pub regret: Cost,
    /// The move that gives the value: the player's choice, or the opponent's move that costs her most.
    pub via: Option<MoveId>,
    /// This is 0 once the node is settled, and above 0 before that.
    ///
    /// At the opponent's node, it counts down as the node's successors are settled.
    pub pending_moves: u32,
}

/// `V_r` for every node, and the moves that achieve it.
#[derive(Clone)]
pub(crate) struct Values {
    /// The bound r: the highest regret that the player may have about any one move.
    pub bound: Cost,
    pub(crate) slots: NodeMap<SweepEntry>,
    /// The lowest regret among the moves that `regret_if_allowed` has refused. That method refuses a move whose regret
    /// is above `bound`. This is ∞ if no move was refused.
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
        let (value, pending_moves) = if view.is_target(node) {
            (Cost::ZERO, 0)
        } else {
            // A node without moves gets `pending_moves` = 1, because 0 would mean that it is settled.
            let pending_moves = to_u32(view.graph().moves(node).len()).max(1);
            (if view.is_hers(node) { Cost::INFINITE } else { Cost::ZERO }, pending_moves)
        };
        SweepEntry { value, regret: Cost::ZERO, via: None, pending_moves }
    }

    pub fn is_settled(&self, node: NodeId) -> bool {
        self.slots[node].pending_moves == 0
    }

    /// Returns the value of a node, or ∞ if the node is not settled.
    pub fn value(&self, node: NodeId) -> Cost {
        if self.is_settled(node) { self.slots[node].value } else { Cost::INFINITE }
    }

    /// Returns the player's regret from a settled node onward, if she makes the chosen moves.
    pub fn regret(&self, node: NodeId) -> Cost {
        self.slots[node].regret
    }

    /// Returns the move that gave a settled node its value.
    pub fn via(&self, node: NodeId) -> Option<MoveId> {
        self.slots[node].via.filter(|_| self.is_settled(node))
    }

    /// Returns the strategy that this sweep found. At each settled node, the player makes the move that gave the node
    /// its value. At any other node, she takes the cheapest path to a target.
    pub fn plan(&self, view: &Viewpoint) -> Plan {
        Plan::from_choices(view, |node| self.via(node).or_else(|| view.best.first_move(node)))
    }

    /// Returns the worst-case cost from `mv` onward, including the cost of `mv`.
    pub fn after(&self, view: &Viewpoint, mv: MoveId) -> Cost {
        view.cost(mv) + self.value(view.graph().head(mv))
    }

    /// Returns the player's regret about a move, if the play costs `total` from that move onward.
    ///
    /// If that regret is above `bound`, the move is refused. In that case, this updates `least_refused` and returns
    /// `None`.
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
