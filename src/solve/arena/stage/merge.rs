//! Shrinks a stage by merging equivalent nodes, in the way that a finite automaton is minimized.
//!
//! A *stage* is the game graph that remains after the solver has deleted the worse strategies. Each of its nodes and
//! moves is a copy of one in the original game. That original is called its *origin*.
//!
//! **Input:** a newly built stage. **Output:** a stage with the same *plays* (paths from the start) and, if possible,
//! fewer nodes.
//!
//! **Method:** nodes with the same *signature* form a class, and each class becomes one node. A signature consists of:
//!
//! - the node's origin, the player who moves there, and the players who have it as a target;
//! - for each of its moves, the move's origin and the class of the node that it leads to.
//!
//! A node's signature depends on the classes of the nodes after it. So the nodes that cannot reach a loop get their
//! classes in one backward pass. The other nodes start in one class. That class is then split, round by round, until
//! all nodes of a class have the same signature. This is Moore's partition refinement.
//!
//! **Why it is right:** two nodes of one class allow the same plays, by induction on the length of a play. Moves are
//! compared by their origins, so two moves between the same nodes stay separate. This matters because a player's regret
//! about one move depends on which other moves she had.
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

/// The maximum number of rounds of Moore's refinement. Each round compares the nodes one move further ahead.
///
/// If the classes still change after the last round, the nodes that can reach a loop stay unmerged.
const MAX_ROUNDS: usize = 32;

/// The class of each node. A class is identified by one of its nodes, called its *representative*.
type Classes = NodeMap<NodeId>;

impl Stage {
    /// Returns this stage with its equivalent nodes merged, or `None` if there is nothing to merge.
    pub fn merged(&self, control: &Control) -> Result<Option<Stage>, Limit> {
        let order = FinishOrder::of(&self.graph);
        let mut classes: Classes = self.graph.nodes().collect();
        let mut signatures = Signatures::new(self, order.acyclic.len());
        for (done, &node) in order.acyclic.iter().enumerate() {
            control.tick(done)?;
            classes[node] = signatures.representative(node, &classes);
        }
        drop(signatures);
        if let Some(refined) = refine_loops(self, &order.looping, &classes, control)? {
            classes = refined;
        }
        if self.graph.nodes().all(|node| classes[node] == node) {
            return Ok(None);
        }
        // The list `reached` holds the representatives in breadth-first order. The map `numbers` gives each
        // representative's ID in the new stage.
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

/// Classifies the nodes in `looping`, which are the nodes that can reach a loop. They start in one class. The classes
/// are then split until nothing changes.
///
/// The argument `known` holds the classes of all other nodes. Returns `None` if `looping` is empty, or if `MAX_ROUNDS`
/// rounds are not enough.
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
        let mut signatures = Signatures::new(stage, looping.len());
        let mut refined = classes.clone();
        for (done, &node) in looping.iter().enumerate() {
            control.tick(done)?;
            refined[node] = signatures.representative(node, &classes);
        }
        if refined == classes {
            return Ok(Some(classes));
        }
        classes = refined;
    }
    Ok(None)
}

/// The set of signatures seen so far. To save memory, the set does not store the signatures themselves. It stores the
/// first node that had each signature.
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
