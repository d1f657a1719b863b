//! Lets the user browse a product that is too large to build, a few nodes at a time. The explorer calls this module.
//!
//! The product is a graph whose nodes are (node, amount paid, best alternative). The minmax value of such a node is the
//! lowest regret that the player can guarantee from there. The stage is the graph of the plays that survived the
//! earlier ranks.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::focus::Focus;
use super::study::StudyAtStep;
use crate::game::traversal::Routes;
use crate::game::{Cost, MoveId, NodeMap, Player};
use crate::solve::{Control, Limit, Position, Product, SMALL};

/// The maximum number of nodes in an excerpt that get a value. Each value needs a search of its own.
const MOST_VALUES: usize = 12;

/// A small part of a product: one node, called the root, and its successors.
pub(crate) struct Browsed {
    /// The stage's moves from the start to the root.
    pub history: Vec<MoveId>,
    /// The root and its successors.
    pub product: Product,
    /// The exact minmax value of each node, or `None` if `find_values` has not computed it.
    pub values: NodeMap<Option<Cost>>,
    /// The rank and the player that `known` belongs to.
    side: (usize, Player),
    /// The values computed so far, including those for earlier excerpts of the same product.
    known: FxHashMap<Position, Cost>,
}

/// Returns whether the stage is so small that computing the values causes no noticeable delay.
pub(crate) fn is_quick_to_browse(study: StudyAtStep) -> bool {
    study.view.graph().size() <= SMALL
}

/// Returns the stage's moves on a shortest path from the start to the node in `focus`.
///
/// The path never continues past one of the player's targets. Returns `None` if there is no such path.
pub(crate) fn way_in_stage(StudyAtStep { view, .. }: StudyAtStep, focus: Focus) -> Option<Vec<MoveId>> {
    let routes = Routes::within(view.graph(), |node| !view.is_target(node));
    let copy = focus.copy.into_iter().chain(view.stage.copies(focus.node)).find(|&copy| routes.reaches(copy))?;
    Some(routes.to(view.graph(), copy))
}

impl Browsed {
    /// Builds the excerpt whose root is reached by `history`. Reuses the values of `earlier` if that excerpt is for the
    /// same rank and player.
    pub fn new(study: StudyAtStep, history: Vec<MoveId>, earlier: Option<Self>) -> Self {
        let (view, side) = (study.view, (study.rank, study.view.player));
        let product = view.product_at(Position::after_all(view, &history));
        let known = earlier.filter(|earlier| earlier.side == side).map(|earlier| earlier.known).unwrap_or_default();
        Self { history, values: NodeMap::filled(product.node_count(), None), product, side, known }
    }

    /// Computes the minmax values of the first `MOST_VALUES` nodes.
    pub fn find_values(&mut self, study: StudyAtStep, control: &Control) -> Result<(), Limit> {
        control.begin("finding the minmax values in view");
        for (node, position) in self.product.nodes().map(|node| (node, self.product.position(node))).take(MOST_VALUES) {
            self.values[node] = Some(match self.known.entry(position) {
                Entry::Occupied(known) => *known.get(),
                Entry::Vacant(unknown) => *unknown.insert(study.view.minmax(position, control)?),
            });
        }
        Ok(())
    }
}
