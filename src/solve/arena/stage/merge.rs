//! Shrinks a stage by merging equivalent nodes, in the way that a finite automaton is minimized.
//!
//! A stage is a graph of surviving plays. Its nodes and moves are copies of the arena's, which are called their
//! origins.
//!
//! **Input:** a newly built stage. **Output:** a stage with the same plays and, if possible, fewer nodes.
//!
//! **Method:** nodes with the same *signature* form a class. A signature is a node's origin, owner and targets, plus
//! the origin and the destination class of each move. Nodes that cannot reach a loop are classified in one pass,
//! successors first. Moore's partition refinement classifies the rest.
//!
//! **Why it is right:** by induction on a play's length, two nodes of one class allow the same plays. Moves are
//! compared by origin, so two parallel moves are never merged. That matters, because each is the alternative to the
//! other.
//!
//! **Cost:** one pass over the stage, plus at most `MAX_ROUNDS` passes over the nodes that can reach a loop.

use std::hash::BuildHasher;

use indexmap::map::raw_entry_v1::RawEntryMut;
use indexmap::map::{IndexMap, RawEntryApiV1};
use rustc_hash::FxBuildHasher;

use super::graph::{Stage, StageBuilder};
use crate::game::traversal::FinishOrder;
use crate::game::{MoveId, NodeId, NodeMap};
use crate::solve::control::{Control, Limit};

/// The limit on rounds of refinement. Each round looks one move further ahead. If the classes still change after this
/// many rounds, the nodes that can reach a loop are not merged.
const MAX_ROUNDS: usize = 32;

/// For each node, the representative node of its class.
type Classes = NodeMap<NodeId>;

impl Stage {
    /// Returns this stage with its equivalent nodes merged, or `None` if there is nothing to merge.
    pub fn merged(&self, control: &Control) -> Result<Option<Stage>, Limit> {
        let order = FinishOrder::of(&self.graph);
        let mut classes: Classes = self.graph.nodes().collect();
        let mut futures = Signatures::new(self, order.acyclic.len());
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
        // `reached` lists the representatives in breadth-first order. `numbers` gives their numbers in the new stage.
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

/// Classifies the nodes that can reach a loop, by Moore's refinement. They start in one class, which is split until
/// nothing changes.
///
/// `known` holds the classes of all other nodes. Returns `None` if `looping` is empty or the rounds run out.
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
    for _ in 0..MAX_ROUNDS {
        let mut futures = Signatures::new(stage, looping.len());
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

/// The set of signatures seen so far. Each is stored as the first node that had it, so that no list of moves is copied.
struct Signatures<'a> {
    stage: &'a Stage,
    seen: IndexMap<NodeId, (), FxBuildHasher>,
}

impl<'a> Signatures<'a> {
    /// Returns an empty set with room for the signatures of this many nodes.
    fn new(stage: &'a Stage, nodes: usize) -> Self {
        Self { stage, seen: IndexMap::with_capacity_and_hasher(nodes, FxBuildHasher) }
    }

    /// Returns the first node seen that has the same signature as `node`. That is `node` itself if the signature is
    /// new.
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
