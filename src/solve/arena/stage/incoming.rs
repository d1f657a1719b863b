//! Lists the moves into each node of a graph. Searches use these lists to go backward from the end of the game.
//!
//! All lists are stored in one array, so that a search reads memory in order.

use crate::game::{Cost, Graph, MoveId, NodeId};

/// A move into a node.
///
/// The type `C` is normally the move's cost. If many moves share their costs, `C` is an index into a table of costs
/// instead.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Incoming<C = Cost> {
    /// The node that the move leaves.
    pub tail: NodeId,
    pub mv: MoveId,
    pub cost: C,
}

/// A list of incoming moves for each node.
#[derive(Debug)]
pub(crate) struct IncomingLists<C> {
    /// The index in `moves` at which each node's list begins. One extra entry marks the end of the last list.
    first: Vec<u32>,
    moves: Vec<Incoming<C>>,
}

impl<C: Copy + Default> IncomingLists<C> {
    /// Builds the lists. The function `counts` is a filter: a move is included only if `counts` returns true for the
    /// node that the move leaves.
    ///
    /// Each list is in decreasing order of `MoveId`.
    pub fn new(graph: &Graph, counts: impl Fn(NodeId) -> bool, cost: impl Fn(MoveId) -> C) -> Self {
        let counted = || graph.all_moves().filter(|&mv| counts(graph.tail(mv)));
        let mut first = vec![0_u32; graph.node_count() + 1];
        for mv in counted() {
            first[graph.head(mv).index()] += 1;
        }
        let mut total = 0;
        for count in &mut first {
            total += *count;
            *count = total;
        }
        let blank = Incoming { tail: graph.start(), mv: MoveId::FIRST, cost: C::default() };
        let mut moves = vec![blank; total as usize];
        for mv in counted() {
            let slot = &mut first[graph.head(mv).index()];
            *slot -= 1;
            moves[*slot as usize] = Incoming { tail: graph.tail(mv), mv, cost: cost(mv) };
        }
        Self { first, moves }
    }

    /// Returns the moves into a node.
    pub fn entering(&self, node: NodeId) -> &[Incoming<C>] {
        &self.moves[self.first[node.index()] as usize..self.first[node.index() + 1] as usize]
    }
}
