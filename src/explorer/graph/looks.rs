//! The styles in which the nodes and moves of a graph are drawn.
//!
//! The panes choose these styles from the state of the game. The other modules of `graph` then draw with them.
//!
//! The user watches the solver's work one *step* at a time. The solver deletes the moves that cause too much regret.
//! The other moves *survive*. A *play* is one path through the game.

use ratatui::style::Style;

use crate::explorer::frame::ClickTarget;
use crate::explorer::theme::{Ink, Theme, highlighted};
use crate::game::{Cost, MoveId, NodeId, Player};
use crate::solve::MoveStatus;

/// The kind of line that a move is drawn with, from weakest to strongest.
///
/// If two moves run together through the same terminal cell, the stronger stroke is drawn there.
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
    /// `?`: whether the move is deleted depends on the moves that were played before it.
    Sometimes,
    /// `✗`: the move is deleted.
    Deleted,
    /// `●`: the user has pinned the move. This means that the player must choose it.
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
    /// Returns the default look of a move. `status` says whether the move survives.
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
    /// Returns the style of the node's name. A selected node gets the theme's style for selections, even if it has a
    /// `fill`.
    pub fn name_style(&self, theme: Theme) -> Style {
        let unfilled = || theme.selected(self.ink, self.is_selected);
        highlighted(self.fill.filter(|_| !self.is_selected).unwrap_or_else(unfilled), self.is_mentioned)
    }
}

/// The facts about one node that decide how the node is drawn.
#[derive(Clone, Copy, Default)]
pub(crate) struct NodeState {
    /// The player who chooses the next move at the node. It is `None` if the game ends there.
    pub owner: Option<Player>,
    /// Whether a play can reach the node by using only surviving moves. If the pane shows one strategy, the meaning is
    /// different: whether a play that follows this strategy can reach the node.
    pub is_in_play: bool,
    /// The number that the current calculation has found for the node, if it has found one yet.
    pub value: Option<Cost>,
    /// Whether the step on screen has just found `value`.
    pub is_new: bool,
}

/// Describes how each node and move of a graph looks at the current step. The `overview` module uses this to draw a
/// whole graph.
///
/// Every `MoveId` here is a move of the arena, the graph on which the game is played.
pub(crate) trait GraphScene {
    fn node_state(&self, node: NodeId) -> NodeState;

    fn move_look(&self, from: NodeId, mv: MoveId) -> EdgeLook;

    fn name(&self, node: NodeId) -> String;

    /// Returns the text of a move's costs or payoffs, with one number for each player.
    fn costs_text(&self, mv: MoveId) -> String;

    /// Returns the sign of the start node or of a target node. A target is a node where a player stops paying.
    ///
    /// Returns `None` for any other node. Some targets also get `None`, because too many signs make a picture hard to
    /// read.
    fn start_or_target_sign(&self, node: NodeId) -> Option<&'static str>;

    /// Returns the name of the numbers on the nodes, such as "Ann's best case". Returns `None` if the nodes show no
    /// numbers.
    fn value_name(&self) -> Option<String>;

    /// Returns the text of a node's value. Pass `None` for `node` to format a value for the legend of the colours.
    fn format_value(&self, node: Option<NodeId>, value: Cost) -> String;

    fn selected(&self) -> Option<NodeId>;

    /// Returns the nodes to which the newly deleted moves of `node` lead.
    fn lost_successors(&self, node: NodeId) -> impl Iterator<Item = NodeId>;

    /// Returns whether the scene shows one strategy. This changes the meaning of `NodeState::is_in_play`.
    fn shows_strategy(&self) -> bool;

    /// Returns the nodes on the highlighted plays. Each node comes with the stroke and the colour of its play.
    fn highlighted_nodes(&self) -> Vec<(NodeId, Stroke, Ink)>;
}
