//! The verifier's own best alternatives.

use petgraph::algo::dijkstra;
use petgraph::graph::{DiGraph, EdgeReference, NodeIndex};
use petgraph::visit::{EdgeRef, Reversed};
use rustc_hash::FxHashMap;

use super::path::shortest_path;
use crate::game::{Graph, MoveId, Player};

/// What a move costs a player, in the verifier's own arithmetic.
pub(super) fn units(graph: &Graph, player: Player, mv: MoveId) -> u128 {
    graph.cost(mv, player).units().map_or(0, u128::from)
}

/// The least she pays from each of the stage's nodes if the opponent helps.
pub(super) struct BestResponses<'a> {
    stage: &'a Graph,
    player: Player,
    graph: DiGraph<(), Option<MoveId>>,
    /// Stands for all her targets.
    goal: NodeIndex,
    least: FxHashMap<NodeIndex, u128>,
}

impl<'a> BestResponses<'a> {
    pub fn new(stage: &'a Graph, player: Player) -> Self {
        let mut graph = DiGraph::new();
        let states: Vec<NodeIndex> = stage.nodes().map(|_| graph.add_node(())).collect();
        let goal = graph.add_node(());
        for (node, &state) in stage.nodes().zip(&states) {
            if stage.is_target(node, player) {
                graph.add_edge(state, goal, None);
            } else {
                graph.extend_with_edges(stage.moves(node).map(|mv| (state, states[stage.head(mv).index()], Some(mv))));
            }
        }
        let least =
            dijkstra(Reversed(&graph), goal, None, |link| link.weight().map_or(0, |mv| units(stage, player, mv)));
        Self { stage, player, goal, least: least.into_iter().collect(), graph }
    }

    fn head(&self, mv: MoveId) -> NodeIndex {
        NodeIndex::new(self.stage.head(mv).index())
    }

    fn prospect(&self, mv: MoveId) -> Option<u128> {
        Some(units(self.stage, self.player, mv) + self.least.get(&self.head(mv))?)
    }

    /// Her cheapest other move, with its total cost. A self-loop loses a tie, since it makes a poorer example.
    pub fn alternative(&self, mv: MoveId) -> Option<(u128, MoveId)> {
        let stage = self.stage;
        let others = stage.moves(stage.tail(mv)).filter(|&other| other != mv);
        others
            .filter_map(|other| Some((self.prospect(other)?, other)))
            .min_by_key(|&(prospect, other)| (prospect, stage.head(other) == stage.tail(other)))
    }

    pub fn path(&self, first: MoveId) -> Vec<MoveId> {
        let is_tight = |link: EdgeReference<Option<MoveId>>| {
            link.weight().is_none_or(|mv| self.prospect(mv) == self.least.get(&link.source()).copied())
        };
        let rest = shortest_path(&self.graph, self.head(first), is_tight, |state| state == self.goal);
        std::iter::once(first).chain(rest.into_iter().flatten()).collect()
    }
}
