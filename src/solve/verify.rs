//! The regret of a given strategy, with a worst play as witness.
//!
//! This shares no solving code: it fixes the strategy, which leaves a graph in which only the opponent chooses, and
//! takes longest paths there with petgraph and its own arithmetic.

use std::collections::VecDeque;

use indexmap::IndexSet;
use petgraph::algo::{dijkstra, kosaraju_scc};
use petgraph::graph::{DiGraph, EdgeReference, NodeIndex};
use petgraph::visit::{EdgeRef, Reversed};
use rustc_hash::FxHashMap;

use super::stage::Stage;
use super::strategy::Strategy;
use crate::game::{Arena, Cost, MoveId, NodeId, Number, Player, Scale};

/// A strategy's regret, and a play that shows it.
#[derive(Clone, Debug)]
pub struct Verdict {
    regret: Number,
    pub(crate) witness: Witness,
}

impl Verdict {
    pub(crate) fn new(witness: Witness, scale: &Scale) -> Self {
        Self { regret: scale.difference(witness.regret), witness }
    }

    /// The most that the strategy can be made to regret.
    pub fn regret(&self) -> &Number {
        &self.regret
    }

    /// A play of that regret, up to her target. If the regret is infinite, it runs into a dead end or once round
    /// the loop that is to blame.
    pub fn worst_play(&self) -> &[MoveId] {
        &self.witness.play
    }

    /// The play that she would rather have made against the same opponent, unless there is none better.
    pub fn better_play(&self) -> Option<&[MoveId]> {
        self.witness.rather.as_ref().map(|rather| &rather.play[..])
    }
}

/// A strategy's regret against every opponent, which is its regret at rank 1.
///
/// ```
/// use regret::{Game, Number, Player, Strategy};
///
/// let Some(Game::Arena(arena)) = regret::built_in("centipede") else { unreachable!() };
/// let stop = arena.moves(arena.start()).find(|&mv| arena.label(mv) == Some("stop"));
/// let verdict = regret::verify(&arena, &Strategy::memoryless(&arena, Player::One, stop));
/// // Stopping at once costs 5, where going on might have cost 1.
/// assert_eq!(verdict.regret(), &Number::from(4));
/// ```
///
/// # Panics
///
/// If the strategy is for another arena.
pub fn verify(arena: &Arena, strategy: &Strategy) -> Verdict {
    let witness = witness(&Stage::of(arena), false, strategy, &[]).expect("the strategy is for this arena");
    Verdict::new(witness, &arena.scale)
}

/// All plays are in the arena's moves, from the start.
#[derive(Clone, Debug)]
pub(crate) struct Witness {
    pub regret: Cost,
    pub play: Vec<MoveId>,
    pub ending: Ending,
    pub rather: Option<Rather>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    Target,
    DeadEnd,
    /// The moves from this index on repeat for ever.
    Loop(usize),
    /// The moves from this index on cost her something, and repeat as often as the opponent likes before she arrives.
    Unbounded(usize),
}

#[derive(Clone, Debug)]
pub(crate) struct Rather {
    /// The index of the move at which it parts from the worst play.
    pub fork: usize,
    pub play: Vec<MoveId>,
}

/// The worst play among those of a stage that begin with `opening` and then follow the strategy. `None` if the
/// opening or the strategy leaves the stage.
pub(crate) fn witness(
    stage: &Stage,
    assumes_arrival: bool,
    strategy: &Strategy,
    opening: &[MoveId],
) -> Option<Witness> {
    let plays = Plays::new(stage, strategy, opening)?;
    Some(match plays.longest(assumes_arrival) {
        Ok(longest) => plays.worst(&longest),
        Err(kept_out) => kept_out,
    })
}

/// A length, or `None` for one without a bound.
type Length = Option<u128>;
type Link<'a> = EdgeReference<'a, MoveId>;

/// The plays that the strategy allows, over the stage's nodes and moves.
struct Plays<'a> {
    stage: &'a Stage,
    player: Player,
    graph: DiGraph<NodeId, MoveId>,
    /// Strongly connected, each after all that it leads to.
    components: Vec<Vec<NodeIndex>>,
    component_of: Vec<usize>,
}

