//! Converts between the rows of the Values pane (a table on screen) and the selected node.
//!
//! Each row is one node of a graph. The table lists one of two graphs, and the solver derives both from the *arena*,
//! which is the game's own graph:
//!
//! - The *stage* is what remains of the arena after the solver's earlier rounds have deleted some moves.
//! - The *product* is a larger graph, whose nodes also record what a player has paid. It is listed once the solver has
//!   started to build it.
//!
//! One node of the arena can appear several times in these graphs. Each appearance is a *copy* of that node.

use super::game::Explorer;
use crate::explain::steps::{Focus, ProductAtStep, focus_in_product};
use crate::game::{Game, NodeId};

/// What the Values pane lists.
#[derive(Clone, Copy)]
pub(crate) enum ValuePaneRows<'a> {
    /// The table lists the product. The `usize` is the number of nodes that are built so far.
    ///
    /// Before the product, the solver builds a simpler graph, the "graph of utility". The table also uses this variant
    /// for that graph.
    Product(ProductAtStep<'a>, usize),
    /// The table lists the stage. The `usize` is the number of nodes. Before the solver starts, the stage is the arena
    /// itself.
    Stage(usize),
}

impl ValuePaneRows<'_> {
    pub fn len(self) -> usize {
        let (Self::Product(_, count) | Self::Stage(count)) = self;
        count
    }
}

pub(crate) fn value_rows(explorer: &Explorer) -> ValuePaneRows<'_> {
    match (explorer.study(), &explorer.game) {
        (Some(study), _) => match study.product() {
            Some(shown) => ValuePaneRows::Product(shown, shown.nodes().len()),
            None => ValuePaneRows::Stage(study.view.graph().node_count()),
        },
        (None, Game::Arena(arena)) => ValuePaneRows::Stage(arena.graph.node_count()),
        (None, Game::Matrix(_)) => ValuePaneRows::Stage(0),
    }
}

/// Returns the row of the selected node. If the selection does not name a particular copy of the node, returns the row
/// of the first copy.
pub(crate) fn selected_row(explorer: &Explorer, focus: Focus) -> Option<usize> {
    let node = match (value_rows(explorer), explorer.study()) {
        (ValuePaneRows::Product(..), _) => explorer.product_node(focus),
        (ValuePaneRows::Stage(_), Some(study)) => focus.copy.or_else(|| study.view.stage.copies(focus.node).next()),
        (ValuePaneRows::Stage(_), None) => Some(focus.node),
    };
    node.map(NodeId::index)
}

/// Returns whether a row is part of the selection. Selecting a node of the arena selects the rows of all its copies.
pub(crate) fn is_row_selected(explorer: &Explorer, focus: Focus, row: usize) -> bool {
    let Some(own) = focus_of_row(explorer, row) else { return false };
    let is_shown = |node: &NodeId| own.in_product.is_some() && node.index() < value_rows(explorer).len();
    match (focus.in_product.filter(is_shown), focus.copy.filter(|_| own.copy.is_some())) {
        (Some(node), _) => own.in_product == Some(node),
        (None, Some(copy)) => own.copy == Some(copy),
        (None, None) => own.node == focus.node,
    }
}

/// Returns what to select when the user chooses a row.
pub(crate) fn focus_of_row(explorer: &Explorer, row: usize) -> Option<Focus> {
    let node = NodeId::new(row);
    match (value_rows(explorer), explorer.study()) {
        (ValuePaneRows::Product(..), _) => focus_in_product(explorer.study()?, node),
        (ValuePaneRows::Stage(_), Some(study)) => {
            Some(Focus { copy: Some(node), ..Focus::on(study.view.stage.origin(node)) })
        }
        (ValuePaneRows::Stage(_), None) => Some(Focus::on(node)),
    }
}
