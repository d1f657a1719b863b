//! The nameless graph that the solvers work on, with each node's moves stored side by side.

use petgraph::graph::DiGraph;
use rustc_hash::FxHashMap;

use super::cost::Cost;
use super::ids::{MoveId, NodeId, NodeMap, compact};
use super::player::{PerPlayer, Player};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct NodeKind {
    pub owner: Player,
    pub target: PerPlayer<bool>,
}

/// A graph's costs could add up past [`Cost::MOST`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Overflow {
    /// The move that took the sum over.
    pub at: MoveId,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Graph {
    start: NodeId,
    kinds: NodeMap<NodeKind>,
    /// Where each node's moves begin, and last where they all end.
    first_move: Vec<u32>,
    tails: Vec<NodeId>,
    heads: Vec<NodeId>,
    costs: PerPlayer<Vec<Cost>>,
}

impl Graph {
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

    pub fn tail(&self, mv: MoveId) -> NodeId {
        self.tails[mv.index()]
    }

    pub fn head(&self, mv: MoveId) -> NodeId {
        self.heads[mv.index()]
    }

    pub fn cost(&self, mv: MoveId, player: Player) -> Cost {
        self.costs[player][mv.index()]
    }

    /// Every node and some of the moves, for petgraph's algorithms.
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
    costs: PerPlayer<Vec<Cost>>,
}

impl GraphBuilder {
    pub fn with_room_for(moves: usize) -> Self {
        Self {
            tails: Vec::with_capacity(moves),
            heads: Vec::with_capacity(moves),
            costs: PerPlayer::from_fn(|_| Vec::with_capacity(moves)),
            ..Self::default()
        }
    }

    pub fn add_node(&mut self, kind: NodeKind) -> NodeId {
        self.first_move.push(compact(self.heads.len()));
        self.kinds.push(kind)
    }

    /// Adds a move out of the latest node. Its head may be added later.
    pub fn add_move(&mut self, head: NodeId, costs: PerPlayer<Cost>) -> MoveId {
        self.tails.push(NodeId::new(self.kinds.len() - 1));
        self.heads.push(head);
        for player in Player::BOTH {
            self.costs[player].push(costs[player]);
        }
        MoveId::new(self.heads.len() - 1)
    }

    pub fn finish(mut self, start: NodeId) -> Result<Graph, Overflow> {
        self.first_move.push(compact(self.heads.len()));
        let Self { kinds, first_move, tails, heads, costs } = self;
        let graph = Graph { start, kinds, first_move, tails, heads, costs };
        for player in Player::BOTH {
            check_dearest_path(&graph, player)?;
        }
        Ok(graph)
    }
}

/// A path without repeats leaves each node once, so the nodes' dearest moves bound every sum the solvers form.
fn check_dearest_path(graph: &Graph, player: Player) -> Result<(), Overflow> {
    let costs = &graph.costs[player];
    let dearest = costs.iter().max().and_then(|cost| cost.units()).unwrap_or(0);
    if Cost::new(dearest.saturating_mul(graph.node_count() as u64)).is_some_and(|bound| bound <= Cost::MOST) {
        return Ok(());
    }
    let mut total = Cost::ZERO;
    for at in graph.nodes().filter_map(|node| graph.moves(node).max_by_key(|&mv| graph.cost(mv, player))) {
        total = total + graph.cost(at, player);
        if total > Cost::MOST {
            return Err(Overflow { at });
        }
    }
    Ok(())
}

/// The moves that a person insists on, by the arena's node.
pub(crate) type Pins = FxHashMap<NodeId, MoveId>;
