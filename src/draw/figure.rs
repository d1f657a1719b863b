//! A graph with its names, labels and styles, but without positions.
//!
//! The user interface and the exporters describe a game graph as a `Figure`. A layout then computes the positions, for
//! the terminal or for a file.
//!
//! A figure can also show the solver's work. The solver works in steps, and deletes bad moves. A *play* is a path
//! through the game. A move or a play *survives* if it has not been deleted. A node's *owner* is the player who chooses
//! the move there.

use itertools::Itertools;

use super::plot::{Colour, text_cells};
use crate::game::display::bracketed;
use crate::game::{Player, PlayerSet};
use crate::solve::MoveStatus;

/// A graph to be drawn. Its nodes are called shapes, and its edges are called arrows.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Figure {
    pub title: String,
    /// A text that says what the shapes and numbers mean.
    pub caption: String,
    pub shapes: Vec<Shape>,
    pub arrows: Vec<Arrow>,
    /// For each shape, its position in an earlier version of the figure, or `None` for a new shape. The layout tries to
    /// keep each shape near its earlier position.
    pub anchors: Vec<Option<Anchor>>,
}

/// The position of a node in a layout that arranges the nodes in columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Anchor {
    /// The node's column, counted from the left.
    pub layer: usize,
    pub row: usize,
}

impl Figure {
    /// Returns whether an arrow is visible. It is visible if its source node is shown together with its moves.
    pub fn shows(&self, arrow: &Arrow) -> bool {
        self.shapes[arrow.from].at_step.visibility == Visibility::WithMoves
    }

    pub(super) fn anchor(&self, shape: usize) -> Option<Anchor> {
        self.anchors.get(shape).copied().flatten()
    }
}

/// A node of a figure. Its texts can be printed as they are, because control characters have already been removed or
/// escaped.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[expect(clippy::struct_excessive_bools, reason = "any of them can hold together")]
pub(crate) struct Shape {
    pub name: String,
    /// The player who chooses here, or `None` if there is no move to make.
    pub owner: Option<Player>,
    /// The players who have this node as a target, or `None` if no player does. A player stops paying when she reaches
    /// one of her targets.
    pub target: Option<PlayerSet>,
    pub is_start: bool,
    /// Whether `name` already contains the brackets that show the node's owner, so that they must not be added again.
    /// For example, a node of Player 1 is written `(A)`, and a node of Player 2 is written `[A]`.
    pub has_brackets: bool,
    /// Whether the solver stopped following the game at this node, although the game has more moves. Such a node is
    /// called a cut node.
    pub is_cut: bool,
    /// Whether the node is drawn faintly, because no surviving play reaches it.
    pub is_faded: bool,
    /// Extra text for the node, such as its values or the number of nodes that are hidden behind it.
    pub note: String,
    pub at_step: ShapeAtStep,
}

/// How a node looks in the picture of one step of the solver.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct ShapeAtStep {
    pub fill: Fill,
    /// Whether the node is highlighted, because the step is about it.
    pub is_highlighted: bool,
    pub visibility: Visibility,
    /// The width to reserve for the node's note, in characters. This keeps the node in place when a later step changes
    /// the note.
    pub note_cells: usize,
}

/// What the background colour of a node shows.
///
/// Normally the colour shows the node's owner. During some steps, the solver adds nodes one after another to a set of
/// solved nodes, called the *attractor*. The colour then shows whether the node is in that set.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Fill {
    #[default]
    OfOwner,
    OutsideAttractor,
    InAttractor,
    JustJoined,
}

/// How much of a node is shown while a graph is built step by step. Hidden parts keep their place in the layout.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Visibility {
    #[default]
    WithMoves,
    WithoutMoves,
    Hidden,
}

impl Shape {
    /// Returns the name as it appears in the node's box.
    ///
    /// For Players 1 and 2, the outline of the box shows who owns the node. For any other owner, the name is put inside
    /// that player's kind of brackets.
    pub fn marked_name(&self) -> String {
        bracketed(&self.name, self.owner.filter(|&owner| owner > Player::TWO && !self.has_brackets))
    }

    /// Returns the width of the note in cells, or the reserved width if that is larger.
    pub fn note_cells(&self) -> usize {
        text_cells(&self.note).max(self.at_step.note_cells)
    }

    /// Returns the node's full text. This is normally [`Self::marked_name`].
    ///
    /// If the node is a target for some players but not for all, a star and their numbers follow, as in `A★2`.
    pub fn text(&self) -> String {
        self.marked_name() + &self.star_with_numbers().unwrap_or_default()
    }

    /// Returns a sign such as `★13` if the node is a target of only some players, here Players 1 and 3. Otherwise
    /// returns `None`.
    pub fn star_with_numbers(&self) -> Option<String> {
        let target = self.target.filter(|target| !target.is_everyone())?;
        Some(format!("★{}", target.iter().map(Player::number).format("")))
    }

    /// Returns the sign of a target, or `None` for any other node. The sign is `★` for a target of all the players, and
    /// `★13` for a target of only Players 1 and 3.
    pub fn star(&self) -> Option<String> {
        self.target.map(|_| self.star_with_numbers().unwrap_or_else(|| "★".to_owned()))
    }
}

/// An edge of a figure. `from` and `to` are indices into `Figure::shapes`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Arrow {
    pub from: usize,
    pub to: usize,
    pub label: String,
    /// Whether the move survives deletion.
    pub status: MoveStatus,
    /// If this is set, an exported picture draws the arrow thick and in this colour.
    pub highlight: Option<Colour>,
}

impl Arrow {
    /// Returns a key that sorts arrows into drawing order. Where two arrows overlap, the more important one is drawn
    /// last, on top.
    pub fn drawing_order(&self) -> (bool, bool, bool) {
        (self.highlight.is_some(), self.status.is_in_play(), self.status == MoveStatus::Survives)
    }

    pub fn colour(&self) -> Colour {
        self.highlight.unwrap_or(Colour::of_move(self.status))
    }

    /// Returns the label, with the result of `mark` in front of it.
    pub fn text(&self) -> String {
        format!("{}{}", self.mark(), self.label)
    }

    /// Returns the mark that goes before the label. `×` means that the move is deleted. `?` means that the move is
    /// deleted on some paths to its node, and survives on others.
    fn mark(&self) -> &'static str {
        match self.status {
            MoveStatus::Sometimes => "? ",
            MoveStatus::Deleted => "× ",
            MoveStatus::Survives | MoveStatus::Unreached => "",
        }
    }
}
