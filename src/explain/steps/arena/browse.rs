//! Lets the user browse a product that is too large to build, a few nodes at a time. The explorer calls this module.
//!
//! The solver works in rounds, called *ranks*. Each rank finds every player's regret, and then deletes the strategies
//! with a higher regret. A *stage* is the graph of the paths that are still possible. It can contain several copies of
//! one node of the game.
//!
//! The *product* is a larger graph that is built from a stage, for one player. Each of its nodes has three parts: a
//! node of the stage, the amount paid so far, and the best alternative. The best alternative is the lowest total that
//! the player could have paid by changing one earlier move.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::focus::Focus;
use super::study::StudyAtStep;
use crate::game::traversal::ShortestPaths;
use crate::game::{Cost, MoveId, NodeMap, Player};
use crate::solve::{Control, Limit, Position, Product, SMALL_SIZE};

/// The largest number of nodes whose values are computed at one time. The *value* of a node is the lowest regret that
/// the player can guarantee from there. Each value needs a separate search.
const MAX_VALUES: usize = 12;

/// A small part of a product: one node, called the root, and its successors.
pub(crate) struct ProductExcerpt {
    /// The path from the start to the root, as moves of the stage.
    pub history: Vec<MoveId>,
    /// The root and its successors.
    pub product: Product,
    /// The value of each node, or `None` if `find_values` has not computed it.
    pub values: NodeMap<Option<Cost>>,
    /// The rank and the player that the values in `known` were computed for. They are not valid for any other rank or
    /// player.
    rank_and_player: (usize, Player),
    /// A cache of all values computed so far. It is passed on from one excerpt to the next.
    known: FxHashMap<Position, Cost>,
}

/// Returns whether the stage is small enough to compute the values without a noticeable delay.
pub(crate) fn is_quick_to_browse(study: StudyAtStep) -> bool {
    study.view.graph().size() <= SMALL_SIZE
}

/// Returns a shortest path in the stage from the start to the node in `focus`. Returns `None` if there is no path.
///
/// The path cannot go through a target, because the player has finished the game there.
pub(crate) fn shortest_history_to(StudyAtStep { view, .. }: StudyAtStep, focus: Focus) -> Option<Vec<MoveId>> {
    let routes = ShortestPaths::within(view.graph(), |node| !view.is_target(node));
    let copy = focus.copy.into_iter().chain(view.stage.copies(focus.node)).find(|&copy| routes.reaches(copy))?;
    Some(routes.path_to(view.graph(), copy))
}

impl ProductExcerpt {
    /// Builds the excerpt for the node at the end of `history`.
    ///
    /// The parameter `earlier` is the previous excerpt. Its values are reused if it has the same rank and player.
    pub fn new(study: StudyAtStep, history: Vec<MoveId>, earlier: Option<Self>) -> Self {
        let (view, rank_and_player) = (study.view, (study.rank, study.view.player));
        let product = view.product_at(Position::after_all(view, &history));
        let known = earlier
            .filter(|earlier| earlier.rank_and_player == rank_and_player)
            .map(|earlier| earlier.known)
            .unwrap_or_default();
        Self { history, values: NodeMap::filled(product.node_count(), None), product, rank_and_player, known }
    }

    /// Computes the values of the first `MAX_VALUES` nodes.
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
