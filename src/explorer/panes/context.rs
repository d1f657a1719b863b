//! Defines `PaneContext`, the read-only input from which every pane is drawn.
//!
//! Two texts can tell the panes what to highlight. The *caption* is the text under the panes. A *sheet* is a window
//! with a page of text, which can be open beside the game.
//!
//! The *arena* is the graph on which the game is played. A *play* is one path through the game.

use itertools::Itertools;

use crate::explain::prose::{Highlight, Mention, Page, StrategyDrawing};
use crate::explain::steps::ProductAtStep;
use crate::explorer::open::Explorer;
use crate::game::{MoveId, NodeId};
use crate::teach::Pane;

/// The open game, together with the things to highlight in it. The caption or an open sheet chooses those things.
#[derive(Clone, Copy)]
pub(crate) struct PaneContext<'a> {
    pub explorer: &'a Explorer,
    /// The page of the open sheet, if there is one. If the page describes plays, the panes draw them.
    pub page: Option<&'a Page>,
    /// What to highlight for the item that is selected in the sheet.
    pub highlight: Option<&'a Highlight>,
    /// The rank that the sheet discusses. If it is `None`, the panes show the rank that the user has reached.
    ///
    /// A *rank* is one pass of the solver, in which it finds regrets and deletes moves. The other moves *survive*.
    pub rank: Option<usize>,
    /// Whether the Arena pane fits the entire graph into the pane, instead of using its detailed view.
    pub arena_is_whole: bool,
    /// The nodes, moves and plays that the caption mentions. The panes highlight them and keep them visible.
    pub mentions: &'a [Mention],
}

impl<'a> PaneContext<'a> {
    /// Returns a context with no open sheet.
    pub fn without_sheet(explorer: &'a Explorer, mentions: &'a [Mention]) -> Self {
        Self { explorer, page: None, highlight: None, rank: None, arena_is_whole: true, mentions }
    }

    /// Returns whether a pane has the keyboard focus. No pane has the focus while a sheet is open.
    pub fn has_focus(self, pane: Pane) -> bool {
        self.page.is_none() && self.explorer.pane == pane
    }

    /// Returns the arena's nodes that the caption mentions, in order.
    ///
    /// The solver sometimes splits a node into several copies, because different moves survive there in different
    /// plays. The second value of each pair says which copy is meant, if any.
    pub fn mentioned_nodes(self) -> impl DoubleEndedIterator<Item = (NodeId, Option<NodeId>)> + 'a {
        self.mentions.iter().filter_map(|mention| match *mention {
            Mention::Node { node, copy } => Some((node, copy)),
            _ => None,
        })
    }

    /// Returns the product's nodes that the caption mentions, in order.
    ///
    /// The *product* is a second graph, which the solver builds from the arena. The caption refers to a node of the
    /// product by its `Position`. `shown` is the part of the product that is built so far, and nodes outside that part
    /// are skipped.
    pub fn mentioned_positions(self, shown: ProductAtStep) -> Vec<NodeId> {
        let node = |mention: &Mention| match *mention {
            Mention::Position(position) => shown.graph.find(position).filter(|node| node.index() < shown.nodes().len()),
            _ => None,
        };
        self.mentions.iter().filter_map(node).unique().collect()
    }

    /// Returns the single moves that the caption mentions, in order. A move does not count if it is only a part of a
    /// mentioned play.
    pub fn mentioned_moves(self) -> impl Iterator<Item = MoveId> + 'a {
        self.mentions.iter().filter_map(|mention| if let Mention::Move(mv) = *mention { Some(mv) } else { None })
    }

    /// Returns the plays that the caption mentions, in order.
    pub fn mentioned_plays(self) -> impl Iterator<Item = &'a [MoveId]> {
        self.mentions
            .iter()
            .filter_map(|mention| if let Mention::Play(play) = mention { Some(&play[..]) } else { None })
    }

    /// Returns the strategy that is selected in the sheet. The panes then draw that strategy instead of the surviving
    /// moves.
    pub fn strategy(self) -> Option<&'a StrategyDrawing> {
        if let Some(Highlight::Strategy(drawing)) = self.highlight { Some(drawing) } else { None }
    }

    /// Returns whether to draw only the surviving part of the arena.
    ///
    /// This is always false while a sheet is open, because the sheet's plays may use deleted moves.
    pub fn only_survivors(self) -> bool {
        self.page.is_none() && self.explorer.view_settings.only_survivors
    }
}
