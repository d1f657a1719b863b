//! The `Stage` type and its builder.
//!
//! The solver works in *ranks*. A rank is one pass that finds every player's regret and then deletes the worse
//! strategies.
//!
//! A *play* is a path from the start of the game. It survives a rank if the remaining strategies can still produce it.
//! A *stage* is the graph of the surviving plays.
//!
//! Stage 0 is the original game graph, which is called the *arena*. Rank 1 solves stage 0 and produces stage 1, and so
//! on.

use std::sync::{Arc, Mutex, OnceLock, PoisonError, Weak};

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::incoming::IncomingLists;
use crate::game::traversal::FinishOrder;
use crate::game::{
    Arena, Cost, CostOverflow, CostRow, Graph, GraphBuilder, MoveId, NodeId, NodeKind, NodeMap, Player, PlayerSet,
};

/// If a stage grows beyond the solver's size limit, the error message uses this text to name the stage.
pub(crate) const SURVIVING_PLAYS: &str = "the graph of surviving plays";

/// The graph of the plays that survive some number of ranks.
///
/// Each node and each move of a stage is a copy of a node or move in the arena. That original is called its *origin*.
///
/// One node of the arena can have several copies. For example, a move from node C may survive if the play came through
/// A, but not if it came through B. The stage then has one copy of C with that move, and one copy without it.
///
/// A *target* is a node that a player wants to reach. In stage 1 and later stages, a player has finished once she
/// reaches one of her targets. Every later node of the play is marked as her target too, and she pays nothing more. A
/// play ends when all players have finished.
#[derive(Debug)]
pub(crate) struct Stage {
    pub graph: Arc<Graph>,
    /// The origins, or `None` at stage 0, where each node and move is its own origin.
    origins: Option<Origins>,
    /// All nodes sorted by origin, so that the copies of one node are adjacent. Filled on first use.
    copies: OnceLock<Vec<NodeId>>,
    /// For each node, the list of the moves that lead to it. The solver searches the stage separately for each player,
    /// and all these searches share the lists. The pointer is weak, so the lists are freed when no search uses them.
    incoming: Mutex<Weak<IncomingLists<CostRow>>>,
}

#[derive(Debug, Default)]
struct Origins {
    nodes: NodeMap<NodeId>,
    moves: Vec<MoveId>,
}

impl Stage {
    fn new(graph: Arc<Graph>, origins: Option<Origins>) -> Self {
        Self { graph, origins, copies: OnceLock::new(), incoming: Mutex::default() }
    }

    /// Returns stage 0, which is the arena itself.
    pub fn from_arena(arena: &Arena) -> Arc<Self> {
        Arc::new(Self::new(Arc::clone(&arena.graph), None))
    }

    /// Returns the shared lists of incoming moves. If they do not exist at present, calls `build` to make them.
    pub fn shared_incoming(&self, build: impl FnOnce() -> IncomingLists<CostRow>) -> Arc<IncomingLists<CostRow>> {
        let mut shared = self.incoming.lock().unwrap_or_else(PoisonError::into_inner);
        let lists = shared.upgrade().unwrap_or_else(|| Arc::new(build()));
        *shared = Arc::downgrade(&lists);
        lists
    }

    /// Returns the arena's node that `node` is a copy of.
    pub fn origin(&self, node: NodeId) -> NodeId {
        self.origins.as_ref().map_or(node, |origins| origins.nodes[node])
    }

    /// Returns the arena's move that `mv` is a copy of.
    pub fn move_origin(&self, mv: MoveId) -> MoveId {
        self.origins.as_ref().map_or(mv, |origins| origins.moves[mv.index()])
    }

    pub fn origins(&self, moves: &[MoveId]) -> Vec<MoveId> {
        moves.iter().map(|&mv| self.move_origin(mv)).collect()
    }

    /// Finds the move that leaves `node` and is a copy of `arena_move`. Returns `None` if that move was deleted at this
    /// node.
    pub fn follow(&self, node: NodeId, arena_move: MoveId) -> Option<MoveId> {
        let range = self.graph.move_range(node);
        match &self.origins {
            None => range.contains(&arena_move.index()).then_some(arena_move),
            Some(origins) => {
                let offset = origins.moves[range.clone()].binary_search(&arena_move).ok()?;
                Some(MoveId::new(range.start + offset))
            }
        }
    }

