//! Describes the moves that survive a rank. It writes rules such as "at C, after A→B→C: “go”", and finds example plays.
//!
//! Terms:
//!
//! - A *rank* is one round of the solver. It finds each player's regret, and then deletes the strategies with a higher
//!   regret. What is not deleted *survives*.
//! - A *play* is a whole path through the game.
//! - A *history* is the list of moves made since the start.
//! - A *stage* is a graph that contains only the surviving plays. It has several *copies* of a game node if the
//!   surviving moves there depend on the history.

use indexmap::IndexMap;
use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::sentence::{Sentence, say};
use crate::game::display::ArenaWords;
use crate::game::text::listed;
use crate::game::traversal::{FinishOrder, ShortestPaths};
use crate::game::{Cost, MoveId, NodeId, NodeMap, PerPlayer, Player};
use crate::solve::{ArenaSolver, Stage};

/// The moves that a player may make at one node after certain histories. The ids refer to the original game, not to a
/// stage.
pub(crate) struct Rule {
    pub node: NodeId,
    pub moves: Vec<MoveId>,
    /// A few of the histories after which the rule applies, shortest first. The list is empty if the rule applies after
    /// every history.
    pub after: Vec<Vec<MoveId>>,
    /// Whether the field `after` lists only some of the histories.
    pub has_more: bool,
}

/// Returns the rules for the nodes where the player moves. At most `max_nodes` nodes get rules. The returned flag is
/// `false` if this limit left out some nodes.
///
/// If several copies of a node allow the same moves, they share one rule.
pub(crate) fn rules(stage: &Stage, player: Player, max_nodes: usize) -> (Vec<Rule>, bool) {
    let graph = &stage.graph;
    let routes = ShortestPaths::of(graph);
    let mut groups: IndexMap<NodeId, IndexMap<Vec<MoveId>, Vec<NodeId>>> = IndexMap::new();
    let mut is_whole = true;
    for &copy in routes.nodes.iter().filter(|&&node| graph.decides(node, player)) {
        if groups.len() == max_nodes && !groups.contains_key(&stage.origin(copy)) {
            is_whole = false;
            continue;
        }
        let moves = graph.moves(copy).map(|mv| stage.move_origin(mv)).collect();
        groups.entry(stage.origin(copy)).or_default().entry(moves).or_default().push(copy);
    }
    groups.sort_unstable_keys();
    let histories = Histories::new(stage);
    let mut rules = Vec::new();
    for (node, cases) in groups {
        let depends = cases.len() > 1;
        for (moves, copies) in cases {
            let (after, has_more) = if depends { histories.ending_at(&copies, &routes) } else { (Vec::new(), false) };
            rules.push(Rule { node, moves, after, has_more });
        }
    }
    (rules, is_whole)
}

/// A stage's shortest histories, stored as a tree in breadth-first order.
struct Histories<'a> {
    stage: &'a Stage,
    /// One entry for each history. An entry starts with the node at which the history ends.
    ///
    /// The pair after the node says how to build the history. Take the shorter history at this index of `tree`, and add
    /// this move. The pair is `None` for the empty history.
    tree: Vec<(NodeId, Option<(usize, MoveId)>)>,
    /// For each node, whether the tree is missing some histories that lead to it.
    has_more: NodeMap<bool>,
}

impl<'a> Histories<'a> {
    /// The tree stops growing at this number of histories.
    const MAX_HISTORIES: usize = 2000;
    /// The maximum number of histories that one rule lists.
    const LISTED: usize = 3;

    fn new(stage: &'a Stage) -> Self {
        let graph = &stage.graph;
        let mut tree = vec![(graph.start(), None)];
        let mut next = 0;
        while next < tree.len() && tree.len() < Self::MAX_HISTORIES {
            tree.extend(graph.moves(tree[next].0).map(|mv| (graph.head(mv), Some((next, mv)))));
            next += 1;
        }
        let mut has_more = NodeMap::filled(graph.node_count(), false);
        let mut pending: Vec<NodeId> = tree[next..].iter().map(|entry| entry.0).collect();
        while let Some(node) = pending.pop() {
            pending.extend(
                graph
                    .moves(node)
                    .map(|mv| graph.head(mv))
                    .filter(|&head| !std::mem::replace(&mut has_more[head], true)),
            );
        }
        Self { stage, tree, has_more }
    }

    /// Returns a few of the shortest histories that end at any node in `copies`. The returned flag is `true` if there
    /// are more such histories.
    ///
    /// The histories use the move ids of the original game.
    fn ending_at(&self, copies: &[NodeId], routes: &ShortestPaths) -> (Vec<Vec<MoveId>>, bool) {
        let wanted: FxHashSet<NodeId> = copies.iter().copied().collect();
        let mut ends = self.tree.iter().filter(|entry| wanted.contains(&entry.0));
        let history = |entry: &(NodeId, Option<(usize, MoveId)>)| {
            let backward: Vec<_> = std::iter::successors(entry.1, |&(before, _)| self.tree[before].1).collect();
            backward.into_iter().rev().map(|(_, mv)| mv).collect()
        };
        let mut found: Vec<Vec<MoveId>> = ends.by_ref().take(Self::LISTED).map(history).collect();
        if found.is_empty() {
            found.push(routes.path_to(&self.stage.graph, copies[0]));
        }
        let has_more = ends.next().is_some() || copies.iter().any(|&copy| self.has_more[copy]);
        (found.iter().map(|moves| self.stage.origins(moves)).collect(), has_more)
    }
}

