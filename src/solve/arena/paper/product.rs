//! The paper's graph of utility and its best-alternative product, built breadth first as far as they are reachable.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::game::{Cost, MoveId, NodeId, compact};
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
    pub fn of(view: &Viewpoint, control: &Control) -> Result<Self, Limit> {
        let start = view.graph().start();
        let guaranteed = Sweep::new(view, Cost::AMPLE).run(view, Some(start), control)?.value(start);
        Ok(Self { guaranteed, most_paid: guaranteed + guaranteed.excess_over(view.best.value(start)) })
    }
}

pub(crate) struct Product {
    pub remembers: Remembers,
    most_paid: Cost,
    /// `None` is the losing sink, where a move past the bound leads.
    positions: IndexSet<Option<Position>, FxBuildHasher>,
    /// Where the moves of each expanded node begin, and last where they all end.
    first_move: Vec<u32>,
    /// The stage's move, and the product's node that it enters.
    moves: Vec<(MoveId, NodeId)>,
}

impl Product {
    pub fn new(root: Position, remembers: Remembers, most_paid: Cost) -> Self {
        Self {
            remembers,
            most_paid,
            positions: [Some(root)].into_iter().collect(),
            first_move: vec![0],
            moves: Vec::new(),
        }
    }

    pub fn complete(view: &Viewpoint, most_paid: Cost, control: &Control) -> Result<Self, Limit> {
        let mut product = Self::new(Position::start(view), Remembers::PaidAndAlternative, most_paid);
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
        if let Some(from) = self.positions.get_index(node.index())?.filter(|from| !view.is_target(from.node)) {
            for mv in view.graph().moves(from.node) {
                let mut to = from.after(view, mv);
                if self.remembers == Remembers::Paid {
                    to.alternative = Cost::INFINITE;
                }
                let (head, _) = self.positions.insert_full((to.paid <= self.most_paid).then_some(to));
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

    /// `None` for the losing sink.
    pub fn position(&self, node: NodeId) -> Option<Position> {
        self.positions[node.index()]
    }

    pub fn find(&self, position: Option<Position>) -> Option<NodeId> {
        self.positions.get_index_of(&position).map(NodeId::new)
    }

    /// Empty for a node that is not expanded yet.
    pub fn moves(&self, node: NodeId) -> &[(MoveId, NodeId)] {
        let range = self.first_move.get(node.index()..node.index() + 2);
        range.map_or(&[], |range| &self.moves[range[0] as usize..range[1] as usize])
    }

    pub fn is_hers(&self, view: &Viewpoint, node: NodeId) -> bool {
        self.position(node).is_some_and(|position| view.is_hers(position.node))
    }

    /// ν, if the node is a target.
    pub fn final_regret(&self, view: &Viewpoint, node: NodeId) -> Option<Cost> {
        self.position(node).filter(|position| view.is_target(position.node)).map(|position| position.regret(Cost::ZERO))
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
