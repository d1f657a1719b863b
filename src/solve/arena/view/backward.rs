//! The moves into each node, with one player's costs beside them so that a backward sweep reads memory in order.

use crate::game::{Cost, Graph, MoveId, NodeId, Player};

#[derive(Clone, Copy)]
pub(crate) struct Incoming {
    pub tail: NodeId,
    pub mv: MoveId,
    pub cost: Cost,
}

#[derive(Clone)]
pub(crate) struct Backward {
    first: Vec<u32>,
    moves: Vec<Incoming>,
}

impl Backward {
    /// Leaves out the moves from her targets: her game is over there.
    pub fn new(graph: &Graph, player: Player) -> Self {
        Self::filtered(graph, player, |tail| !graph.is_target(tail, player))
    }

    #[cfg(feature = "explorer")]
    pub fn of_every_move(graph: &Graph) -> Self {
        Self::filtered(graph, Player::ONE, |_| true)
    }

    fn filtered(graph: &Graph, player: Player, counts: impl Fn(NodeId) -> bool) -> Self {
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
        let blank = Incoming { tail: graph.start(), mv: MoveId::FIRST, cost: Cost::ZERO };
        let mut moves = vec![blank; total as usize];
        for mv in counted() {
            let slot = &mut first[graph.head(mv).index()];
            *slot -= 1;
            moves[*slot as usize] = Incoming { tail: graph.tail(mv), mv, cost: graph.cost(mv, player) };
        }
        Self { first, moves }
    }

    pub fn entering(&self, node: NodeId) -> &[Incoming] {
        &self.moves[self.first[node.index()] as usize..self.first[node.index() + 1] as usize]
    }
}
