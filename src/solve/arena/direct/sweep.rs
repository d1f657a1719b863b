//! One backward sweep that computes `V_r`, in O(moves · log nodes).
//!
//! Nodes settle in order of value: hers with its cheapest admissible move, the opponent's after all its moves have.

use super::levels::{Level, Levels};
use super::values::Values;
use crate::game::{Cost, NodeId};
use crate::solve::arena::stage::incoming::Incoming;
use crate::solve::arena::view::queue::Queue;
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

pub(crate) enum Settled {
    Node(NodeId),
    Level(Level),
}

pub(crate) struct Sweep {
    pub values: Values,
    /// Her nodes that have an offer, and the opponent's that have heard from every move.
    offers: Queue,
    levels: Option<Levels>,
}

impl Sweep {
    pub fn new(view: &Viewpoint, bound: Cost) -> Self {
        let mut sweep = Self::over(Values::new(view, bound));
        for target in view.graph().nodes().filter(|&node| view.is_target(node)) {
            sweep.announce(view, target);
        }
        sweep
    }

    /// Starts from the values of a bound at least as high. A lower bound lowers no value, so every node whose
    /// strategy already regrets no more than `bound` keeps its own, and only the others are swept.
    pub fn resumed(view: &Viewpoint, bound: Cost, higher: &Values) -> Self {
        if view.counts_on_arrival() {
            return Self::new(view, bound);
        }
        let graph = view.graph();
        let holds = |node: NodeId| higher.is_settled(node) && higher.slots[node].regret <= bound;
        let slot = |node| if holds(node) { higher.slots[node] } else { Values::blank(view, node) };
        let slots = graph.nodes().map(slot).collect();
        let mut sweep = Self::over(Values { bound, slots, least_refused: Cost::INFINITE });
        for tail in graph.nodes().filter(|&node| !holds(node)) {
            for mv in graph.moves(tail).filter(|&mv| holds(graph.head(mv))) {
                let head = &higher.slots[graph.head(mv)];
                sweep.hear(view, Incoming { tail, mv, cost: view.cost(mv) }, head.value, head.regret);
            }
        }
        sweep
    }

    fn over(values: Values) -> Self {
        Self { values, offers: Queue::default(), levels: None }
    }

    /// Settles one more node, or one more level of waiting nodes. When none is left, the rest are ∞.
    #[inline]
    pub fn advance(&mut self, view: &Viewpoint, control: &Control) -> Result<Option<Settled>, Limit> {
        if let Some(node) = self.next_node(view) {
            self.values.slots[node].unheard = 0;
            self.announce(view, node);
            return Ok(Some(Settled::Node(node)));
        }
        if !view.counts_on_arrival() {
            return Ok(None);
        }
        let levels = self.levels.get_or_insert_with(|| Levels::new(view, &self.values));
        Ok(levels.settle_next(view, &mut self.values, control)?.map(Settled::Level))
    }

    /// Sweeps until `goal` is settled, or else to the end.
    pub fn run(mut self, view: &Viewpoint, goal: Option<NodeId>, control: &Control) -> Result<Values, Limit> {
        let mut steps = 0;
        while !goal.is_some_and(|goal| self.values.is_settled(goal)) && self.advance(view, control)?.is_some() {
            control.tick(steps)?;
            steps += 1;
        }
        Ok(self.values)
    }

    /// Keeps only the values.
    pub fn stop(&mut self) {
        (self.offers, self.levels) = Default::default();
    }

    fn next_node(&mut self, view: &Viewpoint) -> Option<NodeId> {
        loop {
            let (_, node) = self.offers.pop(&view.backward, |node| self.values.is_settled(node) ^ view.touch(node))?;
            if !self.values.is_settled(node) {
                return Some(node);
            }
        }
    }

    fn announce(&mut self, view: &Viewpoint, node: NodeId) {
        let slot = self.values.slots[node];
        for incoming in view.backward.entering(node) {
            if !self.values.is_settled(incoming.tail) && !view.is_waiting(incoming.tail) {
                self.hear(view, incoming, slot.value, slot.regret);
            }
        }
    }

    /// Tells a node that one of its moves leads to a settled node.
    #[inline]
    fn hear(&mut self, view: &Viewpoint, Incoming { tail, mv, cost }: Incoming, value: Cost, regret: Cost) {
        let total = cost + value;
        if !view.is_hers(tail) {
            let slot = &mut self.values.slots[tail];
            slot.regret = slot.regret.max(regret);
            if slot.via.is_none() || total > slot.value {
                (slot.value, slot.via) = (total, Some(mv));
            }
            if slot.unheard > 1 { slot.unheard -= 1 } else { self.offers.push(slot.value, tail) }
        } else if total < self.values.slots[tail].value
            && let Some(own) = self.values.admit(view, tail, mv, total)
        {
            let slot = &mut self.values.slots[tail];
            (slot.value, slot.regret, slot.via) = (total, regret.max(own), Some(mv));
            self.offers.push(total, tail);
        }
    }
}
