//! Finds a player's cheapest paths for the *verifier*, which is the code that checks the solver's results.
//!
//! To keep the check independent, this file uses Dijkstra's algorithm from the petgraph crate and none of the solver's
//! code.
//!
//! A player pays for moves until she reaches one of her *target* nodes. A node's *best case* is the least that she can
//! pay from there if the others help. A move's *alternative* is the least that she could pay by choosing another move
//! at the same node.

use petgraph::algo::dijkstra;
use petgraph::graph::{DiGraph, EdgeReference, NodeIndex};
use petgraph::visit::{EdgeRef, Reversed};
use rustc_hash::FxHashMap;

use super::path::shortest_path;
use crate::game::{Graph, MoveId, Player};

/// Returns what a move costs a player as a `u128`, the type in which the verifier calculates.
pub(super) fn units(graph: &Graph, player: Player, mv: MoveId) -> u128 {
    graph.cost(mv, player).units().map_or(0, u128::from)
}

/// One player's best case from each node of a graph.
pub(super) struct VerifierBestCases<'a> {
    /// The game graph.
    stage: &'a Graph,
    player: Player,
    /// The same graph in petgraph's form, plus the node `goal`. An edge to that node has the weight `None`.
    graph: DiGraph<(), Option<MoveId>>,
    /// An extra node. Each of the player's targets has an edge to it that costs nothing. So one backward search from
    /// this node finds the cheapest path from every node to any target.
    goal: NodeIndex,
    /// The best case of each node. A node that cannot reach a target has no entry.
    least: FxHashMap<NodeIndex, u128>,
}

impl<'a> VerifierBestCases<'a> {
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

    /// Returns the cost of a move plus the best case of the node that it enters. Returns `None` if no target can be
    /// reached.
    fn best_case(&self, mv: MoveId) -> Option<u128> {
        Some(units(self.stage, self.player, mv) + self.least.get(&self.head(mv))?)
    }

    /// Returns the alternative to `mv`, and the other move that gives this alternative. Returns `None` if no other move
    /// can lead to a target.
    ///
    /// If several moves are equally cheap, a move to a different node is preferred. A move back to the same node would
    /// be a confusing example for the user.
    pub fn alternative(&self, mv: MoveId) -> Option<(u128, MoveId)> {
        let stage = self.stage;
        let others = stage.moves(stage.tail(mv)).filter(|&other| other != mv);
        others
            .filter_map(|other| Some((self.best_case(other)?, other)))
            .min_by_key(|&(best_case, other)| (best_case, stage.head(other) == stage.tail(other)))
    }

    /// Returns the moves of a cheapest path to a target that begins with the move `first`.
    pub fn path(&self, first: MoveId) -> Vec<MoveId> {
        let is_tight = |link: EdgeReference<Option<MoveId>>| {
            link.weight().is_none_or(|mv| self.best_case(mv) == self.least.get(&link.source()).copied())
        };
        let rest = shortest_path(&self.graph, self.head(first), is_tight, |state| state == self.goal);
        std::iter::once(first).chain(rest.into_iter().flatten()).collect()
    }
}
