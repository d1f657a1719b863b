//! The *sweep*: one backward pass over a game graph, similar to Dijkstra's algorithm. It tests a bound on a player's
//! regret.
//!
//! **Input:** one player's view of the graph, and a bound r. Below, "she" is that player, and the *opponent* means all
//! the other players together.
//!
//! **Output:** a value `V_r` for each node. This is the lowest cost that she can guarantee from the node, if she makes
//! only *allowed* moves.
//!
//! Let e be a move, w(e) its cost, and t the node that it leads to. With this move she pays up to w(e) + `V_r(t)`. Let
//! alt(e) be the least that she could pay with a different move, if the others help. Her regret about e is the amount
//! by which w(e) + `V_r(t)` exceeds alt(e). The move is allowed if that regret is at most r.
//!
//! | Node | `V_r` |
//! |---|---|
//! | her target | 0 |
//! | her own node | the least w(e) + `V_r(t)` that is at most r + alt(e) |
//! | the opponent's node | the greatest w(e) + `V_r(t)` |
//!
//! **Invariant:** a node is *settled* when it gets its final value. Nodes are settled in increasing order of value. Her
//! own node is settled by its cheapest allowed move. The opponent's node is settled only after all its successors.
//!
//! **Why it is right:** no cost is negative, so a node that is settled later cannot lower the value of a settled node.
//! Also, paying less from a node onward never raises her regret about an earlier move. So the cheapest allowed move is
//! her best choice, however the play came to that node. If a node is never settled, she cannot force the play from
//! there to a target with allowed moves only, and its value is ∞.
//!
//! **Running time:** O(moves · log nodes). A sweep takes longer if she *trusts* another player, which means that she
//! may assume that this player reaches a target. In that case the module `levels` solves some of the nodes.

use super::levels::{Level, Levels};
use super::values::Values;
use crate::game::{Cost, NodeId};
use crate::solve::arena::stage::incoming::Incoming;
use crate::solve::arena::view::queue::NodeQueue;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

/// What one step of a sweep settled: a single node, or a set of nodes with one value.
pub(crate) enum Settled {
    Node(NodeId),
    Level(Level),
}

pub(crate) struct Sweep {
    pub values: Values,
    /// The nodes that are ready to be settled.
    ///
    /// The player's own node is ready when it has an allowed move to a settled node. The opponent's node is ready when
    /// all its successors are settled.
    queue: NodeQueue,
    /// The search that settles the remaining nodes after `queue` has become empty. It is `None` until then. It is
    /// needed only if the player trusts another player.
    levels: Option<Levels>,
}

impl Sweep {
    pub fn new(view: &Viewpoint, bound: Cost) -> Self {
        let mut sweep = Self::from_values(Values::new(view, bound));
        for target in view.graph().nodes().filter(|&node| view.is_target(node)) {
            sweep.update_predecessors(view, target);
        }
        sweep
    }

    /// Starts a sweep that reuses `higher`, the result of an earlier sweep. The bound of `higher` must be at least
    /// `bound`.
    ///
    /// A lower bound allows fewer moves, so no node can get a lower value than it has in `higher`. The moves that
    /// `higher` chose from a node onward may all have a regret of at most `bound`. In that case they are still allowed,
    /// and the node keeps its value. Only the other nodes are solved again.
    pub fn resumed(view: &Viewpoint, bound: Cost, higher: &Values) -> Self {
        if view.trusts_anyone() {
            return Self::new(view, bound);
        }
        let graph = view.graph();
        let holds = |node: NodeId| higher.is_settled(node) && higher.slots[node].regret <= bound;
        let slot = |node| if holds(node) { higher.slots[node] } else { Values::initial_slot(view, node) };
        let slots = graph.nodes().map(slot).collect();
        let mut sweep = Self::from_values(Values { bound, slots, least_refused: Cost::INFINITE });
        for tail in graph.nodes().filter(|&node| !holds(node)) {
            for mv in graph.moves(tail).filter(|&mv| holds(graph.head(mv))) {
                let head = &higher.slots[graph.head(mv)];
                sweep.update_node(view, Incoming { tail, mv, cost: view.cost(mv) }, head.value, head.regret);
            }
        }
        sweep
    }

    fn from_values(values: Values) -> Self {
        Self { values, queue: NodeQueue::default(), levels: None }
    }

    /// Settles one more node, or one more set of nodes. Returns `None` when all remaining nodes have the value ∞.
    #[inline]
    pub fn advance(&mut self, view: &Viewpoint, control: &Control) -> Result<Option<Settled>, Limit> {
        if let Some(node) = self.next_node(view) {
            self.values.slots[node].pending_moves = 0;
            self.update_predecessors(view, node);
            return Ok(Some(Settled::Node(node)));
        }
        if !view.trusts_anyone() {
            return Ok(None);
        }
        let levels = self.levels.get_or_insert_with(|| Levels::new(view, &self.values));
        Ok(levels.settle_next(view, &mut self.values, control)?.map(Settled::Level))
    }

    /// Runs the sweep and returns its values. If `goal` is given, stops as soon as that node is settled.
    pub fn run(mut self, view: &Viewpoint, goal: Option<NodeId>, control: &Control) -> Result<Values, Limit> {
        let mut steps = 0;
        while !goal.is_some_and(|goal| self.values.is_settled(goal)) && self.advance(view, control)?.is_some() {
            control.tick(steps)?;
            steps += 1;
        }
        Ok(self.values)
    }

    /// Frees the sweep's working memory, and keeps only the values.
    pub fn stop(&mut self) {
        (self.queue, self.levels) = Default::default();
    }

    fn next_node(&mut self, view: &Viewpoint) -> Option<NodeId> {
        loop {
            let (_, node) =
                self.queue.pop(&view.backward, |node| self.values.is_settled(node) ^ view.prefetch(node))?;
            if !self.values.is_settled(node) {
                return Some(node);
            }
        }
    }

    /// Updates the predecessors of a node that has just been settled.
    fn update_predecessors(&mut self, view: &Viewpoint, node: NodeId) {
        let slot = self.values.slots[node];
        for incoming in view.backward.entering(node) {
            if !self.values.is_settled(incoming.tail) && !view.is_waiting(incoming.tail) {
                self.update_node(view, incoming, slot.value, slot.regret);
            }
        }
    }

    /// Updates the node `tail`, because its move `mv` leads to a node that has been settled. `value` and `regret`
    /// belong to that settled node.
    #[inline]
    fn update_node(&mut self, view: &Viewpoint, Incoming { tail, mv, cost }: Incoming, value: Cost, regret: Cost) {
        let total = cost + value;
        if !view.is_hers(tail) {
            let slot = &mut self.values.slots[tail];
            slot.regret = slot.regret.max(regret);
            if slot.via.is_none() || total > slot.value {
                (slot.value, slot.via) = (total, Some(mv));
            }
            if slot.pending_moves > 1 { slot.pending_moves -= 1 } else { self.queue.push(slot.value, tail) }
        } else if total < self.values.slots[tail].value
            && let Some(own) = self.values.regret_if_allowed(view, tail, mv, total)
        {
            let slot = &mut self.values.slots[tail];
            (slot.value, slot.regret, slot.via) = (total, regret.max(own), Some(mv));
            self.queue.push(total, tail);
        }
    }
}
