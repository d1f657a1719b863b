//! The moves into each node, with their costs for one player.
//!
//! Two searches read these lists, and both run backward from the player's targets. The module `best` finds her cheapest
//! paths with Dijkstra's algorithm. The module `sweep` tests whether she can keep her regret within a bound.

use std::sync::Arc;

use itertools::Either;

use crate::game::{Cost, CostRow, NodeId, Player};
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::stage::incoming::{Incoming, IncomingLists};

/// The moves that a backward search follows for one player.
///
/// The game ends for the player when she reaches a target. So a search must ignore the moves that leave her targets.
/// The variant `Own` leaves out those moves, but the variant `Shared` includes them.
#[derive(Clone)]
pub(crate) enum BackwardMoves {
    /// Lists that belong to this player and contain her costs.
    Own(Arc<IncomingLists<Cost>>),
    /// Lists that all players share. This variant is used when the graph keeps its costs in a table, and each move
    /// refers to a row of that table.
    ///
    /// `lists` gives the row of each move, which is the same for all players. `costs` gives this player's cost in each
    /// row.
    Shared { lists: Arc<IncomingLists<CostRow>>, costs: Vec<Cost> },
}

impl BackwardMoves {
    pub fn new(stage: &Stage, player: Player) -> Self {
        let graph = &*stage.graph;
        if let Some((rows, costs)) = graph.shared_costs(player) {
            let lists = stage.shared_incoming(|| IncomingLists::new(graph, |_| true, |mv| rows[mv.index()]));
            return Self::Shared { lists, costs: costs.to_vec() };
        }
        Self::Own(Arc::new(IncomingLists::new(
            graph,
            |tail| !graph.is_target(tail, player),
            |mv| graph.cost(mv, player),
        )))
    }

    /// Returns the moves into a node.
    #[inline]
    pub fn entering(&self, node: NodeId) -> impl DoubleEndedIterator<Item = Incoming> + ExactSizeIterator {
        match self {
            Self::Own(lists) => Either::Left(lists.entering(node).iter().copied()),
            Self::Shared { lists, costs } => {
                let with_cost = |&Incoming { tail, mv, cost: row }: &Incoming<CostRow>| Incoming {
                    tail,
                    mv,
                    cost: costs[row.index()],
                };
                Either::Right(lists.entering(node).iter().map(with_cost))
            }
        }
    }
}
