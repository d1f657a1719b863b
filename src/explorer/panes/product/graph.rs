//! What a drawing needs to know about a product, whether it is built or only browsed.

use crate::draw::Shape;
use crate::explain::steps::StudyAtStep;
use crate::explorer::graph::{DrawnMove, EdgeLook, NodeLook};
use crate::export::{product_shape, without_node_name};
use crate::game::text::shorten;
use crate::game::{MoveId, NodeId};
use crate::solve::Product;

/// How a target's number is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Wording {
    /// As `regret 4`.
    Full,
    /// As `4`.
    Brief,
}

/// A product as it looks at the step on show. Its nodes are numbered breadth first, from 0.
pub(super) trait ProductGraph {
    fn study(&self) -> StudyAtStep<'_>;

    fn product(&self) -> &Product;

    /// Returns how many nodes are known at this step.
    fn node_count(&self) -> usize;

    /// Returns the moves of a node that are known at this step, each with the node that it enters.
    fn moves(&self, node: NodeId) -> &[(MoveId, NodeId)];

    /// Returns how many moves of a node are not built, and so can never be drawn.
    fn unbuilt_moves(&self, node: NodeId) -> usize;

    /// Returns the nodes that must stay in view, the most important first.
    fn wanted_nodes(&self) -> Vec<NodeId>;

    /// Returns the selected move of the arena.
    fn chosen_move(&self) -> Option<MoveId>;

    /// Returns the width to keep free after a node's name, so that nothing moves when its value appears.
    fn note_width(&self, node: NodeId, wording: Wording) -> usize;

    fn node_look(&self, node: NodeId, wording: Wording) -> NodeLook;

    fn move_look(&self, link: DrawnMove) -> EdgeLook;

    /// Returns whether a node is in the attractor, and the attractor is not hidden.
    fn has_attractor(&self) -> bool {
        false
    }

    fn nodes(&self) -> impl Iterator<Item = NodeId> {
        (0..self.node_count()).map(NodeId::new)
    }

    fn leaving(&self, from: NodeId) -> impl Iterator<Item = DrawnMove> {
        self.moves(from).iter().map(move |&(mv, to)| DrawnMove {
            from,
            mv: self.study().view.stage.move_origin(mv),
            to,
        })
    }

    fn links(&self) -> impl Iterator<Item = DrawnMove> {
        (0..self.node_count()).flat_map(|index| self.leaving(NodeId::new(index)))
    }

    /// Returns the node of the arena that a node is a copy of.
    fn origin(&self, node: NodeId) -> NodeId {
        self.study().view.stage.origin(self.product().position(node).node)
    }

    fn shape(&self, node: NodeId) -> Shape {
        let study = self.study();
        let shape = product_shape(study.words.0, study.view, self.product(), node);
        // On a map, a small picture takes the place of the node's name.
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
