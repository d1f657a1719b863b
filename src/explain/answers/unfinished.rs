//! Finds what an unfinished game still needs. The explorer shows these hints while the user edits a game.
//!
//! A target is a node where a player has finished. Each player needs a target, and a path from the start to it.

use itertools::Itertools;

use crate::game::display::ArenaWords;
use crate::game::reachability::reached_by;
use crate::game::text::listed_with;
use crate::game::{Arena, NodeId, NodeMap, Player};
use crate::solve::IncomingMoves;

const MAX_NAMED: usize = 4;

/// Returns one sentence for each problem. Examples are a node with no path to a target, and a node with no path from
/// the start.
pub(crate) fn what_is_missing(arena: &Arena) -> Vec<String> {
    let (words, incoming) = (ArenaWords(arena), IncomingMoves::of(arena));
    let stranded = arena.players().each(|player| stranded_nodes(arena, &incoming, player));
    if words.is_map() {
        let walkers = arena.players().iter().filter(|&walker| stranded[walker].contains(&arena.start()));
        return walkers.map(|walker| format!("{} cannot reach a goal.", words.player(walker))).collect();
    }
    let names = |nodes: &[NodeId]| nodes.iter().map(|&node| words.node(node)).collect_vec();
    let describe = |player: Player, whose: String| {
        if !arena.nodes().any(|node| arena.is_target(node, player)) {
            return Some(format!("There is no target{whose} yet."));
        }
        let nodes = Some(names(&stranded[player])).filter(|nodes| !nodes.is_empty())?;
        Some(format!("No target{whose} can be reached from {}.", listed_with(nodes, MAX_NAMED, "or")))
    };
    let mut sentences = if arena.has_unshared_targets() {
        arena.players().iter().filter_map(|player| describe(player, format!(" of {}", words.player(player)))).collect()
    } else {
        Vec::from_iter(describe(Player::ONE, String::new()))
    };
    if arena.graph.kind(arena.start()).target.is_everyone() {
        sentences.push("The start is a target, so the game ends before any move is made.".to_owned());
    }
    // The last sentence lists the nodes that cannot be reached from the start. If a player cannot reach any target from
    // the start, one of the sentences above reports that. In that case the list leaves out the targets, so that the
    // same problem is not reported twice.
    let is_start_stranded = stranded.iter().any(|nodes| nodes.contains(&arena.start()));
    let reached = reached_by(arena, arena.players().everyone());
    let is_worth_naming =
        |&node: &NodeId| !reached[node] && (!is_start_stranded || arena.graph.kind(node).target.is_empty());
    let unreached = names(&arena.nodes().filter(is_worth_naming).collect_vec());
    if !unreached.is_empty() {
        sentences.push(format!("No path leads from the start to {}.", listed_with(unreached, MAX_NAMED, "or")));
    }
    sentences
}

/// Returns the nodes from which no path leads to a target of `player`. The result includes only nodes that can be
/// reached from the start without passing through one of this player's targets.
fn stranded_nodes(arena: &Arena, incoming: &IncomingMoves, player: Player) -> Vec<NodeId> {
    let mut can_arrive: NodeMap<bool> = arena.nodes().map(|node| arena.is_target(node, player)).collect();
    let mut pending = arena.nodes().filter(|&node| can_arrive[node]).collect_vec();
    while let Some(node) = pending.pop() {
        let tails = incoming.to(node).map(|mv| arena.ends(mv).0);
        pending.extend(tails.filter(|&tail| !std::mem::replace(&mut can_arrive[tail], true)));
    }
    let reached = reached_by(arena, arena.players().nobody().with(player));
    arena.nodes().filter(|&node| reached[node] && !can_arrive[node]).collect()
}
