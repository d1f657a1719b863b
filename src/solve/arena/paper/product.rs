//! The paper's graph of utility and its best-alternative product, built breadth first as far as they are reachable.

use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::game::order::Order;
use crate::game::{Cost, MoveId, NodeId, NodeMap, compact};
use crate::solve::arena::direct::sweep::Sweep;
use crate::solve::arena::view::position::{Position, Remembers};
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

/// How far payments are tracked.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bound {
    /// The plain minmax cost A of the start.
    pub guaranteed: Cost,
    /// 2A − best(start): no optimal strategy pays more.
    pub most_paid: Cost,
}

impl Bound {
    /// What she can be sure of paying from a node on.
    pub fn sure_from(view: &Viewpoint, node: NodeId, control: &Control) -> Result<Cost, Limit> {
        Ok(Sweep::new(view, Cost::AMPLE).run(view, Some(node), control)?.value(node))
    }
    pub fn of(view: &Viewpoint, control: &Control) -> Result<Self, Limit> {
        let start = view.graph().start();
        let guaranteed = Self::sure_from(view, start, control)?;
        Ok(Self { guaranteed, most_paid: guaranteed + guaranteed.excess_over(view.best.value(start)) })
    }
}

/// Where a product stops. A cut node gets no moves, so it joins no attractor. A target is never cut.
#[derive(Clone)]
pub(crate) struct Cutting {
    most_paid: Cost,
    /// The stage's nodes at which to cut, if not at all of them.
    only_at: Option<Arc<NodeMap<bool>>>,
}

impl Cutting {
    /// As soon as she has paid more than this, which gives the smallest product.
    pub fn past(most_paid: Cost) -> Self {
        Self { most_paid, only_at: None }
    }

    /// Only where a loop lies ahead, since elsewhere the product ends by itself.
    pub fn before_loops(view: &Viewpoint, most_paid: Cost) -> Self {
        let mut can_loop = NodeMap::filled(view.graph().node_count(), false);
        for node in Order::within(view.graph(), |node| !view.is_target(node)).looping {
            can_loop[node] = true;
        }
        Self { most_paid, only_at: Some(Arc::new(can_loop)) }
    }
}

pub(crate) struct Product {
    pub remembers: Remembers,
    cutting: Cutting,
    positions: IndexSet<Position, FxBuildHasher>,
    /// Where the moves of each expanded node begin, and last where they all end.
    first_move: Vec<u32>,
    /// The stage's move, and the product's node that it enters.
    moves: Vec<(MoveId, NodeId)>,
}

impl Product {
    pub fn new(root: Position, remembers: Remembers, cutting: Cutting) -> Self {
        Self { remembers, cutting, positions: [root].into_iter().collect(), first_move: vec![0], moves: Vec::new() }
    }

    pub fn complete(view: &Viewpoint, cutting: Cutting, control: &Control) -> Result<Self, Limit> {
        let mut product = Self::new(Position::start(view), Remembers::PaidAndAlternative, cutting);
        while product.grow(view, control)?.is_some() {}
        Ok(product)
    }

    /// Expands nodes up to the next that has moves, and returns that one.
    pub fn grow(&mut self, view: &Viewpoint, control: &Control) -> Result<Option<NodeId>, Limit> {
        loop {
            control.allow(self.size(), "the product")?;
            control.tick(self.expanded())?;
            match self.expand_next(view) {
                Some(node) if self.moves(node).is_empty() => {}
                expanded => return Ok(expanded),
            }
        }
    }

    /// Adds the moves of the oldest node that has none yet, and the nodes they lead to.
    pub fn expand_next(&mut self, view: &Viewpoint) -> Option<NodeId> {
        let node = NodeId::new(self.expanded());
        let from = *self.positions.get_index(node.index())?;
        if !view.is_target(from.node) && !self.is_cut(view, node) {
            for mv in view.graph().moves(from.node) {
                let mut to = from.after(view, mv);
                if self.remembers == Remembers::Paid {
                    to.alternative = Cost::INFINITE;
                }
                let (head, _) = self.positions.insert_full(to);
                self.moves.push((mv, NodeId::new(head)));
            }
        }
        self.first_move.push(compact(self.moves.len()));
        Some(node)
    }

