//! A product that is too large to build, browsed a few nodes at a time with exact values.

use rustc_hash::FxHashMap;

use super::Explorer;
use crate::explain::lesson::Pane;
use crate::game::{Cost, MoveId, NodeMap, Player};
use crate::solve::arena::direct::search::least_regret;
use crate::solve::arena::method::SMALL;
use crate::solve::arena::paper::product::Product;
use crate::solve::arena::stage::order::Routes;
use crate::solve::arena::view::position::{Position, Remembers};
use crate::solve::control::Limit;

pub(crate) struct Browsed {
    /// The stage's moves from the start to the root.
    pub history: Vec<MoveId>,
    /// The root and its successors.
    pub product: Product,
    /// Minmax values, where they have been worked out.
    pub values: NodeMap<Option<Cost>>,
    /// The rank and player that these values belong to, and all found so far.
    known: ((usize, Player), FxHashMap<Position, Cost>),
}

impl Explorer {
    /// Brings the browsed part up to date with the selection. On a large stage each value takes a search, so there the
    /// pane follows the selection and gets values only while it has the focus.
    pub fn browse(&mut self) -> Result<(), Limit> {
        const MOST_VALUES: usize = 12;
        let earlier = self.browsed.take();
        let Some(study) = self.study().filter(|study| study.sweep().is_some()) else { return Ok(()) };
        let (view, selection) = (study.view, self.selection());
        let is_wanted = view.graph().size() <= SMALL || self.pane == Pane::Product;
        let route = || {
            let focus = selection.focus.filter(|_| is_wanted)?;
            let routes = Routes::within(view.graph(), |node| !view.is_target(node));
            let copy =
                focus.copy.into_iter().chain(view.stage.copies(focus.node)).find(|&copy| routes.reaches(copy))?;
            Some(routes.to(view.graph(), copy))
        };
        let history = selection.history.clone().or_else(route).unwrap_or_default();
        let mut product = Product::new(Position::after_all(view, &history), Remembers::PaidAndAlternative, Cost::AMPLE);
        product.expand_next(view);

        let key = (self.mark().rank, view.player);
        let mut known = earlier
            .map(|earlier| earlier.known)
            .filter(|known| known.0 == key)
            .map(|known| known.1)
            .unwrap_or_default();
        let mut values = NodeMap::filled(product.node_count(), None);
        let mut outcome = Ok(());
        self.control.begin("finding the minmax values in view");
        for (node, position) in
            product.nodes().filter_map(|node| Some((node, product.position(node)?))).take(MOST_VALUES)
        {
            if is_wanted && outcome.is_ok() && !known.contains_key(&position) {
                outcome = least_regret(view, position, &self.control)
                    .map(|optimum| known.extend([(position, optimum.regret)]));
            }
            values[node] = known.get(&position).copied().filter(|_| is_wanted && self.asking.is_none());
        }
        self.browsed = Some(Browsed { history, product, values, known: (key, known) });
        outcome
    }
}
