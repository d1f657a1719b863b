//! Defines the interface through which a product is drawn.
//!
//! The *product* is a graph that the solver builds to find one player's regret. Each of its nodes has three parts: a
//! node of the game, the amount paid so far, and the best alternative. The *best alternative* is the lowest total that
//! the player could have paid by making a different choice earlier.
//!
//! The user watches the solver's work one *step* at a time. The product grows from step to step.
//!
//! The `scene` module implements the interface for an ordinary product. The `browsed` module implements it for a
//! product that is too large to build completely.

use crate::draw::Shape;
use crate::explain::steps::StudyAtStep;
use crate::explorer::graph::{DrawnMove, EdgeLook, NodeLook};
use crate::export::{product_shape, without_node_name};
use crate::game::text::shorten;
use crate::game::{MoveId, NodeId};
use crate::solve::Product;

/// How to write the regret at a target, which is a node where the player stops paying.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum RegretWording {
    /// With a word, as in `regret 4`.
    Full,
    /// As only the number, as in `4`.
    Brief,
}

/// A product as it looks at the step on screen. Its nodes are numbered from 0, in breadth-first order.
pub(super) trait ProductGraph {
    /// Returns the *study* that this product belongs to. A study is the solver's calculation of one player's regret.
    fn study(&self) -> StudyAtStep<'_>;

    /// Returns the underlying product. It may include nodes that only a later step shows.
    fn product(&self) -> &Product;

    /// Returns how many nodes are known at this step.
    fn node_count(&self) -> usize;

    /// Returns a node's moves that are known at this step, each with the node that it leads to.
    fn moves(&self, node: NodeId) -> &[(MoveId, NodeId)];

    /// Returns how many of a node's moves are missing from `product`, and so cannot be drawn. This is always 0 unless
    /// the product is too large to build completely.
    fn unbuilt_moves(&self, node: NodeId) -> usize;

    /// Returns the nodes that should be visible, with the most important first.
    fn wanted_nodes(&self) -> Vec<NodeId>;

    /// Returns the move of the game that the user has selected.
    fn chosen_move(&self) -> Option<MoveId>;

    /// Returns the width to reserve after a node's name, so that the layout does not change when the node's value
    /// appears.
    fn note_width(&self, node: NodeId, wording: RegretWording) -> usize;

    fn node_look(&self, node: NodeId, wording: RegretWording) -> NodeLook;

    /// Returns the text after a node's name in an exported picture.
    ///
    /// On screen, this text marks a new node with `+`. The exported text has no `+`. Instead, the picture gives a
    /// darker background to the nodes that have just joined the attractor.
    fn exported_note(&self, node: NodeId) -> String;

    fn move_look(&self, link: DrawnMove) -> EdgeLook;

    /// Returns whether the attractor is shown and has at least one node.
    ///
    /// The solver tries a limit K on the regret. The *attractor* is the set of nodes from which the player can keep the
    /// regret at K or less.
    fn has_attractor(&self) -> bool {
        false
    }

    fn nodes(&self) -> impl Iterator<Item = NodeId> {
        (0..self.node_count()).map(NodeId::new)
    }

    /// Returns the moves that leave `from` and are known at this step.
    ///
    /// Each move of the product comes from a move of the game. The field `mv` of a result is the ID of that move of the
    /// game.
    fn leaving(&self, from: NodeId) -> impl Iterator<Item = DrawnMove> {
        self.moves(from).iter().map(move |&(mv, to)| DrawnMove {
            from,
            mv: self.study().view.stage.move_origin(mv),
            to,
        })
    }

    /// Returns all the known moves, ordered by the node that they leave.
    fn links(&self) -> impl Iterator<Item = DrawnMove> {
        (0..self.node_count()).flat_map(|index| self.leaving(NodeId::new(index)))
    }

    /// Takes a node of the product, and returns the node of the game that it comes from.
    fn origin(&self, node: NodeId) -> NodeId {
        self.study().view.stage.origin(self.product().position(node).node)
    }

    fn shape(&self, node: NodeId) -> Shape {
        let study = self.study();
        let shape = product_shape(study.words.0, study.view, self.product(), node);
        // If the game is played on a map of tiles, a small picture of the map replaces the node's name.
        if study.words.is_map() {
            without_node_name(shape, study.words, study.view, self.product(), node)
        } else {
            shape
        }
    }

    fn label(&self, link: DrawnMove) -> String {
        self.study().words.label(link.mv).map(|label| shorten(&label, 12)).unwrap_or_default()
    }
}