impl<'a> Plays<'a> {
    fn new(stage: &'a Stage, strategy: &Strategy, opening: &[MoveId]) -> Option<Self> {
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

    fn cost(&self, mv: MoveId) -> u128 {
        self.stage.graph.cost(mv, self.player).units().map_or(0, u128::from)
    }

    fn has_arrived(&self, state: NodeIndex) -> bool {
        self.stage.graph.is_target(self.graph[state], self.player)
    }

    /// The dearest way to her target from each state, or else a play that keeps her out.
    fn longest(&self, assumes_arrival: bool) -> Result<Vec<Length>, Witness> {
        let mut longest = vec![Some(0); self.graph.node_count()];
        for component in &self.components {
            let first = component[0];
            let links = component.iter().flat_map(|&state| self.graph.edges(state));
            let (inner, exits): (Vec<Link>, Vec<Link>) = links.partition(|&link| self.is_on_loop(link));
            let is_finite_wait = assumes_arrival && self.stage.graph.kind(self.graph[first]).target.neither();
            if let Some(&link) = inner.first().filter(|_| !is_finite_wait || exits.is_empty()) {
                let (play, from) = self.lasso(Vec::new(), NodeIndex::new(0), link);
                return Err(self.infinite(&play, Ending::Loop(from), None));
            }
            if exits.is_empty() && !self.has_arrived(first) {
                let play = self.path(NodeIndex::new(0), |_| true, |state| state == first);
                return Err(self.infinite(&play, Ending::DeadEnd, None));
            }
            let mut length = inner.iter().all(|link| self.cost(*link.weight()) == 0).then_some(0);
            for exit in exits {
                length = length.zip(self.through(exit, &longest)).map(|(most, this)| most.max(this));
            }
            for state in component {
                longest[state.index()] = length;
            }
        }
        Ok(longest)
    }

    fn through(&self, link: Link, longest: &[Length]) -> Length {
        longest[link.target().index()].map(|rest| self.cost(*link.weight()) + rest)
    }

    fn worst(&self, longest: &[Length]) -> Witness {
        let helped = Helped::new(self);
        let hers = self
            .graph
            .edge_references()
            .filter(|link| self.stage.graph.owner(self.graph[link.source()]) == self.player);
        let regrets = hers.filter_map(|link| {
            let (alternative, rival) = helped.alternative(*link.weight())?;
            let regret = self.through(link, longest).map_or(u128::MAX, |total| total.saturating_sub(alternative));
            (regret > 0).then_some((regret, link, rival))
        });
        let dearest_from = |state| {
            let is_tight = |link: Link| {
                self.through(link, longest) == longest[link.source().index()]
                    || longest[link.source().index()].is_none()
            };
            self.path(state, is_tight, |state| self.has_arrived(state))
        };
        let Some((regret, link, rival)) = regrets.rev().max_by_key(|&(regret, ..)| regret) else {
            let play = self.stage.origins(&dearest_from(NodeIndex::new(0)));
            return Witness { regret: Cost::ZERO, play, ending: Ending::Target, rather: None };
        };
        let mut play = self.path(NodeIndex::new(0), |_| true, |state| state == link.source());
        let rather =
            Some(Rather { fork: play.len(), play: self.stage.origins(&[&play[..], &helped.path(rival)].concat()) });
        play.push(*link.weight());
        if regret == u128::MAX {
            let costly = self.costly_loop(link);
            let (play, from) = self.lasso(play, link.target(), costly);
            return self.infinite(&play, Ending::Unbounded(from), rather);
        }
        play.extend(dearest_from(link.target()));
        let regret = u64::try_from(regret).ok().and_then(Cost::new).unwrap_or(Cost::UNBOUNDED);
        Witness { regret, play: self.stage.origins(&play), ending: Ending::Target, rather }
    }

    /// A link of positive cost on a loop, after this link.
    fn costly_loop(&'a self, link: Link<'a>) -> Link<'a> {
        let reachable = dijkstra(&self.graph, link.target(), None, |_| 1_usize);
        let mut costly =
            self.graph.edge_references().filter(|&link| self.cost(*link.weight()) > 0 && self.is_on_loop(link));
        costly.find(|link| reachable.contains_key(&link.source())).unwrap_or(link)
    }

