//! What the person points at.

use crate::explain::steps::Focus;
use crate::game::{Cell, MoveId};

/// One selection links all panes.
#[derive(Clone, Debug, Default)]
pub(crate) struct Selection {
    pub focus: Option<Focus>,
    pub cell: Option<Cell>,
    /// A rank chosen on the timeline, whose survivors the other panes then show.
    pub rank: Option<usize>,
    /// The nodes walked through, to walk back along.
    pub trail: Vec<Focus>,
    /// The stage's moves that lead to the selection, in a product that is browsed and not built.
    pub history: Option<Vec<MoveId>>,
    /// While the walkers of a map walk their surviving play, how many of its moves they have made.
    pub walked: Option<usize>,
}

impl Selection {
    /// Keeps the arena's node and move, which mean the same in every stage and product.
    pub fn forget_places(&mut self) {
        self.focus = self.focus.map(|focus| Focus { mv: focus.mv, ..Focus::on(focus.node) });
        (self.trail, self.history, self.walked) = (Vec::new(), None, None);
    }
}
