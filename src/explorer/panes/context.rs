//! What a pane draws from.

use itertools::Itertools;

use crate::explain::prose::{Light, Mention, Page, StrategyDrawing};
use crate::explain::steps::ProductAtStep;
use crate::explorer::open::Explorer;
use crate::game::{MoveId, NodeId};
use crate::teach::Pane;

#[derive(Clone, Copy)]
pub(crate) struct PaneContext<'a> {
    pub explorer: &'a Explorer,
    /// The sheet whose plays are drawn on the game.
    pub page: Option<&'a Page>,
    pub light: Option<&'a Light>,
    /// The rank that the sheet is about, if it is not the step's.
    pub rank: Option<usize>,
    pub arena_is_whole: bool,
    /// What the caption under the panes mentions. The panes light it and keep it in view.
    pub mentions: &'a [Mention],
}

impl<'a> PaneContext<'a> {
    /// Returns the context of a pane that no sheet is open beside.
    pub fn plain(explorer: &'a Explorer, mentions: &'a [Mention]) -> Self {
        Self { explorer, page: None, light: None, rank: None, arena_is_whole: true, mentions }
    }

    pub fn has_focus(self, pane: Pane) -> bool {
        self.page.is_none() && self.explorer.pane == pane
    }

    /// Returns the arena's nodes that the caption mentions, in order, each with the copy that is meant, if one is.
    pub fn mentioned_nodes(self) -> impl DoubleEndedIterator<Item = (NodeId, Option<NodeId>)> + 'a {
        self.mentions.iter().filter_map(|mention| match *mention {
            Mention::Node { node, copy } => Some((node, copy)),
            _ => None,
        })
    }

    /// Returns the nodes of the product on show that the caption mentions, in order.
    pub fn mentioned_positions(self, shown: ProductAtStep) -> Vec<NodeId> {
        let node = |mention: &Mention| match *mention {
            Mention::Position(position) => shown.graph.find(position).filter(|node| node.index() < shown.nodes().len()),
            _ => None,
        };
        self.mentions.iter().filter_map(node).unique().collect()
    }

    /// Returns the arena's moves that the caption mentions one by one, in order.
    pub fn mentioned_moves(self) -> impl Iterator<Item = MoveId> + 'a {
        self.mentions.iter().filter_map(|mention| if let Mention::Move(mv) = *mention { Some(mv) } else { None })
    }

    /// Returns the plays that the caption mentions, in order.
    pub fn mentioned_plays(self) -> impl Iterator<Item = &'a [MoveId]> {
        self.mentions
            .iter()
            .filter_map(|mention| if let Mention::Play(play) = mention { Some(&play[..]) } else { None })
    }

    /// Returns the strategy that is selected in the sheet, which is then drawn in place of what survives.
    pub fn strategy(self) -> Option<&'a StrategyDrawing> {
        if let Some(Light::Strategy(drawing)) = self.light { Some(drawing) } else { None }
    }

    /// A page's plays may leave the survivors, so it is always shown on the whole arena.
    pub fn only_survivors(self) -> bool {
        self.page.is_none() && self.explorer.sight.only_survivors
    }
}
