//! Lets the user browse a product that is too large to build, a few nodes at a time. The explorer calls this module.
//!
//! The product is a graph whose nodes are (node, amount paid, best alternative). The minmax value of such a node is the
//! lowest regret that the player can guarantee from there. The stage is the graph of the plays that survived the
//! earlier ranks.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::focus::Focus;
use super::study::StudyAtStep;
use crate::game::traversal::ShortestPaths;
use crate::game::{Cost, MoveId, NodeMap, Player};
use crate::solve::{Control, Limit, Position, Product, SMALL_SIZE};

/// The maximum number of nodes in an excerpt that get a value. Each value needs a search of its own.
const MAX_VALUES: usize = 12;

/// A small part of a product: one node, called the root, and its successors.
pub(crate) struct ProductExcerpt {
    /// The stage's moves from the start to the root.
    pub history: Vec<MoveId>,
    /// The root and its successors.
    pub product: Product,
    /// The exact minmax value of each node, or `None` if `find_values` has not computed it.
    pub values: NodeMap<Option<Cost>>,
    /// The rank and the player that `known` belongs to.
    rank_and_player: (usize, Player),
    /// The values computed so far, including those for earlier excerpts of the same product.
    known: FxHashMap<Position, Cost>,
}

/// Returns whether the stage is so small that computing the values causes no noticeable delay.
pub(crate) fn is_quick_to_browse(study: StudyAtStep) -> bool {
    study.view.graph().size() <= SMALL_SIZE
}

/// Returns the stage's moves on a shortest path from the start to the node in `focus`.
///
/// The path never continues past one of the player's targets. Returns `None` if there is no such path.
pub(crate) fn shortest_history_to(StudyAtStep { view, .. }: StudyAtStep, focus: Focus) -> Option<Vec<MoveId>> {
    let routes = ShortestPaths::within(view.graph(), |node| !view.is_target(node));
    let copy = focus.copy.into_iter().chain(view.stage.copies(focus.node)).find(|&copy| routes.reaches(copy))?;
    Some(routes.path_to(view.graph(), copy))
}

impl ProductExcerpt {
    /// Builds the excerpt whose root is reached by `history`. Reuses the values of `earlier` if that excerpt is for the
    /// same rank and player.
    pub fn new(study: StudyAtStep, history: Vec<MoveId>, earlier: Option<Self>) -> Self {
        let (view, side) = (study.view, (study.rank, study.view.player));
        let product = view.product_at(Position::after_all(view, &history));
        let known =
            earlier.filter(|earlier| earlier.rank_and_player == side).map(|earlier| earlier.known).unwrap_or_default();
        Self { history, values: NodeMap::filled(product.node_count(), None), product, rank_and_player: side, known }
    }

    /// Computes the minmax values of the first `MAX_VALUES` nodes.
    pub fn find_values(&mut self, study: StudyAtStep, control: &Control) -> Result<(), Limit> {
        control.begin_task("finding the minmax values in view");
        for (node, position) in self.product.nodes().map(|node| (node, self.product.position(node))).take(MAX_VALUES) {
            self.values[node] = Some(match self.known.entry(position) {
                Entry::Occupied(known) => *known.get(),
                Entry::Vacant(unknown) => *unknown.insert(study.view.minmax(position, control)?),
            });
        }
        Ok(())
    }
}
