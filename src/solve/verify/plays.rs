//! Finds the play that gives a strategy its highest regret. This is the main part of the code that checks the solver's
//! results.
//!
//! A *play* is a path from the start. A player pays for each move of the play until she reaches one of her *target*
//! nodes.
//!
//! The input is a player's strategy and a *stage*. The stage is either the game's graph, or a graph of the plays that
//! remain after some strategies were deleted. The output is a `Witness`, which holds the regret and a play that causes
//! it.
//!
//! The work has three steps:
//!
//! 1. Build a graph in which the player follows her strategy, so that only the opponents have choices. A node of this
//!    graph is called a *state*. It is a node of the stage, together with what the strategy remembers there. An edge
//!    between two states is called a *link*.
//! 2. Find the most expensive path from each state to a target. This takes linear time, because the code handles one
//!    strongly connected component after another.
//! 3. For each of the player's moves, take the cost of the most expensive path that begins with the move. Subtract the
//!    move's *alternative*, which is the least that she could pay by choosing another move at the same node. Her regret
//!    is the largest of these differences.

use indexmap::IndexSet;
use petgraph::algo::{dijkstra, kosaraju_scc};
use petgraph::graph::{DiGraph, EdgeReference, NodeIndex};
use petgraph::visit::EdgeRef;

use super::best_cases::{VerifierBestCases, units};
use super::path::shortest_path;
use crate::game::{Cost, MoveId, NodeId, Player, PlayerSet};
use crate::solve::arena::stage::graph::Stage;
use crate::solve::arena::strategy::Strategy;
use crate::solve::arena::witness::{BetterPlay, Ending, Witness};

/// The cost of a most expensive path, or `None` if the cost has no upper bound.
type Length = Option<u128>;
type Link<'a> = EdgeReference<'a, MoveId>;

/// The graph of the plays that one strategy allows. Its nodes and edges are labelled with the stage's nodes and moves.
pub(super) struct FixedPlays<'a> {
    pub stage: &'a Stage,
    pub player: Player,
    graph: DiGraph<NodeId, MoveId>,
    /// The strongly connected components. If a link leads from component A to component B, then B is listed before A.
    components: Vec<Vec<NodeIndex>>,
    /// For each state, the index of its component.
    component_of: Vec<usize>,
}

impl<'a> FixedPlays<'a> {
    /// Builds the graph of the plays that begin with `opening` and then follow the strategy. Returns `None` if such a
    /// play needs a move that the stage does not have.
    pub fn new(stage: &'a Stage, strategy: &Strategy, opening: &[MoveId]) -> Option<Self> {
        let player = strategy.player();
        let mut states = IndexSet::from([(0, stage.graph.start(), strategy.start())]);
        let mut graph = DiGraph::new();
        graph.add_node(stage.graph.start());
        let mut next = 0;
        while let Some((depth, node, memory)) = states.get_index(next).cloned() {
            let moves = match opening.get(depth).copied().or_else(|| strategy.choose(&memory)) {
                _ if stage.graph.is_target(node, player) => Vec::new(),
                Some(forced) => vec![stage.follow(node, forced)?],
                None => stage.graph.moves(node).collect(),
            };
            for mv in moves {
                let head = stage.graph.head(mv);
                let state = (opening.len().min(depth + 1), head, strategy.advance(&memory, stage.move_origin(mv)));
                let (index, is_new) = states.insert_full(state);
                if is_new {
                    graph.add_node(head);
                }
                graph.add_edge(NodeIndex::new(next), NodeIndex::new(index), mv);
            }
            next += 1;
        }
        let components = kosaraju_scc(&graph);
        let mut component_of = vec![0; graph.node_count()];
        for (number, component) in components.iter().enumerate() {
            for state in component {
                component_of[state.index()] = number;
            }
        }
        Some(Self { stage, player, graph, components, component_of })
    }

    fn is_on_loop(&self, link: Link) -> bool {
        self.component_of[link.source().index()] == self.component_of[link.target().index()]
    }

    pub fn cost(&self, mv: MoveId) -> u128 {
        units(&self.stage.graph, self.player, mv)
    }

    fn has_arrived(&self, state: NodeIndex) -> bool {
        self.stage.graph.is_target(self.graph[state], self.player)
    }

    /// Returns the cost of the most expensive path from each state to the player's target.
    ///
    /// Fails if the opponents can keep the player from her target. The error holds a play that shows how they do it.
    ///
    /// We assume that each opponent in the set `trusted` reaches a target of his own in the end. Suppose that the play
    /// is in a loop, and such an opponent has not reached his target yet. He will then leave the loop, so it causes an
    /// error only if it has no exit.
    pub fn longest_paths(&self, trusted: PlayerSet) -> Result<Vec<Length>, Witness> {
        let mut longest = vec![Some(0); self.graph.node_count()];
        for component in &self.components {
            let first = component[0];
            let links = component.iter().flat_map(|&state| self.graph.edges(state));
            let (inner, exits): (Vec<Link>, Vec<Link>) = links.partition(|&link| self.is_on_loop(link));
            let is_finite_wait = self.stage.graph.kind(self.graph[first]).target.leaves_waiting(self.player, trusted);
            if let Some(&link) = inner.first().filter(|_| !is_finite_wait || exits.is_empty()) {
                let (play, from) = self.extend_around_loop(Vec::new(), NodeIndex::new(0), link);
                return Err(self.infinite_witness(&play, Ending::Loop(from), None));
            }
            if exits.is_empty() && !self.has_arrived(first) {
                let play = self.path(NodeIndex::new(0), |_| true, |state| state == first);
                return Err(self.infinite_witness(&play, Ending::DeadEnd, None));
            }
            let mut length = inner.iter().all(|link| self.cost(*link.weight()) == 0).then_some(0);
            for exit in exits {
                length = length.zip(self.longest_via(exit, &longest)).map(|(most, this)| most.max(this));
            }
            for state in component {
                longest[state.index()] = length;
            }
        }
        Ok(longest)
    }

