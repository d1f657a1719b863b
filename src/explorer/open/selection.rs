//! What the user has selected: a node or a move of an arena, a cell of a matrix, or a rank.
//!
//! A node of the arena can have several *copies* in a *stage*, which is the graph of the plays that survive a rank. A
//! copy can in turn appear in several nodes of the product. A selection may name one of each.

use crate::explain::steps::Focus;
use crate::game::{Cell, MoveId};

/// The selection. All the panes share it, so selecting a node in one pane highlights it in the others.
#[derive(Clone, Debug, Default)]
pub(crate) struct Selection {
    /// The selected node of an arena, and possibly one of its moves.
    pub focus: Option<Focus>,
    pub cell: Option<Cell>,
    /// A rank chosen in the Timeline pane. The other panes then show what survives that rank.
    pub rank: Option<usize>,
    /// The nodes that the user has walked through with the arrow keys. The left arrow returns along them.
    pub trail: Vec<Focus>,
    /// The stage's moves that lead to the selection. They identify the selected product node when the solver builds no
    /// product.
    pub history: Option<Vec<MoveId>>,
    /// How many moves have been made so far, while autoplay animates the surviving play on a map.
    pub walked: Option<usize>,
}

impl Selection {
    /// Forgets the parts of the selection that belong to one stage or product. Keeps the arena's node and move, which
    /// are valid in all of them.
    pub fn forget_copies(&mut self) {
        self.focus = self.focus.map(|focus| Focus { mv: focus.mv, ..Focus::on(focus.node) });
        (self.trail, self.history, self.walked) = (Vec::new(), None, None);
    }
}
