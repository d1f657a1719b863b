//! `G_j`: the finite graph whose paths are the plays that survive rank j.

use std::sync::{Arc, Mutex, OnceLock, PoisonError, Weak};

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::incoming::IncomingLists;
use crate::game::order::Order;
use crate::game::{
    Arena, Cost, CostRow, Graph, GraphBuilder, MoveId, NodeId, NodeKind, NodeMap, Overflow, Player, PlayerSet,
};

/// What a limit calls a stage.
pub(crate) const SURVIVING_PLAYS: &str = "the graph of surviving plays";

/// Each node and move of a stage copies one of the arena, its *origin*. A node has one copy for each way in which
/// the past matters to what survives.
///
/// Stage 0 is the arena itself. In later stages a player's targets are all the nodes after her arrival, where she
/// pays nothing, and a play ends once all have arrived.
#[derive(Debug)]
pub(crate) struct Stage {
    pub graph: Arc<Graph>,
    origins: Option<Origins>,
    copies: OnceLock<Vec<NodeId>>,
    /// The lists that the players share. They are freed once no player holds them.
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

    pub fn of(arena: &Arena) -> Arc<Self> {
        Arc::new(Self::new(Arc::clone(&arena.graph), None))
    }

    /// Returns the lists of incoming moves that another player already holds, or else those that `build` makes.
    pub fn shared_incoming(&self, build: impl FnOnce() -> IncomingLists<CostRow>) -> Arc<IncomingLists<CostRow>> {
        let mut held = self.incoming.lock().unwrap_or_else(PoisonError::into_inner);
        let lists = held.upgrade().unwrap_or_else(|| Arc::new(build()));
        *held = Arc::downgrade(&lists);
        lists
    }

    pub fn origin(&self, node: NodeId) -> NodeId {
        self.origins.as_ref().map_or(node, |origins| origins.nodes[node])
    }

    pub fn move_origin(&self, mv: MoveId) -> MoveId {
        self.origins.as_ref().map_or(mv, |origins| origins.moves[mv.index()])
    }

    pub fn origins(&self, moves: &[MoveId]) -> Vec<MoveId> {
        moves.iter().map(|&mv| self.move_origin(mv)).collect()
    }

    /// The copy of an arena's move at a node, if it survives there.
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

    /// The copies of a history's moves, if all of it survives.
    #[cfg(feature = "explorer")]
    pub fn trace(&self, history: &[MoveId]) -> Option<Vec<MoveId>> {
        let mut node = self.graph.start();
        let step = |&arena_move: &MoveId| self.follow(node, arena_move).inspect(|&mv| node = self.graph.head(mv));
        history.iter().map(step).collect()
    }

    /// `None` at stage 0, where a node is its own only copy.
    fn copy_list(&self, origin: NodeId) -> Option<&[NodeId]> {
        let origins = &self.origins.as_ref()?.nodes;
        let sorted = self.copies.get_or_init(|| self.graph.nodes().sorted_by_key(|&node| origins[node]).collect());
        let first = sorted.partition_point(|&node| origins[node] < origin);
        Some(&sorted[first..sorted.partition_point(|&node| origins[node] <= origin)])
    }

    /// The copies of an arena's node, in order.
    pub fn copies(&self, origin: NodeId) -> impl Iterator<Item = NodeId> + '_ {
        let list = self.copy_list(origin);
        list.into_iter().flatten().copied().chain(list.is_none().then_some(origin))
    }

    /// Which copy of its origin a node is, from 0.
    pub fn copy_number(&self, node: NodeId) -> usize {
        self.copy_list(self.origin(node)).map_or(0, |copies| copies.partition_point(|&copy| copy < node))
    }

    /// Whether a play can loop while she waits for some of those whom she trusts.
    pub fn can_wait_for_ever(&self, player: Player, trusted: PlayerSet) -> bool {
        Order::within(&self.graph, |node| self.graph.kind(node).target.leaves_waiting(player, trusted)).has_loop()
    }
}

/// Builds a stage whose start is its first node.
#[derive(Default)]
pub(crate) struct StageBuilder {
    graph: GraphBuilder,
    origins: Origins,
    /// Who pays nothing for the moves out of the latest node.
    exempt: Option<PlayerSet>,
    /// If the earlier stage's moves share rows of costs, so do this one's. A row is copied once for each set of exempt players.
    cost_rows: FxHashMap<(CostRow, Option<PlayerSet>), CostRow>,
}

impl StageBuilder {
    /// Adds a copy of a node of an earlier stage.
    pub fn add_node(&mut self, earlier: &Stage, node: NodeId, arrived: PlayerSet) {
        self.graph.add_node(NodeKind { owner: earlier.graph.owner(node), target: arrived });
        self.origins.nodes.push(earlier.origin(node));
        self.exempt = Some(arrived);
    }

    /// For a stage that only serves as a strategy's memory.
    pub fn add_costless_node(&mut self, earlier: &Stage, node: NodeId, arrived: PlayerSet) {
        self.add_node(earlier, node, arrived);
        self.exempt = Some(arrived.players().everyone());
    }

    /// Adds a copy of a move of an earlier stage, out of the latest node. All moves must come from the same stage.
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

    pub fn size(&self) -> usize {
        self.origins.nodes.len() + self.origins.moves.len()
    }

    pub fn finish(self) -> Result<Stage, Overflow> {
        let graph = Arc::new(self.graph.finish(NodeId::FIRST)?);
        Ok(Stage::new(graph, Some(self.origins)))
    }
}