    /// Returns the cost of the most expensive path that begins with `link`.
    fn longest_via(&self, link: Link, longest: &[Length]) -> Length {
        longest[link.target().index()].map(|rest| self.cost(*link.weight()) + rest)
    }

    /// Returns the play with the highest regret. `longest` must be the result of `longest_paths`.
    pub fn worst_play(&self, longest: &[Length]) -> Witness {
        let best_cases = VerifierBestCases::new(&self.stage.graph, self.player);
        let player_links = self
            .graph
            .edge_references()
            .filter(|link| self.stage.graph.owner(self.graph[link.source()]) == self.player);
        let regrets = player_links.filter_map(|link| {
            let (alternative, better_move) = best_cases.alternative(*link.weight())?;
            let regret = self.longest_via(link, longest).map_or(u128::MAX, |total| total.saturating_sub(alternative));
            (regret > 0).then_some((regret, link, better_move))
        });
        let max_cost_from = |state| {
            let is_tight = |link: Link| {
                self.longest_via(link, longest) == longest[link.source().index()]
                    || longest[link.source().index()].is_none()
            };
            self.path(state, is_tight, |state| self.has_arrived(state))
        };
        let Some((regret, link, better_move)) = regrets.rev().max_by_key(|&(regret, ..)| regret) else {
            let play = self.stage.origins(&max_cost_from(NodeIndex::new(0)));
            return Witness { regret: Cost::ZERO, play, ending: Ending::Target, better: None };
        };
        let mut play = self.path(NodeIndex::new(0), |_| true, |state| state == link.source());
        let better_play = |play: &[MoveId], (fork, better_move): (usize, MoveId)| {
            Some(BetterPlay {
                fork,
                play: self.stage.origins(&[&play[..fork], &best_cases.path(better_move)].concat()),
            })
        };
        let fork = (play.len(), better_move);
        play.push(*link.weight());
        if regret == u128::MAX {
            let better = better_play(&play, fork);
            let costly = self.costly_loop(link);
            let (play, from) = self.extend_around_loop(play, link.target(), costly);
            return self.infinite_witness(&play, Ending::Unbounded(from), better);
        }
        play.extend(max_cost_from(link.target()));
        let better = better_play(&play, self.last_regretted_move(&play, regret, &best_cases).unwrap_or(fork));
        let regret = u64::try_from(regret).ok().and_then(Cost::new).unwrap_or(Cost::UNBOUNDED);
        Witness { regret, play: self.stage.origins(&play), ending: Ending::Target, better }
    }

    /// Finds the player's move in `play` that causes the given regret. Returns the index of that move, and the move
    /// that she should have made instead.
    ///
    /// If several moves cause the same regret, the last one is chosen, because it was her last chance to avoid the
    /// loss.
    fn last_regretted_move(
        &self,
        play: &[MoveId],
        regret: u128,
        best_cases: &VerifierBestCases,
    ) -> Option<(usize, MoveId)> {
        let (graph, mut rest) = (&self.stage.graph, 0);
        play.iter().enumerate().rev().find_map(|(index, &mv)| {
            rest += self.cost(mv);
            let is_hers = graph.owner(graph.tail(mv)) == self.player;
            let (alternative, better_move) = is_hers.then(|| best_cases.alternative(mv))??;
            (rest == alternative + regret).then_some((index, better_move))
        })
    }

    /// Searches the part of the graph that follows `link` for a loop that costs the player something. Returns a move of
    /// that loop with a positive cost. If there is no such loop, returns `link`.
    fn costly_loop(&'a self, link: Link<'a>) -> Link<'a> {
        let reachable = dijkstra(&self.graph, link.target(), None, |_| 1_usize);
        let mut costly =
            self.graph.edge_references().filter(|&link| self.cost(*link.weight()) > 0 && self.is_on_loop(link));
        costly.find(|link| reachable.contains_key(&link.source())).unwrap_or(link)
    }

    /// Extends a play that ends at the state `from`. First adds a path to the start of `link`. Then adds one trip
    /// around a loop that begins with `link`.
    ///
    /// Returns the longer play, and the index of the move at which the loop begins.
    fn extend_around_loop(&self, mut play: Vec<MoveId>, from: NodeIndex, link: Link) -> (Vec<MoveId>, usize) {
        play.extend(self.path(from, |_| true, |state| state == link.source()));
        let begins = play.len();
        play.push(*link.weight());
        play.extend(self.path(link.target(), |_| true, |state| state == link.source()));
        (play, begins)
    }

    /// Returns a witness with infinite regret.
    fn infinite_witness(&self, play: &[MoveId], ending: Ending, better: Option<BetterPlay>) -> Witness {
        Witness { regret: Cost::INFINITE, play: self.stage.origins(play), ending, better }
    }

    fn path(&self, from: NodeIndex, allows: impl Fn(Link) -> bool, is_goal: impl Fn(NodeIndex) -> bool) -> Vec<MoveId> {
        shortest_path(&self.graph, from, allows, is_goal)
    }
}
