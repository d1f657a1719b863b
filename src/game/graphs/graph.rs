//! Defines `Graph`, the compact game graph that the solvers work on, and its builder.
//!
//! A graph has no names, only indices and integer costs. Each game that is played on a graph (an *arena*) contains one
//! `Graph`. After deleting bad strategies, the solver builds another `Graph` for the part of the game that remains.
//!
//! A *move* is an edge, which goes from its *tail* node to its *head* node. The *owner* of a node is the player who
//! chooses the move there. A *target* is a node at which a player stops paying.

use petgraph::graph::DiGraph;
use rustc_hash::FxHashMap;

use super::ids::{MoveId, NodeId, NodeMap, to_u32};
use crate::game::numbers::cost::Cost;
use crate::game::players::player::{Player, PlayerSet, Players};

/// Who chooses the move at a node, and for which players the node is a target.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct NodeKind {
    pub owner: Player,
    pub target: PlayerSet,
}

/// The index of a row in a graph's table of costs. A row holds one cost for each player, and several moves can share a
/// row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct CostRow(u32);

impl CostRow {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A directed game graph. The moves out of each node have consecutive indices (compressed sparse row form).
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Graph {
    players: Players,
    start: NodeId,
    kinds: NodeMap<NodeKind>,
    /// The index of each node's first move. One extra entry at the end holds the total number of moves.
    first_move: Vec<u32>,
    tails: Vec<NodeId>,
    heads: Vec<NodeId>,
    /// The table of costs, with one column for each player.
    costs: [Vec<Cost>; Player::MAX],
    /// For each move, the index of its row in `costs`. This list is empty if the moves do not share rows. In that case,
    /// move number i uses row number i.
    ///
    /// A game on a map of tiles can have millions of moves but only a few different costs. Sharing rows then saves most
    /// of the memory.
    cost_rows: Vec<CostRow>,
}

impl Graph {
    pub fn players(&self) -> Players {
        self.players
    }

    pub fn start(&self) -> NodeId {
        self.start
    }

    pub fn node_count(&self) -> usize {
        self.kinds.len()
    }

    pub fn move_count(&self) -> usize {
        self.heads.len()
    }

    /// Returns the number of nodes plus the number of moves. The solver's size limit is measured in this way.
    pub fn size(&self) -> usize {
        self.node_count() + self.move_count()
    }

    pub fn nodes(&self) -> impl DoubleEndedIterator<Item = NodeId> + ExactSizeIterator + Clone + use<> {
        (0..self.node_count()).map(NodeId::new)
    }

    pub fn all_moves(&self) -> impl ExactSizeIterator<Item = MoveId> + Clone + use<> {
        (0..self.move_count()).map(MoveId::new)
    }

    pub fn moves(&self, node: NodeId) -> impl DoubleEndedIterator<Item = MoveId> + ExactSizeIterator + Clone + use<> {
        self.move_range(node).map(MoveId::new)
    }

    pub fn move_range(&self, node: NodeId) -> std::ops::Range<usize> {
        self.first_move[node.index()] as usize..self.first_move[node.index() + 1] as usize
    }

    pub fn kind(&self, node: NodeId) -> NodeKind {
        self.kinds[node]
    }

    pub fn owner(&self, node: NodeId) -> Player {
        self.kinds[node].owner
    }

    pub fn is_target(&self, node: NodeId, player: Player) -> bool {
        self.kinds[node].target[player]
    }

    /// Returns whether the player chooses a move at this node that can affect her cost. This is true if she owns the
    /// node, at least one move leaves the node, and the node is not her target.
    pub fn decides(&self, node: NodeId, player: Player) -> bool {
        self.owner(node) == player && !self.is_target(node, player) && self.moves(node).len() > 0
    }

    /// Returns whether the player owns this node and has at least two moves there. The node may be her target.
    pub fn has_choice(&self, node: NodeId, player: Player) -> bool {
        self.owner(node) == player && self.moves(node).len() > 1
    }

    /// Returns a move's index among the moves of its tail node. The first move out of a node has index 0.
    pub fn index_at_tail(&self, mv: MoveId) -> usize {
        mv.index() - self.move_range(self.tail(mv)).start
    }

    /// Returns the node that a move leaves.
    pub fn tail(&self, mv: MoveId) -> NodeId {
        self.tails[mv.index()]
    }

    /// Returns the node that a move enters.
    pub fn head(&self, mv: MoveId) -> NodeId {
        self.heads[mv.index()]
    }

    pub fn cost(&self, mv: MoveId, player: Player) -> Cost {
        self.costs[player.index()][self.cost_row(mv).map_or(mv.index(), CostRow::index)]
    }

    /// Returns a move's row in the table of costs, if the moves share rows.
    pub fn cost_row(&self, mv: MoveId) -> Option<CostRow> {
        self.cost_rows.get(mv.index()).copied()
    }

