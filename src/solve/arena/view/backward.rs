//! The moves into each node, with their costs for one player.
//!
//! The searches that run backward from the player's targets read these lists: Dijkstra's algorithm in `best`, and the
//! direct engine's sweeps.

use std::sync::Arc;

use itertools::Either;

use crate::game::{Cost, CostRow, NodeId, Player};
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::stage::incoming::{Incoming, IncomingLists};

/// The moves that a backward search follows for one player.
///
/// The player's game ends at her targets, so a search must ignore the moves that leave them. Such moves may or may not
/// be listed.
#[derive(Clone)]
pub(crate) enum BackwardMoves {
    /// Lists that belong to this player and contain her costs.
    Own(Arc<IncomingLists<Cost>>),
    /// Lists that all players share, used when the graph's moves share rows of costs. `costs` is this player's cost in
    /// each row.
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
