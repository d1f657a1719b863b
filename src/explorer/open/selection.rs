//! What the user has selected: a node or a move of an *arena* (a game on a graph), a cell of a matrix, or a rank.
//!
//! A *rank* is one round of the solver's work, and deletes some moves. At each rank the solver builds new graphs from
//! the arena. One node of the arena can appear several times in such a graph, because different paths lead to it. These
//! nodes are its *copies*. A selection can name a particular copy.

use crate::explain::steps::Focus;
use crate::game::{Cell, MoveId};

/// The selection. All the panes (parts of the screen) share it, so a node that is selected in one pane is highlighted
/// in every pane.
#[derive(Clone, Debug, Default)]
pub(crate) struct Selection {
    /// The selected node of an arena, and possibly one of its moves.
    pub focus: Option<Focus>,
    pub cell: Option<Cell>,
    /// A rank that the user chose in the Timeline pane. The other panes then show the game as it was after that rank.
    pub rank: Option<usize>,
    /// The nodes that the user has walked through with the arrow keys. The left arrow returns along them.
    pub trail: Vec<Focus>,
    /// The path from the start to the selected node. Its moves belong to the *stage*, which is the graph of what
    /// earlier ranks have not deleted.
    ///
    /// The Product pane needs this path. It shows the *product*, a graph whose nodes also record what a player has paid
    /// and could have paid. If the solver did not build the product, the pane builds a small part of it around the end
    /// of this path.
    pub history: Option<Vec<MoveId>>,
    /// The number of moves that an animation has shown so far. It is `Some` only while the solution of a game on a grid
    /// is being animated.
    pub walked: Option<usize>,
}

impl Selection {
    /// Forgets which copy is selected, and the path that led to it. The selected node and move of the arena stay
    /// selected. A copy belongs to one rank, but the arena is the same at every rank.
    pub fn forget_copies(&mut self) {
        self.focus = self.focus.map(|focus| Focus { mv: focus.mv, ..Focus::on(focus.node) });
        (self.trail, self.history, self.walked) = (Vec::new(), None, None);
    }
}