    pub fn expanded(&self) -> usize {
        self.first_move.len() - 1
    }

    pub fn node_count(&self) -> usize {
        self.positions.len()
    }

    pub fn size(&self) -> usize {
        self.positions.len() + self.moves.len()
    }

    pub fn nodes(&self) -> impl ExactSizeIterator<Item = NodeId> + Clone + use<> {
        (0..self.node_count()).map(NodeId::new)
    }

    pub fn is_cut(&self, view: &Viewpoint, node: NodeId) -> bool {
        let (at, Cutting { most_paid, only_at }) = (self.position(node), &self.cutting);
        at.paid > *most_paid
            && view.graph().moves(at.node).len() > 0
            && !view.is_target(at.node)
            && only_at.as_ref().is_none_or(|nodes| nodes[at.node])
    }

    pub fn position(&self, node: NodeId) -> Position {
        self.positions[node.index()]
    }

    /// Empty for a node that is not expanded yet.
    pub fn moves(&self, node: NodeId) -> &[(MoveId, NodeId)] {
        let range = self.first_move.get(node.index()..node.index() + 2);
        range.map_or(&[], |range| &self.moves[range[0] as usize..range[1] as usize])
    }

    pub fn is_hers(&self, view: &Viewpoint, node: NodeId) -> bool {
        view.is_hers(self.position(node).node)
    }

    /// Returns how many of each node's moves must lead into an attractor for the node to join it: one at the player's
    /// own nodes, and all of them at the others'.
    pub fn moves_needed(&self, view: &Viewpoint) -> NodeMap<u32> {
        self.nodes().map(|node| if self.is_hers(view, node) { 1 } else { compact(self.moves(node).len()) }).collect()
    }

    /// ν, if the node is a target.
    pub fn final_regret(&self, view: &Viewpoint, node: NodeId) -> Option<Cost> {
        Some(self.position(node))
            .filter(|position| view.is_target(position.node))
            .map(|position| position.regret(Cost::ZERO))
    }

    pub fn predecessors(&self) -> Predecessors {
        let moves = |tail| self.moves(tail).iter().map(move |&(mv, head)| (head, tail, mv));
        let mut entries: Vec<_> = self.nodes().flat_map(moves).collect();
        entries.sort_unstable();
        let mut first = vec![0; self.node_count() + 1];
        for (head, ..) in &entries {
            first[head.index() + 1] += 1;
        }
        for index in 1..first.len() {
            first[index] += first[index - 1];
        }
        Predecessors { first, entries: entries.into_iter().map(|(_, tail, mv)| (tail, mv)).collect() }
    }
}

#[cfg(feature = "explorer")]
impl Product {
    pub fn find(&self, position: Position) -> Option<NodeId> {
        self.positions.get_index_of(&position).map(NodeId::new)
    }

    /// The stage's moves on a shortest way from the root.
    pub fn history(&self, mut node: NodeId) -> Vec<MoveId> {
        let mut history = Vec::new();
        // Nodes are numbered as they are found, so a node's first predecessor is the one that found it.
        let entry =
            |node| self.nodes().find_map(|tail| Some((tail, self.moves(tail).iter().find(|to| to.1 == node)?.0)));
        while node != NodeId::FIRST
            && let Some((tail, mv)) = entry(node)
        {
            history.push(mv);
            node = tail;
        }
        history.reverse();
        history
    }
}

pub(crate) struct Predecessors {
    first: Vec<u32>,
    entries: Vec<(NodeId, MoveId)>,
}

impl Predecessors {
    /// The product's nodes that lead to this one, each with the stage's move.
    pub fn of(&self, node: NodeId) -> &[(NodeId, MoveId)] {
        &self.entries[self.first[node.index()] as usize..self.first[node.index() + 1] as usize]
    }
}