    /// Extends a play that stands at `from` to a link, and on round its loop. Also returns where the loop begins.
    fn lasso(&self, mut play: Vec<MoveId>, from: NodeIndex, link: Link) -> (Vec<MoveId>, usize) {
        play.extend(self.path(from, |_| true, |state| state == link.source()));
        let begins = play.len();
        play.push(*link.weight());
        play.extend(self.path(link.target(), |_| true, |state| state == link.source()));
        (play, begins)
    }

    fn infinite(&self, play: &[MoveId], ending: Ending, rather: Option<Rather>) -> Witness {
        Witness { regret: Cost::INFINITE, play: self.stage.origins(play), ending, rather }
    }

    fn path(&self, from: NodeIndex, allows: impl Fn(Link) -> bool, is_goal: impl Fn(NodeIndex) -> bool) -> Vec<MoveId> {
        shortest_path(&self.graph, from, allows, is_goal)
    }
}

/// The least she pays from each of the stage's nodes if the opponent helps.
struct Helped<'a> {
    plays: &'a Plays<'a>,
    graph: DiGraph<(), Option<MoveId>>,
    /// Stands for all her targets.
    goal: NodeIndex,
    least: FxHashMap<NodeIndex, u128>,
}

impl<'a> Helped<'a> {
    fn new(plays: &'a Plays<'a>) -> Self {
        let stage = &plays.stage.graph;
        let mut graph = DiGraph::new();
        let states: Vec<NodeIndex> = stage.nodes().map(|_| graph.add_node(())).collect();
        let goal = graph.add_node(());
        for (node, &state) in stage.nodes().zip(&states) {
            if stage.is_target(node, plays.player) {
                graph.add_edge(state, goal, None);
            } else {
                graph.extend_with_edges(stage.moves(node).map(|mv| (state, states[stage.head(mv).index()], Some(mv))));
            }
        }
        let least = dijkstra(Reversed(&graph), goal, None, |link| link.weight().map_or(0, |mv| plays.cost(mv)));
        Self { plays, goal, least: least.into_iter().collect(), graph }
    }

    fn head(&self, mv: MoveId) -> NodeIndex {
        NodeIndex::new(self.plays.stage.graph.head(mv).index())
    }

    fn prospect(&self, mv: MoveId) -> Option<u128> {
        Some(self.plays.cost(mv) + self.least.get(&self.head(mv))?)
    }

    /// The most promising of her other moves.
    fn alternative(&self, mv: MoveId) -> Option<(u128, MoveId)> {
        let stage = &self.plays.stage.graph;
        let others = stage.moves(stage.tail(mv)).filter(|&other| other != mv);
        others.filter_map(|other| Some((self.prospect(other)?, other))).min()
    }

    fn path(&self, first: MoveId) -> Vec<MoveId> {
        let is_tight = |link: EdgeReference<Option<MoveId>>| {
            link.weight().is_none_or(|mv| self.prospect(mv) == self.least.get(&link.source()).copied())
        };
        let rest = shortest_path(&self.graph, self.head(first), is_tight, |state| state == self.goal);
        std::iter::once(first).chain(rest.into_iter().flatten()).collect()
    }
}

/// The weights along a path of fewest links to a goal, which the callers know to exist.
fn shortest_path<N, E: Copy>(
    graph: &DiGraph<N, E>,
    from: NodeIndex,
    allows: impl Fn(EdgeReference<E>) -> bool,
    is_goal: impl Fn(NodeIndex) -> bool,
) -> Vec<E> {
    let mut entered_by: Vec<Option<EdgeReference<E>>> = vec![None; graph.node_count()];
    let mut queue = VecDeque::from([from]);
    while let Some(state) = queue.pop_front() {
        if is_goal(state) {
            let links = std::iter::successors(entered_by[state.index()], |link| entered_by[link.source().index()]);
            let mut path: Vec<E> = links.map(|link| *link.weight()).collect();
            path.reverse();
            return path;
        }
        for link in graph.edges(state).filter(|&link| link.target() != from && allows(link)) {
            if entered_by[link.target().index()].is_none() {
                entered_by[link.target().index()] = Some(link);
                queue.push_back(link.target());
            }
        }
    }
    Vec::new()
}
