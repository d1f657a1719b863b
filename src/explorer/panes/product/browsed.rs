//! Shows a small part of a product that is too large to build: the selected node and its successors.
//!
//! The *product* is a graph that the solver builds to find one player's regret. Each of its nodes has three parts: a
//! node of the game, the amount paid so far, and the best alternative. The *best alternative* is the lowest total that
//! the player could have paid by making a different choice earlier.
//!
//! The user *browses* a large product by selecting one node after another. A node's *value* is the lowest regret that
//! the player can guarantee from there. The values of the visible nodes are computed only when they are needed.

use super::graph::{ProductGraph, RegretWording};
use crate::explain::steps::{ProductExcerpt, StudyAtStep};
use crate::explorer::frame::ClickTarget;
use crate::explorer::graph::{DrawnMove, EdgeLook, NodeLook};
use crate::explorer::open::Explorer;
use crate::explorer::theme::Ink;
use crate::game::{MoveId, NodeId};
use crate::solve::{MoveStatus, Product};

/// The browsed part of a product. Its first node is the selected node.
pub(super) struct BrowsedScene<'a> {
    pub explorer: &'a Explorer,
    pub study: StudyAtStep<'a>,
    pub browsed: &'a ProductExcerpt,
}

impl BrowsedScene<'_> {
    /// Returns the text of a node's value, if the value has been computed.
    fn note(&self, node: NodeId) -> Option<String> {
        Some(format!(" {}", self.explorer.theme.text(&self.study.words.regret(self.browsed.values[node]?))))
    }

    fn has_values(&self) -> bool {
        self.browsed.values[NodeId::FIRST].is_some()
    }

    /// Returns the notes for the pane's footer.
    pub fn legend(&self) -> Vec<String> {
        let values = if self.has_values() { "a number is the node's value" } else { "Tab to this pane for values" };
        [values, "only this part is built"].map(String::from).into()
    }
}

impl ProductGraph for BrowsedScene<'_> {
    fn study(&self) -> StudyAtStep<'_> {
        self.study
    }

    fn product(&self) -> &Product {
        &self.browsed.product
    }

    fn node_count(&self) -> usize {
        self.browsed.product.node_count()
    }

    fn moves(&self, node: NodeId) -> &[(MoveId, NodeId)] {
        self.browsed.product.moves(node)
    }

    fn unbuilt_moves(&self, node: NodeId) -> usize {
        let (view, at) = (self.study.view, self.browsed.product.position(node).node);
        if node == NodeId::FIRST || view.is_target(at) { 0 } else { view.graph().moves(at).len() }
    }

    fn wanted_nodes(&self) -> Vec<NodeId> {
        vec![NodeId::FIRST]
    }

    fn chosen_move(&self) -> Option<MoveId> {
        self.explorer.selected_move()
    }

    fn note_width(&self, node: NodeId, _: RegretWording) -> usize {
        self.note(node).map_or(0, |note| self.explorer.theme.width(&note))
    }

    fn exported_note(&self, node: NodeId) -> String {
        self.note(node).unwrap_or_default().trim_start().to_owned()
    }

    fn node_look(&self, node: NodeId, _: RegretWording) -> NodeLook {
        NodeLook {
            ink: self.shape(node).owner.map_or(Ink::Plain, Ink::Player),
            is_selected: node == NodeId::FIRST && self.has_values(),
            is_mentioned: false,
            note: self.note(node).map(|note| (note, Ink::Strong)),
            fill: None,
            click_target: ClickTarget::ProductNode(node),
        }
    }

    fn move_look(&self, link: DrawnMove) -> EdgeLook {
        EdgeLook::for_status(MoveStatus::Survives, Some(link.mv) == self.chosen_move())
    }
}
