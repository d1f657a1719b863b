//! The nameless graph that the solvers work on, with each node's moves stored side by side.

#[cfg(feature = "explorer")]
use petgraph::graph::DiGraph;
use rustc_hash::FxHashMap;

use super::cost::Cost;
use super::ids::{MoveId, NodeId, NodeMap, compact};
use super::player::{Player, PlayerSet, Players};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct NodeKind {
    pub owner: Player,
    pub target: PlayerSet,
}

/// A row in a graph's table of costs. The moves that share it cost each player the same.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct CostRow(u32);

impl CostRow {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Graph {
    players: Players,
    start: NodeId,
    kinds: NodeMap<NodeKind>,
    /// Where each node's moves begin, and last where they all end.
    first_move: Vec<u32>,
    tails: Vec<NodeId>,
    heads: Vec<NodeId>,
    /// The table of costs, with one column for each player.
    costs: [Vec<Cost>; Player::MOST],
    /// Each move's row in `costs`, if moves share rows. A map has millions of moves and only a few different costs, so
    /// this saves most of its memory. Otherwise the list is empty, and the table has one row for each move.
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

    /// Nodes plus moves: the measure that size limits use.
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

    /// Whether the player is to move here with something still at stake.
    pub fn decides(&self, node: NodeId, player: Player) -> bool {
        self.owner(node) == player && !self.is_target(node, player) && self.moves(node).len() > 0
    }

    /// Whether the player's strategies can differ here, even if nothing is at stake any more.
    pub fn has_choice(&self, node: NodeId, player: Player) -> bool {
        self.owner(node) == player && self.moves(node).len() > 1
    }

    /// Returns a move's place among the moves of the node that it leaves, counted from 0.
    pub fn place_at_tail(&self, mv: MoveId) -> usize {
        mv.index() - self.move_range(self.tail(mv)).start
    }

    pub fn tail(&self, mv: MoveId) -> NodeId {
        self.tails[mv.index()]
    }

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

    /// Every node and some of the moves, for petgraph's algorithms.
    #[cfg(feature = "explorer")]
    pub fn links<W>(&self, moves: impl Iterator<Item = MoveId>, weight: impl Fn(MoveId) -> W) -> DiGraph<(), W> {
        let mut links = DiGraph::new();
        let nodes: NodeMap<_> = self.nodes().map(|_| links.add_node(())).collect();
        links.extend_with_edges(moves.map(|mv| (nodes[self.tail(mv)], nodes[self.head(mv)], weight(mv))));
        links
    }

    /// The paper's target-weighted arenas: only the last move costs, and the same for every way into a target.
    pub fn is_target_weighted(&self, player: Player) -> bool {
        let mut weights = NodeMap::filled(self.node_count(), None);
        self.all_moves().all(|mv| {
            let (head, cost) = (self.head(mv), self.cost(mv, player));
            if self.is_target(head, player) { *weights[head].get_or_insert(cost) == cost } else { cost == Cost::ZERO }
        })
    }
}

/// Builds a graph node by node: each node is followed by its moves.
#[derive(Default)]
pub(crate) struct GraphBuilder {
    kinds: NodeMap<NodeKind>,
    first_move: Vec<u32>,
    tails: Vec<NodeId>,
    heads: Vec<NodeId>,
    costs: [Vec<Cost>; Player::MOST],
    cost_rows: Vec<CostRow>,
}

impl GraphBuilder {
    pub fn with_room_for(moves: usize, players: Players) -> Self {
        Self {
            tails: Vec::with_capacity(moves),
            heads: Vec::with_capacity(moves),
            costs: Player::ALL.map(|player| Vec::with_capacity(if players.contains(player) { moves } else { 0 })),
            ..Self::default()
        }
    }

    pub fn add_node(&mut self, kind: NodeKind) -> NodeId {
        self.first_move.push(compact(self.heads.len()));
        self.kinds.push(kind)
    }

    /// Adds a move out of the latest node. Its head may be added later.
    pub fn add_move(&mut self, head: NodeId, cost: impl Fn(Player) -> Cost) -> MoveId {
        self.add_cost_row(cost);
        self.add_ends(head)
    }

    /// Adds a row to the table of costs, for [`Self::add_move_sharing`]. The first node must have been added.
    pub fn add_cost_row(&mut self, cost: impl Fn(Player) -> Cost) -> CostRow {
        let row = CostRow(compact(self.costs[Player::ONE.index()].len()));
        for player in self.kinds[NodeId::FIRST].target.players() {
            self.costs[player.index()].push(cost(player));
        }
        row
    }

    /// Adds a move that shares its costs with other moves. Either all of a graph's moves are added this way, or none.
    pub fn add_move_sharing(&mut self, head: NodeId, costs: CostRow) -> MoveId {
        self.cost_rows.push(costs);
        self.add_ends(head)
    }

    fn add_ends(&mut self, head: NodeId) -> MoveId {
        self.tails.push(NodeId::new(self.kinds.len() - 1));
        self.heads.push(head);
        MoveId::new(self.heads.len() - 1)
    }

    /// The costs are not checked yet.
    pub(super) fn into_graph(mut self, start: NodeId) -> Graph {
        self.first_move.push(compact(self.heads.len()));
        let Self { mut kinds, mut first_move, mut tails, mut heads, mut costs, mut cost_rows } = self;
        assert!(cost_rows.is_empty() || cost_rows.len() == heads.len(), "either all moves share their costs, or none");
        // Up to half of a list that grew by doubling is unused, and a limit on the address space counts that half too.
        kinds.shrink_to_fit();
        first_move.shrink_to_fit();
        tails.shrink_to_fit();
        heads.shrink_to_fit();
        costs.iter_mut().for_each(Vec::shrink_to_fit);
        cost_rows.shrink_to_fit();
        Graph { players: kinds[start].target.players(), start, kinds, first_move, tails, heads, costs, cost_rows }
    }
}

/// The moves that a person insists on, by the arena's node.
pub(crate) type Pins = FxHashMap<NodeId, MoveId>;
