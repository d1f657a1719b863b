//! Defines `Arena`, a game in which the players take turns moving through a graph.
//!
//! A *move* is an edge of the graph, and a *play* is a path from the start node. A player stops paying for moves when
//! the play reaches one of her *target* nodes.
//!
//! The solver works on a `Graph`, which has only indices and integer costs. An arena adds what the user sees: the names
//! of nodes and moves, the units of the numbers, and the positions for drawing.

use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::graphs::graph::Graph;
use super::graphs::ids::{MoveId, NodeId};
use super::graphs::labels::Labels;
use super::info::GameInfo;
use super::maps::geometry::Geometry;
use super::maps::map_names::MapNames;
use super::maps::tile_map::MapDirection;
use super::numbers::number::Number;
use super::numbers::scale::{Scale, Sense};
use super::players::per_player::PerPlayer;
use super::players::player::{Player, Players};

/// The names of an arena's nodes and the labels of its moves.
#[derive(Clone, Debug)]
pub(crate) struct ArenaNames {
    pub nodes: NodeNames,
    pub labels: Labels,
}

/// The names of an arena's nodes.
#[derive(Clone, Debug)]
pub(crate) enum NodeNames {
    /// The names are stored in a list, in the order of the nodes.
    Listed(IndexSet<Box<str>, FxBuildHasher>),
    /// The players walk on a map of tiles. Each name is generated from the players' positions when it is needed.
    Map(MapNames),
}

/// A graph on which the players take turns. Each player pays for every move until she reaches one of her targets.
///
/// Every player sees every move, and may choose differently at each visit to a node. So an arena is not suitable for a
/// decision against an unknown fact, such as tomorrow's weather. Use a matrix game for that.
///
/// Cloning is cheap. The methods can panic if they are given a node or a move of a different arena.
#[derive(Clone, Debug)]
pub struct Arena {
    pub(crate) info: GameInfo,
    pub(crate) graph: Arc<Graph>,
    pub(crate) names: Arc<ArenaNames>,
    /// Converts the graph's integer costs back to the numbers in the game's file.
    pub(crate) scale: Scale,
    /// Where the nodes are drawn, if the game's file says so.
    pub(crate) geometry: Geometry,
}

impl Arena {
    /// Returns the node at which every play begins.
    pub fn start(&self) -> NodeId {
        self.graph.start()
    }

    /// Returns all the nodes, in the order of the file.
    pub fn nodes(&self) -> impl ExactSizeIterator<Item = NodeId> + use<> {
        self.graph.nodes()
    }

    /// Returns the node that has this name, if there is one.
    pub fn node(&self, name: &str) -> Option<NodeId> {
        match &self.names.nodes {
            NodeNames::Listed(names) => names.get_index_of(name).map(NodeId::new),
            NodeNames::Map(names) => names.node(name),
        }
    }

    /// Returns a node's name, as the file gives it.
    pub fn node_name(&self, node: NodeId) -> &str {
        match &self.names.nodes {
            NodeNames::Listed(names) => &names[node.index()],
            NodeNames::Map(names) => names.name(node),
        }
    }

    /// Returns the player who chooses the move at a node.
    pub fn owner(&self, node: NodeId) -> Player {
        self.graph.owner(node)
    }

    /// Returns whether a node is one of the player's targets, where she stops paying.
    pub fn is_target(&self, node: NodeId, player: Player) -> bool {
        self.graph.is_target(node, player)
    }

    /// Returns whether the arena has a node that is a target for one player but not for another.
    pub(crate) fn has_unshared_targets(&self) -> bool {
        self.nodes().map(|node| self.graph.kind(node).target).any(|target| !target.is_empty() && !target.is_everyone())
    }

    /// Returns the moves out of a node, in the order of the file.
    pub fn moves(&self, node: NodeId) -> impl ExactSizeIterator<Item = MoveId> + use<> {
        self.graph.moves(node)
    }

    /// Returns the node that a move leaves, and the node that the move enters.
    pub fn ends(&self, mv: MoveId) -> (NodeId, NodeId) {
        (self.graph.tail(mv), self.graph.head(mv))
    }

    /// Returns the player who can choose this move.
    pub(crate) fn owner_of_move(&self, mv: MoveId) -> Player {
        self.owner(self.ends(mv).0)
    }

    /// Returns a move's label, if it has one.
    pub fn label(&self, mv: MoveId) -> Option<&str> {
        self.names.labels.get(mv)
    }

    /// Returns the direction of a move in a game on a map of tiles. Returns `None` if the player stays on her tile.
    ///
    /// The direction is read from the move's label. A map can have millions of moves, so it is not stored separately.
    pub(crate) fn direction(&self, mv: MoveId) -> Option<MapDirection> {
        MapDirection::ALL.into_iter().find(|step| Some(step.name()) == self.label(mv))
    }

    /// Returns what a move costs the player. In a game of payoffs, returns what the player receives for the move.
    pub fn amount(&self, mv: MoveId, player: Player) -> Number {
        if self.has_amounts(mv) { self.scale.total(player, self.graph.cost(mv, player)) } else { Number::from(0) }
    }

    pub(crate) fn players(&self) -> Players {
        self.graph.players()
    }

    pub(crate) fn amounts(&self, mv: MoveId) -> PerPlayer<Number> {
        self.players().each(|player| self.amount(mv, player))
    }

    /// Returns whether a move has costs or payoffs to show. In a game of costs, every move has costs. In a game of
    /// payoffs, only the moves that end the game have payoffs.
    pub(crate) fn has_amounts(&self, mv: MoveId) -> bool {
        self.scale.sense == Sense::Costs || self.graph.kind(self.graph.head(mv)).target.is_everyone()
    }
}
