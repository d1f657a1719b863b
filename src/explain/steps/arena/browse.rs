//! A product that is too large to build, browsed a few nodes at a time with exact values.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::focus::Focus;
use super::study::StudyAtStep;
use crate::game::order::Routes;
use crate::game::{Cost, MoveId, NodeMap, Player};
use crate::solve::{Control, Limit, Position, Product, SMALL};

/// The most nodes in view that get a value, since each takes a search.
const MOST_VALUES: usize = 12;

pub(crate) struct Browsed {
    /// The stage's moves from the start to the root.
    pub history: Vec<MoveId>,
    /// The root and its successors.
    pub product: Product,
    /// Minmax values, where they have been asked for.
    pub values: NodeMap<Option<Cost>>,
    /// The rank and the player that `known` belongs to.
    side: (usize, Player),
    known: FxHashMap<Position, Cost>,
}

pub(crate) fn is_quick_to_browse(study: StudyAtStep) -> bool {
    study.view.graph().size() <= SMALL
}

/// The stage's moves on a shortest way to a node, before her arrival.
pub(crate) fn way_in_stage(StudyAtStep { view, .. }: StudyAtStep, focus: Focus) -> Option<Vec<MoveId>> {
    let routes = Routes::within(view.graph(), |node| !view.is_target(node));
    let copy = focus.copy.into_iter().chain(view.stage.copies(focus.node)).find(|&copy| routes.reaches(copy))?;
    Some(routes.to(view.graph(), copy))
}

impl Browsed {
    /// Keeps the values that an earlier part of the same product has found.
    pub fn new(study: StudyAtStep, history: Vec<MoveId>, earlier: Option<Self>) -> Self {
        let (view, side) = (study.view, (study.rank, study.view.player));
        let product = view.product_at(Position::after_all(view, &history));
        let known = earlier.filter(|earlier| earlier.side == side).map(|earlier| earlier.known).unwrap_or_default();
        Self { history, values: NodeMap::filled(product.node_count(), None), product, side, known }
    }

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