    /// Returns the copies of an arena's node. Returns `None` at stage 0, which stores no such lists.
    fn copy_list(&self, origin: NodeId) -> Option<&[NodeId]> {
        let origins = &self.origins.as_ref()?.nodes;
        let sorted = self.copies.get_or_init(|| self.graph.nodes().sorted_by_key(|&node| origins[node]).collect());
        let first = sorted.partition_point(|&node| origins[node] < origin);
        Some(&sorted[first..sorted.partition_point(|&node| origins[node] <= origin)])
    }

    /// Returns the copies of an arena's node, in increasing order.
    pub fn copies(&self, origin: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        let list = self.copy_list(origin);
        list.into_iter().flatten().copied().chain(list.is_none().then_some(origin))
    }

    /// Returns the index of `node` among the copies of its origin, counted from 0.
    pub fn copy_number(&self, node: NodeId) -> usize {
        self.copy_list(self.origin(node)).map_or(0, |copies| copies.partition_point(|&copy| copy < node))
    }

    /// Returns whether the stage has a loop that consists only of *waiting* nodes.
    ///
    /// `trusted` is the set of players who are assumed to reach a target sooner or later. A node is waiting if, at that
    /// node, both `player` and at least one trusted player still have to reach a target.
    pub fn can_wait_forever(&self, player: Player, trusted: PlayerSet) -> bool {
        FinishOrder::within(&self.graph, |node| self.graph.kind(node).target.leaves_waiting(player, trusted)).has_loop()
    }
}

/// Builds a stage one node at a time, each node followed by its moves. The first node is the start.
#[derive(Default)]
pub(crate) struct StageBuilder {
    graph: GraphBuilder,
    origins: Origins,
    /// The players who pay nothing for the moves of the most recently added node.
    exempt: Option<PlayerSet>,
    /// A cache of the cost rows added so far. A cost row holds one cost for each player, and many moves can share it.
    ///
    /// The key has two parts: a row of the stage that is being copied, and the value of `exempt` when the row was
    /// copied. The map gives the matching row of the new stage, in which the exempt players pay 0.
    cost_rows: FxHashMap<(CostRow, Option<PlayerSet>), CostRow>,
}

impl StageBuilder {
    /// Adds a copy of `node`, which belongs to the stage `earlier`. The set `arrived` holds the players who have
    /// reached a target at this node or before it.
    pub fn add_node(&mut self, earlier: &Stage, node: NodeId, arrived: PlayerSet) {
        self.graph.add_node(NodeKind { owner: earlier.graph.owner(node), target: arrived });
        self.origins.nodes.push(earlier.origin(node));
        self.exempt = Some(arrived);
    }

    /// Adds a node like [`Self::add_node`], but all its moves cost nothing. Use this when the stage only stores a
    /// strategy, which needs no costs.
    pub fn add_costless_node(&mut self, earlier: &Stage, node: NodeId, arrived: PlayerSet) {
        self.add_node(earlier, node, arrived);
        self.exempt = Some(arrived.players().everyone());
    }

    /// Adds a copy of `mv`, which belongs to the stage `earlier`. The copy leads from the most recently added node to
    /// `head`.
    ///
    /// `earlier` must be the same stage in every call, because the cache `cost_rows` refers to the rows of that stage.
    pub fn add_move(&mut self, earlier: &Stage, mv: MoveId, head: NodeId) {
        let cost = |player: Player| {
            if self.exempt.is_some_and(|exempt| exempt[player]) { Cost::ZERO } else { earlier.graph.cost(mv, player) }
        };
        if let Some(row) = earlier.graph.cost_row(mv) {
            let row = *self.cost_rows.entry((row, self.exempt)).or_insert_with(|| self.graph.add_cost_row(cost));
            self.graph.add_move_sharing(head, row);
        } else {
            self.graph.add_move(head, cost);
        }
        self.origins.moves.push(earlier.move_origin(mv));
    }

    /// Returns the number of nodes and moves added so far.
    pub fn size(&self) -> usize {
        self.origins.nodes.len() + self.origins.moves.len()
    }

    pub fn finish(self) -> Result<Stage, CostOverflow> {
        let graph = Arc::new(self.graph.finish(NodeId::FIRST)?);
        Ok(Stage::new(graph, Some(self.origins)))
    }
}