impl Rule {
    pub fn in_words(&self, words: ArenaWords) -> String {
        const MAX_MOVES: usize = 8;
        let mut when = self.after.iter().map(|history| words.when(history)).join(" or ");
        if self.has_more {
            when += " (and other such histories)";
        }
        let more = if self.moves.len() > MAX_MOVES { " or …" } else { "" };
        let moves = self.moves.iter().take(MAX_MOVES).map(|&mv| words.choice(mv)).join(" or ");
        format!("at {}{}{when}: {moves}{more}", words.node(self.node), if when.is_empty() { "" } else { ", " })
    }
}

/// Returns up to `max_plays` plays of a stage. The returned flag is `true` if these are all of its plays.
///
/// This is a depth-first search that never visits a node twice in one play. The search stops early if it takes too many
/// steps. That limit is linear in the size of the stage.
pub(crate) fn some_plays(stage: &Stage, max_plays: usize) -> (Vec<Vec<MoveId>>, bool) {
    let graph = &stage.graph;
    let (mut plays, mut is_whole) = (Vec::new(), true);
    let mut on_path = NodeMap::filled(graph.node_count(), false);
    let mut path = Vec::new();
    let mut stack = vec![(graph.start(), graph.moves(graph.start()))];
    // In a graph with loops, the search could try exponentially many paths without completing a play.
    let mut steps_left = 100_000 + 2 * graph.size();
    while let Some((node, unexplored)) = stack.last_mut() {
        on_path[*node] = true;
        steps_left -= 1;
        if plays.len() > max_plays || steps_left == 0 {
            plays.truncate(max_plays);
            return (plays, false);
        }
        match unexplored.next() {
            Some(mv) if on_path[graph.head(mv)] => is_whole = false,
            Some(mv) => {
                path.push(mv);
                stack.push((graph.head(mv), graph.moves(graph.head(mv))));
            }
            None => {
                if graph.moves(*node).len() == 0 {
                    plays.push(stage.origins(&path));
                }
                on_path[*node] = false;
                path.pop();
                stack.pop();
            }
        }
    }
    (plays, is_whole)
}

/// Returns the stage's play if it has exactly one.
pub(crate) fn only_play(stage: &Stage) -> Option<Vec<MoveId>> {
    let (mut plays, is_whole) = some_plays(stage, 1);
    plays.pop().filter(|_| is_whole)
}

/// Returns a sentence such as "Ann may repeat a loop, but not forever". Returns `None` if this is true of no player.
///
/// Every move of a loop can survive, although the strategy that repeats the loop forever is deleted. The picture of the
/// game cannot show this, so we say it in words.
///
/// `first_regrets` holds the players' regrets at rank 1. A player whose regret at rank 1 is ∞ is left out of the
/// sentence.
pub(crate) fn loop_remark(words: ArenaWords, stage: &Stage, first_regrets: &PerPlayer<Cost>) -> Option<Sentence> {
    let graph = &stage.graph;
    let looping = |player| {
        let order = FinishOrder::within(graph, |node| !graph.is_target(node, player));
        let can_loop: FxHashSet<NodeId> = order.looping.into_iter().collect();
        let mut walk: IndexMap<NodeId, MoveId> = IndexMap::new();
        let mut node = graph.start();
        while !walk.contains_key(&node) {
            let mv = graph.moves(node).find(|&mv| can_loop.contains(&node) && can_loop.contains(&graph.head(mv)))?;
            walk.insert(node, mv);
            node = graph.head(mv);
        }
        let cycle: Vec<MoveId> = walk.values().skip(walk.get_index_of(&node)?).copied().collect();
        Some((stage.origins(&cycle), player))
    };
    let loops: Vec<_> =
        graph.players().iter().filter(|&player| first_regrets[player].is_finite()).filter_map(looping).collect();
    let cycle = words.play(&loops.first()?.0);
    let names = listed(loops.iter().map(|&(_, player)| words.player(player)), Player::MAX);
    Some(say!(
        "{names} may repeat a loop such as {cycle}, but not forever, because never reaching a target has a regret of ∞.",
        cycle
    ))
}

/// Returns the play that results when every player follows the solver's strategy for `rank`.
///
/// The play stops when every player has reached a target (a node where that player has finished), or when it starts to
/// repeat.
pub(crate) fn surviving_play(solver: &ArenaSolver, rank: usize) -> Vec<MoveId> {
    let team = super::team::Team::of(solver, rank, solver.arena.players().iter());
    let (mut memory, mut seen, mut play) = (team.start(), FxHashSet::default(), Vec::new());
    let (arena, mut on_the_way) = (&solver.arena, solver.arena.players().iter().collect::<Vec<_>>());
    while let Some(mv) = team.choose(&memory).filter(|_| seen.insert(memory.clone())) {
        on_the_way.retain(|&player| !arena.is_target(arena.ends(mv).0, player));
        if on_the_way.is_empty() {
            break;
        }
        memory = team.advance(&memory, mv);
        play.push(mv);
    }
    play
}
