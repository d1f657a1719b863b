//! Shrinks a stage by sharing the copies of a node that have the same future.
//!
//! Moves are compared by their origin in the arena, so twin moves stay apart: each is the other's alternative.

use std::hash::BuildHasher;

use indexmap::map::raw_entry_v1::RawEntryMut;
use indexmap::map::{IndexMap, RawEntryApiV1};
use rustc_hash::FxBuildHasher;

use super::graph::{Stage, StageBuilder};
use crate::game::order::Order;
use crate::game::{MoveId, NodeId, NodeMap};
use crate::solve::control::{Control, Limit};

/// Around loops, copies are told apart one move further each round. Past this many they are left unshared.
const MOST_ROUNDS: usize = 32;

/// For each node, the node that stands for its class.
type Classes = NodeMap<NodeId>;

impl Stage {
    /// `None` if there is nothing to share.
    pub fn shared(&self, control: &Control) -> Result<Option<Stage>, Limit> {
        let order = Order::of(&self.graph);
        let mut classes: Classes = self.graph.nodes().collect();
        let mut futures = Futures::new(self, order.acyclic.len());
        for (done, &node) in order.acyclic.iter().enumerate() {
            control.tick(done)?;
            classes[node] = futures.representative(node, &classes);
        }
        drop(futures);
        if let Some(refined) = refine_loops(self, &order.looping, &classes, control)? {
            classes = refined;
        }
        if self.graph.nodes().all(|node| classes[node] == node) {
            return Ok(None);
        }
        // The representatives in the order in which they are reached, and each one's number in the new stage.
        let mut reached: NodeMap<NodeId> = NodeMap::default();
        let mut numbers = NodeMap::filled(self.graph.node_count(), None);
        let start = classes[self.graph.start()];
        numbers[start] = Some(reached.push(start));
        let mut builder = StageBuilder::default();
        let mut next = 0;
        while let Some(&node) = reached.get(next) {
            control.tick(next)?;
            next += 1;
            builder.add_node(self, node, self.graph.kind(node).target);
            for mv in self.graph.moves(node) {
                let head = classes[self.graph.head(mv)];
                builder.add_move(self, mv, *numbers[head].get_or_insert_with(|| reached.push(head)));
            }
        }
        Ok(Some(builder.finish()?))
    }
}

/// Moore's refinement: all looping nodes start in one class, which splits until nothing changes.
fn refine_loops(
    stage: &Stage,
    looping: &[NodeId],
    known: &Classes,
    control: &Control,
) -> Result<Option<Classes>, Limit> {
    let Some(&first) = looping.first() else { return Ok(None) };
    let mut classes = known.clone();
    for &node in looping {
        classes[node] = first;
    }
    for _ in 0..MOST_ROUNDS {
        let mut futures = Futures::new(stage, looping.len());
        let mut refined = classes.clone();
        for (done, &node) in looping.iter().enumerate() {
            control.tick(done)?;
            refined[node] = futures.representative(node, &classes);
        }
        if refined == classes {
            return Ok(Some(classes));
        }
        classes = refined;
    }
    Ok(None)
}

/// The distinct futures seen so far, each held as its first node so that no list of moves is copied.
struct Futures<'a> {
    stage: &'a Stage,
    seen: IndexMap<NodeId, (), FxBuildHasher>,
}

impl<'a> Futures<'a> {
    /// Returns an empty set with room for the futures of this many nodes.
    fn new(stage: &'a Stage, nodes: usize) -> Self {
        Self { stage, seen: IndexMap::with_capacity_and_hasher(nodes, FxBuildHasher) }
    }

    fn representative(&mut self, node: NodeId, classes: &Classes) -> NodeId {
        let stage = self.stage;
        let identity = |node| (stage.origin(node), stage.graph.kind(node));
        let step = |mv: MoveId| (stage.move_origin(mv), classes[stage.graph.head(mv)]);
        let moves = |node| stage.graph.moves(node).map(step);
        let hash =
            moves(node).fold(FxBuildHasher.hash_one(identity(node)), |hash, step| FxBuildHasher.hash_one((hash, step)));
        let same = |&other: &NodeId| identity(other) == identity(node) && moves(other).eq(moves(node));
        match self.seen.raw_entry_mut_v1().from_hash(hash, same) {
            RawEntryMut::Occupied(entry) => *entry.key(),
            RawEntryMut::Vacant(entry) => *entry.insert_hashed_nocheck(hash, node, ()).0,
        }
    }
}