    /// Returns each move's row in the table of costs, and the player's column of that table. Returns `None` if the
    /// moves do not share rows.
    pub fn shared_costs(&self, player: Player) -> Option<(&[CostRow], &[Cost])> {
        (!self.cost_rows.is_empty()).then(|| (&*self.cost_rows, &*self.costs[player.index()]))
    }

    /// Returns a petgraph graph that has all the nodes and the given `moves`. The nodes keep their indices.
    pub fn to_petgraph<W>(&self, moves: impl Iterator<Item = MoveId>, weight: impl Fn(MoveId) -> W) -> DiGraph<(), W> {
        let mut links = DiGraph::new();
        let nodes: NodeMap<_> = self.nodes().map(|_| links.add_node(())).collect();
        links.extend_with_edges(moves.map(|mv| (nodes[self.tail(mv)], nodes[self.head(mv)], weight(mv))));
        links
    }

    /// Returns whether the player's cost depends only on which target she reaches. The research paper behind this
    /// program calls such a game *target-weighted*.
    ///
    /// Two conditions must hold. A move is free unless it enters one of her targets. All the moves into the same target
    /// cost the same.
    pub fn is_target_weighted(&self, player: Player) -> bool {
        let mut weights = NodeMap::filled(self.node_count(), None);
        self.all_moves().all(|mv| {
            let (head, cost) = (self.head(mv), self.cost(mv, player));
            if self.is_target(head, player) { *weights[head].get_or_insert(cost) == cost } else { cost == Cost::ZERO }
        })
    }
}

/// Builds a graph one node at a time. Add a node, then all the moves out of that node, and then the next node.
#[derive(Default)]
pub(crate) struct GraphBuilder {
    kinds: NodeMap<NodeKind>,
    first_move: Vec<u32>,
    tails: Vec<NodeId>,
    heads: Vec<NodeId>,
    costs: [Vec<Cost>; Player::MAX],
    cost_rows: Vec<CostRow>,
}

impl GraphBuilder {
    pub fn with_capacity(moves: usize, players: Players) -> Self {
        Self {
            tails: Vec::with_capacity(moves),
            heads: Vec::with_capacity(moves),
            costs: Player::ALL.map(|player| Vec::with_capacity(if players.contains(player) { moves } else { 0 })),
            ..Self::default()
        }
    }

    pub fn add_node(&mut self, kind: NodeKind) -> NodeId {
        self.first_move.push(to_u32(self.heads.len()));
        self.kinds.push(kind)
    }

    /// Adds a move out of the node that was added last. The node `head` may be added later.
    pub fn add_move(&mut self, head: NodeId, cost: impl Fn(Player) -> Cost) -> MoveId {
        self.add_cost_row(cost);
        self.add_ends(head)
    }

    /// Adds a row to the table of costs, and returns its index for use with [`Self::add_move_sharing`].
    ///
    /// Add at least one node before calling this, because the first node tells the builder which players the game has.
    pub fn add_cost_row(&mut self, cost: impl Fn(Player) -> Cost) -> CostRow {
        let row = CostRow(to_u32(self.costs[Player::ONE.index()].len()));
        for player in self.kinds[NodeId::FIRST].target.players() {
            self.costs[player.index()].push(cost(player));
        }
        row
    }

    /// Adds a move that shares its row of costs with other moves. Do not mix this method with `add_move` in one graph.
    pub fn add_move_sharing(&mut self, head: NodeId, costs: CostRow) -> MoveId {
        self.cost_rows.push(costs);
        self.add_ends(head)
    }

    fn add_ends(&mut self, head: NodeId) -> MoveId {
        self.tails.push(NodeId::new(self.kinds.len() - 1));
        self.heads.push(head);
        MoveId::new(self.heads.len() - 1)
    }

    /// Returns the graph, without checking whether its costs could overflow. The method `finish` returns the graph and
    /// also makes that check.
    pub(in crate::game) fn into_graph(mut self, start: NodeId) -> Graph {
        self.first_move.push(to_u32(self.heads.len()));
        let Self { mut kinds, mut first_move, mut tails, mut heads, mut costs, mut cost_rows } = self;
        assert!(cost_rows.is_empty() || cost_rows.len() == heads.len(), "either all moves share their costs, or none");
        // Free the unused capacity. Up to half of each `Vec` can be unused, and that part still counts if the operating
        // system limits the process's memory.
        kinds.shrink_to_fit();
        first_move.shrink_to_fit();
        tails.shrink_to_fit();
        heads.shrink_to_fit();
        costs.iter_mut().for_each(Vec::shrink_to_fit);
        cost_rows.shrink_to_fit();
        Graph { players: kinds[start].target.players(), start, kinds, first_move, tails, heads, costs, cost_rows }
    }
}

/// The moves that the user has *pinned*. Each entry says that a strategy must choose this move at this node. The keys
/// are nodes of the arena itself, and not of a graph that the solver has built from it.
pub(crate) type Pins = FxHashMap<NodeId, MoveId>;
