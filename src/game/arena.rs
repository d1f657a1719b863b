//! A game graph with its names and its scale.

use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::about::About;
use super::geometry::Geometry;
use super::graph::Graph;
use super::ids::{MoveId, NodeId};
use super::labels::Labels;
use super::map_names::MapNames;
use super::number::Number;
use super::per_player::PerPlayer;
use super::player::{Player, Players};
use super::scale::{Scale, Sense};

#[derive(Clone, Debug)]
pub(crate) struct Names {
    pub nodes: NodeNames,
    pub labels: Labels,
}

/// The names of an arena's nodes.
#[derive(Clone, Debug)]
pub(crate) enum NodeNames {
    /// In the order of the nodes.
    Listed(IndexSet<Box<str>, FxBuildHasher>),
    OfMap(MapNames),
}

/// A graph on which the players take turns, each paying for the moves made until she reaches one of her targets.
///
/// A player sees every move and chooses freely each time. A world that is fixed but unknown is a matrix against nature.
///
/// Cloning is cheap. Methods panic if they are given a node or a move of another, larger arena.
#[derive(Clone, Debug)]
pub struct Arena {
    pub(crate) about: About,
    pub(crate) graph: Arc<Graph>,
    pub(crate) names: Arc<Names>,
    pub(crate) scale: Scale,
    pub(crate) geometry: Geometry,
}

impl Arena {
    /// Where a history from the start ends.
    #[cfg(feature = "explorer")]
    pub(crate) fn node_after(&self, history: &[MoveId]) -> NodeId {
        history.last().map_or(self.start(), |&mv| self.ends(mv).1)
    }

    /// Where every play begins.
    pub fn start(&self) -> NodeId {
        self.graph.start()
    }

    /// All nodes, in the order of the file.
    pub fn nodes(&self) -> impl ExactSizeIterator<Item = NodeId> + use<> {
        self.graph.nodes()
    }

    /// The node of this name.
    pub fn node(&self, name: &str) -> Option<NodeId> {
        match &self.names.nodes {
            NodeNames::Listed(names) => names.get_index_of(name).map(NodeId::new),
            NodeNames::OfMap(names) => names.node(name),
        }
    }

    /// A node's name, as the file gives it.
    pub fn node_name(&self, node: NodeId) -> &str {
        match &self.names.nodes {
            NodeNames::Listed(names) => &names[node.index()],
            NodeNames::OfMap(names) => names.name(node),
        }
    }

    /// Who moves at a node.
    pub fn owner(&self, node: NodeId) -> Player {
        self.graph.owner(node)
    }

    /// Whether a player stops paying at this node.
    pub fn is_target(&self, node: NodeId, player: Player) -> bool {
        self.graph.is_target(node, player)
    }

    /// Returns whether some target is not that of every player.
    pub(crate) fn has_own_targets(&self) -> bool {
        self.nodes().map(|node| self.graph.kind(node).target).any(|target| !target.is_empty() && !target.is_everyone())
    }

    /// The moves out of a node, in the order of the file.
    pub fn moves(&self, node: NodeId) -> impl ExactSizeIterator<Item = MoveId> + use<> {
        self.graph.moves(node)
    }

    /// The node that a move leaves, and the node that it enters.
    pub fn ends(&self, mv: MoveId) -> (NodeId, NodeId) {
        (self.graph.tail(mv), self.graph.head(mv))
    }

    /// A move's label, if it has one.
    pub fn label(&self, mv: MoveId) -> Option<&str> {
        self.names.labels.get(mv)
    }

    /// What a move costs a player; in a game of payoffs, what it pays her.
    pub fn amount(&self, mv: MoveId, player: Player) -> Number {
        if self.has_amounts(mv) { self.scale.total(player, self.graph.cost(mv, player)) } else { Number::from(0) }
    }

    pub(crate) fn players(&self) -> Players {
        self.graph.players()
    }

    pub(crate) fn amounts(&self, mv: MoveId) -> PerPlayer<Number> {
        self.players().each(|player| self.amount(mv, player))
    }

    /// In a game of payoffs only the moves that end it carry numbers.
    pub(crate) fn has_amounts(&self, mv: MoveId) -> bool {
        self.scale.sense == Sense::Costs || self.graph.kind(self.graph.head(mv)).target.is_everyone()
    }
}
