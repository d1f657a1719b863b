//! The styles in which the nodes and moves of a graph are drawn.
//!
//! The panes choose these styles from the state of the game. The other modules of `graph` then draw with them.

use ratatui::style::Style;

use crate::explorer::frame::ClickTarget;
use crate::explorer::theme::{Ink, Theme, highlighted};
use crate::game::{Cost, MoveId, NodeId, Player};
use crate::solve::MoveStatus;

/// The kind of line that a move is drawn with, from weakest to strongest.
///
/// Where two moves share a cell, the stronger stroke covers the weaker stroke.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Stroke {
    #[default]
    Dotted,
    Dashed,
    Solid,
    Double,
    Heavy,
}

/// A sign that is drawn on a move's line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum MoveSign {
    /// `?`: the move is deleted after some histories, and survives after others.
    Sometimes,
    /// `✗`: the move is deleted.
    Deleted,
    /// `●`: the user has pinned the move, which forces its player to choose it.
    Pinned,
}

impl MoveSign {
    pub fn glyph(self) -> &'static str {
        ["?", "✗", "●"][self as usize]
    }
}

/// How one move is drawn.
#[derive(Clone, Copy)]
pub(crate) struct EdgeLook {
    pub stroke: Stroke,
    pub ink: Ink,
    /// The sign on the move's line, with the sign's colour.
    pub mark: Option<(MoveSign, Ink)>,
    pub is_selected: bool,
    /// Whether the caption, which is the text under the panes, mentions the move.
    pub is_mentioned: bool,
    /// What a click on the move selects.
    pub click_target: Option<ClickTarget>,
}

impl EdgeLook {
    /// Returns the usual look of a move with this status. A status says whether the move survives the deletions so far.
    pub fn for_status(status: MoveStatus, is_selected: bool) -> Self {
        let (stroke, ink, mark) = match status {
            MoveStatus::Survives => (if is_selected { Stroke::Heavy } else { Stroke::Solid }, Ink::Plain, None),
            MoveStatus::Sometimes => (Stroke::Dashed, Ink::Plain, Some((MoveSign::Sometimes, Ink::Bad))),
            MoveStatus::Deleted => (Stroke::Dotted, Ink::Faint, Some((MoveSign::Deleted, Ink::Bad))),
            MoveStatus::Unreached => (Stroke::Dotted, Ink::Faint, None),
        };
        Self {
            stroke,
            ink: if is_selected { Ink::New } else { ink },
            mark,
            is_selected,
            is_mentioned: false,
            click_target: None,
        }
    }

    /// Returns this look, highlighted if the caption mentions the move. A move that already has a colour keeps it.
    pub fn highlighted_if(self, is_mentioned: bool) -> Self {
        let is_plain = matches!(self.ink, Ink::Plain | Ink::Faint);
        Self { is_mentioned, ink: if is_mentioned && is_plain { Ink::New } else { self.ink }, ..self }
    }
}

/// How one node is drawn in a detailed view, where every node has room for its name.
pub(crate) struct NodeLook {
    pub ink: Ink,
    pub is_selected: bool,
    /// Whether the caption, which is the text under the panes, mentions the node.
    pub is_mentioned: bool,
    /// A short text to write next to the node's name, such as the node's value.
    pub note: Option<(String, Ink)>,
    /// The style of the node's name, if the name has a coloured background.
    pub fill: Option<Style>,
    /// What a click on the node selects.
    pub click_target: ClickTarget,
}

impl NodeLook {
    /// Returns the style of the node's name. The style of a selection replaces the coloured background.
    pub fn name_style(&self, theme: Theme) -> Style {
        let unfilled = || theme.selected(self.ink, self.is_selected);
        highlighted(self.fill.filter(|_| !self.is_selected).unwrap_or_else(unfilled), self.is_mentioned)
    }
}

/// The facts about one node that decide how the node is drawn.
#[derive(Clone, Copy, Default)]
pub(crate) struct NodeState {
    /// The player who chooses at the node. It is `None` where a play ends.
    pub owner: Option<Player>,
    /// Whether a surviving play reaches the node. While a strategy is shown, whether that strategy reaches the node.
    pub is_in_play: bool,
    /// The number that the current calculation has found for the node, if it has found one yet.
    pub value: Option<Cost>,
    /// Whether the step on screen has just found `value`.
    pub is_new: bool,
}

/// Tells an overview how to draw each node and move of a graph at the step on screen.
///
/// Every `MoveId` here is a move of the arena, the graph on which the game is played.
pub(crate) trait GraphScene {
    fn node_state(&self, node: NodeId) -> NodeState;

    fn move_look(&self, from: NodeId, mv: MoveId) -> EdgeLook;

    fn name(&self, node: NodeId) -> String;

    /// Returns the text of a move's costs or payoffs, with one number for each player.
    fn costs_text(&self, mv: MoveId) -> String;

    /// Returns the sign that marks the node as the start or as a target. Returns `None` for any other node, and for a
    /// target whose sign would clutter the picture.
    fn start_or_target_sign(&self, node: NodeId) -> Option<&'static str>;

    /// Returns the name of the values that the nodes show, such as a player's best case. Returns `None` if the nodes
    /// show no values.
    fn value_name(&self) -> Option<String>;

    /// Formats the value of a node. `node` is `None` when the value labels an end of the colour scale.
    fn format_value(&self, node: Option<NodeId>, value: Cost) -> String;

    fn selected(&self) -> Option<NodeId>;

    /// Returns the nodes that this node's newly deleted moves lead to.
    fn lost_successors(&self, node: NodeId) -> impl Iterator<Item = NodeId>;

    /// Returns whether the scene shows one strategy. "In play" then means "reached by that strategy", not "surviving".
    fn shows_strategy(&self) -> bool;

    /// Returns the nodes of the highlighted plays, each with the stroke and colour of its play.
    fn highlighted_nodes(&self) -> Vec<(NodeId, Stroke, Ink)>;
}
