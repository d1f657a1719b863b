//! Builds the *product*, a graph that is used to find one player's regret. The research paper behind this program
//! defines it.
//!
//! A node of the product is a triple: (game node, amount paid so far, best alternative). The *best alternative* is the
//! least total that the player could have paid by changing one of her earlier moves.
//!
//! A play ends when she reaches a target node. Her regret is then the amount paid minus the best alternative, but never
//! below 0. For example, the node (target, 7, 4) gives the regret 3. So in the product, the regret of a play depends
//! only on its last node.
//!
//! **Input:** one player's view of a *stage*. A stage is the game graph that remains after the solver's earlier
//! deletions.
//!
//! **Output:** the reachable nodes of the product, numbered in breadth-first order.
//!
//! **Invariant:** all paths to one product node have the same amount paid and the same best alternative.
//!
//! **Cost:** linear in the size of the product. That size grows with the number of different amounts that she can have
//! paid.

use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::game::traversal::FinishOrder;
use crate::game::{Cost, MoveId, NodeId, NodeMap, to_u32};
use crate::solve::arena::direct::sweep::Sweep;
use crate::solve::arena::view::position::{Position, ProductKind};
use crate::solve::arena::view::viewpoint::Viewpoint;
use crate::solve::control::{Control, Limit};

/// A limit on the amount that the player has paid. The product does not need to continue past this limit.
///
/// An *optimal* strategy is one with the least regret. Such a strategy never pays more than the limit.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PaymentBound {
    /// The lowest cost that the player can guarantee from the start, whatever the others do. Call it A.
    pub worst_case: Cost,
    /// The most that an optimal strategy can pay. It is 2A − B, where B is the cost of the cheapest play.
    ///
    /// The reason has three steps:
    ///
    /// 1. She can guarantee to pay at most A, and no play costs less than B. So an optimal strategy has a regret of at
    ///    most A − B.
    /// 2. If she knew the others' strategies, her best response would cost at most A.
    /// 3. A strategy pays at most the cost of the best response plus its own regret. That sum is at most A + (A − B).
    pub max_paid: Cost,
}

impl PaymentBound {
    /// Returns the lowest worst-case cost that the player can guarantee from `node`.
    pub fn worst_case_from(view: &Viewpoint, node: NodeId, control: &Control) -> Result<Cost, Limit> {
        Ok(Sweep::new(view, Cost::MAX_BOUND).run(view, Some(node), control)?.value(node))
    }
    pub fn for_player(view: &Viewpoint, control: &Control) -> Result<Self, Limit> {
        let start = view.graph().start();
        let guaranteed = Self::worst_case_from(view, start, control)?;
        Ok(Self { worst_case: guaranteed, max_paid: guaranteed + guaranteed.excess_over(view.best.value(start)) })
    }
}

/// The rule that decides which nodes of a product are *cut*. A cut node gets no moves, so the product stops there.
///
/// A loop could raise the amount paid forever, which would make the product infinite. So a node may be cut if the
/// player has paid more there than any optimal strategy pays. This does not change her regret. A target is never cut.
#[derive(Clone)]
pub(crate) struct CutRule {
    max_paid: Cost,
    /// The nodes of the stage at which a cut is allowed, or `None` to allow it everywhere.
    only_at: Option<Arc<NodeMap<bool>>>,
}

impl CutRule {
    /// Returns the rule that cuts as soon as the player has paid more than `max_paid`. This gives the smallest
    /// product.
    pub fn above(max_paid: Cost) -> Self {
        Self { max_paid, only_at: None }
    }

    /// Returns a rule that cuts fewer nodes. A node is cut only if the player has paid more than `max_paid`, and the
    /// node can reach a loop. Without a loop, the product is finite anyway.
    pub fn before_loops(view: &Viewpoint, max_paid: Cost) -> Self {
        let mut can_loop = NodeMap::filled(view.graph().node_count(), false);
        for node in FinishOrder::within(view.graph(), |node| !view.is_target(node)).looping {
            can_loop[node] = true;
        }
        Self { max_paid, only_at: Some(Arc::new(can_loop)) }
    }
}

/// A product, possibly still being built. Node 0 is its root.
///
/// If `kind` is `ProductKind::Paid`, the nodes leave out the best alternative. That simpler graph is called the *graph
/// of utility*.
pub(crate) struct Product {
    pub kind: ProductKind,
    cut_rule: CutRule,
    positions: IndexSet<Position, FxBuildHasher>,
    /// For each expanded node, the index of its first move in the field `moves`. One extra entry marks the end of the
    /// last node's moves.
    first_move: Vec<u32>,
    /// The moves of the product. Each is a pair: the move of the stage, and the product node that it leads to.
    moves: Vec<(MoveId, NodeId)>,
}

