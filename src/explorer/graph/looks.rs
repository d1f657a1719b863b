//! How a node or a move is to be shown, in either view.

use ratatui::style::Style;

use crate::explorer::frame::Target;
use crate::explorer::theme::{Ink, Theme, lit};
use crate::game::{Cost, MoveId, NodeId, Player};
use crate::solve::Fate;

/// In the order in which they cover one another, where edges share a fan.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Stroke {
    #[default]
    Dotted,
    Dashed,
    Solid,
    Double,
    Heavy,
}

/// What is written on a move.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sign {
    Sometimes,
    Deleted,
    Pinned,
}

impl Sign {
    pub fn glyph(self) -> &'static str {
        ["?", "✗", "●"][self as usize]
    }
}

#[derive(Clone, Copy)]
pub(crate) struct EdgeLook {
    pub stroke: Stroke,
    pub ink: Ink,
    pub mark: Option<(Sign, Ink)>,
    pub is_selected: bool,
    pub is_mentioned: bool,
    pub target: Option<Target>,
}

impl EdgeLook {
    pub fn of(fate: Fate, is_selected: bool) -> Self {
        let (stroke, ink, mark) = match fate {
            Fate::Survives => (if is_selected { Stroke::Heavy } else { Stroke::Solid }, Ink::Plain, None),
            Fate::Sometimes => (Stroke::Dashed, Ink::Plain, Some((Sign::Sometimes, Ink::Bad))),
            Fate::Deleted => (Stroke::Dotted, Ink::Faint, Some((Sign::Deleted, Ink::Bad))),
            Fate::Unreached => (Stroke::Dotted, Ink::Faint, None),
        };
        Self {
            stroke,
            ink: if is_selected { Ink::New } else { ink },
            mark,
            is_selected,
            is_mentioned: false,
            target: None,
        }
    }

    /// Lights the move if the caption mentions it.
    pub fn lit_if(self, is_mentioned: bool) -> Self {
        let is_plain = matches!(self.ink, Ink::Plain | Ink::Faint);
        Self { is_mentioned, ink: if is_mentioned && is_plain { Ink::New } else { self.ink }, ..self }
    }
}

pub(crate) struct NodeLook {
    pub ink: Ink,
    pub is_selected: bool,
    pub is_mentioned: bool,
    pub note: Option<(String, Ink)>,
    /// The style of its name, if that is filled with colour.
    pub fill: Option<Style>,
    pub target: Target,
}

impl NodeLook {
    pub fn name_style(&self, theme: Theme) -> Style {
        let unfilled = || theme.selected(self.ink, self.is_selected);
        lit(self.fill.filter(|_| !self.is_selected).unwrap_or_else(unfilled), self.is_mentioned)
    }
}

/// A node in the whole view.
#[derive(Clone, Copy, Default)]
pub(crate) struct Spot {
    pub owner: Option<Player>,
    pub is_in_play: bool,
    /// Once the work in progress has reached it.
    pub value: Option<Cost>,
    pub is_new: bool,
}

/// What a whole view shows of a graph at one step. The moves are the arena's.
pub(crate) trait Scene {
    fn spot(&self, node: NodeId) -> Spot;

    fn look(&self, from: NodeId, to: NodeId, mv: MoveId) -> EdgeLook;

    fn name(&self, node: NodeId) -> String;

    fn numbers(&self, mv: MoveId) -> String;

    /// The sign of the start or of a target, if there are few enough to mark.
    fn landmark(&self, node: NodeId) -> Option<&'static str>;

    /// What the spots' values are, if they have any.
    fn measure(&self) -> Option<String>;

    /// Without a node, for the scale.
    fn in_words(&self, node: Option<NodeId>, value: Cost) -> String;

    fn selected(&self) -> Option<NodeId>;

    fn target(&self, node: NodeId) -> Target;

    /// Returns the nodes that this node's moves led to, for those moves that the latest rank deleted.
    fn lost_successors(&self, node: NodeId) -> impl Iterator<Item = NodeId>;

    /// Returns whether the nodes that are in play are those that one strategy reaches, and not those that survive.
    fn shows_strategy(&self) -> bool {
        false
    }

    /// The nodes of the plays that are being pointed out.
    fn traced(&self) -> Vec<(NodeId, Stroke, Ink)> {
        Vec::new()
    }
}