impl Product {
    pub fn new(root: Position, product_kind: ProductKind, cut_rule: CutRule) -> Self {
        Self {
            kind: product_kind,
            cut_rule,
            positions: [root].into_iter().collect(),
            first_move: vec![0],
            moves: Vec::new(),
        }
    }

    pub fn complete(view: &Viewpoint, cut_rule: CutRule, control: &Control) -> Result<Self, Limit> {
        let mut product = Self::new(Position::start(view), ProductKind::PaidAndAlternative, cut_rule);
        while product.grow(view, control)?.is_some() {}
        Ok(product)
    }

    /// Calls `expand_next` until it expands a node that has moves, and returns that node. Returns `None` once the
    /// product is complete.
    pub fn grow(&mut self, view: &Viewpoint, control: &Control) -> Result<Option<NodeId>, Limit> {
        loop {
            control.check_size(self.size(), "the product")?;
            control.tick(self.expanded())?;
            match self.expand_next(view) {
                Some(node) if self.moves(node).is_empty() => {}
                expanded => return Ok(expanded),
            }
        }
    }

    /// Expands the next node and returns it. Expanding adds the node's moves and the nodes that they lead to. Returns
    /// `None` once the product is complete.
    pub fn expand_next(&mut self, view: &Viewpoint) -> Option<NodeId> {
        let node = NodeId::new(self.expanded());
        let from = *self.positions.get_index(node.index())?;
        if !view.is_target(from.node) && !self.is_cut(view, node) {
            for mv in view.graph().moves(from.node) {
                let mut to = from.after(view, mv);
                if self.kind == ProductKind::Paid {
                    to.alternative = Cost::INFINITE;
                }
                let (head, _) = self.positions.insert_full(to);
                self.moves.push((mv, NodeId::new(head)));
            }
        }
        self.first_move.push(to_u32(self.moves.len()));
        Some(node)
    }

    /// Returns the number of nodes that have been expanded.
    pub fn expanded(&self) -> usize {
        self.first_move.len() - 1
    }

    pub fn node_count(&self) -> usize {
        self.positions.len()
    }

    /// Returns the number of nodes plus the number of moves.
    pub fn size(&self) -> usize {
        self.positions.len() + self.moves.len()
    }

    pub fn nodes(&self) -> impl ExactSizeIterator<Item = NodeId> + Clone + use<> {
        (0..self.node_count()).map(NodeId::new)
    }

    /// Returns whether the product stops at `node` because the player has paid too much.
    pub fn is_cut(&self, view: &Viewpoint, node: NodeId) -> bool {
        let (at, CutRule { max_paid, only_at }) = (self.position(node), &self.cut_rule);
        at.paid > *max_paid
            && view.graph().moves(at.node).len() > 0
            && !view.is_target(at.node)
            && only_at.as_ref().is_none_or(|nodes| nodes[at.node])
    }

    pub fn position(&self, node: NodeId) -> Position {
        self.positions[node.index()]
    }

    /// Returns the moves of a node, each with its destination. The list is empty if the node is not expanded yet.
    pub fn moves(&self, node: NodeId) -> &[(MoveId, NodeId)] {
        let range = self.first_move.get(node.index()..node.index() + 2);
        range.map_or(&[], |range| &self.moves[range[0] as usize..range[1] as usize])
    }

    pub fn is_hers(&self, view: &Viewpoint, node: NodeId) -> bool {
        view.is_hers(self.position(node).node)
    }

    /// Returns, for each node, how many of its moves must lead to winning nodes before the node itself is winning. A
    /// node is *winning* if the player can keep her regret within a given bound from there.
    ///
    /// At her own node, one move is enough, because she chooses it. At another player's node, all moves are needed.
    pub fn moves_needed(&self, view: &Viewpoint) -> NodeMap<u32> {
        self.nodes().map(|node| if self.is_hers(view, node) { 1 } else { to_u32(self.moves(node).len()) }).collect()
    }

    /// Returns the regret of a play that ends at `node`, or `None` if the node is not a target. The paper calls this
    /// regret ν.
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

    pub fn find(&self, position: Position) -> Option<NodeId> {
        self.positions.get_index_of(&position).map(NodeId::new)
    }

    /// Returns a shortest path from the root to `node`, as moves of the stage.
    pub fn history(&self, mut node: NodeId) -> Vec<MoveId> {
        let mut history = Vec::new();
        // Nodes are numbered breadth first, so the predecessor with the lowest number lies on a shortest path.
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

/// The moves into each node of a product.
pub(crate) struct Predecessors {
    first: Vec<u32>,
    entries: Vec<(NodeId, MoveId)>,
}

impl Predecessors {
    /// Returns the moves into `node`. Each is a pair: the product node that the move leaves, and the move of the stage.
    pub fn of(&self, node: NodeId) -> &[(NodeId, MoveId)] {
        &self.entries[self.first[node.index()] as usize..self.first[node.index() + 1] as usize]
    }
}
