//! A graph with its words, ready for a terminal or a file.

use super::plot::{Colour, text_cells};
use crate::game::words::bracketed;
use crate::game::{Player, PlayerSet};
use crate::solve::Fate;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Figure {
    pub title: String,
    /// Says what the shapes and numbers mean.
    pub caption: String,
    pub shapes: Vec<Shape>,
    pub arrows: Vec<Arrow>,
    /// Where each shape stood in an earlier version of the figure, if it did. The layout keeps it there as far as it can.
    pub anchors: Vec<Option<Anchor>>,
}

/// A node's place in a layered layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Anchor {
    /// Counted from the left.
    pub layer: usize,
    pub row: usize,
}

impl Figure {
    pub fn shows(&self, arrow: &Arrow) -> bool {
        self.shapes[arrow.from].at_step.visibility == Visibility::WithMoves
    }

    pub(super) fn anchor(&self, shape: usize) -> Option<Anchor> {
        self.anchors.get(shape).copied().flatten()
    }
}

/// All text here is already printable.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[expect(clippy::struct_excessive_bools, reason = "any of them can hold together")]
pub(crate) struct Shape {
    pub name: String,
    /// `None` where there is no move to make.
    pub owner: Option<Player>,
    /// `None` where it is nobody's.
    pub target: Option<PlayerSet>,
    pub is_start: bool,
    /// Whether the name already includes its owner's brackets, so that a picture must not add them again.
    pub has_brackets: bool,
    /// A product stops here, though the game goes on.
    pub is_cut: bool,
    /// No surviving play comes here.
    pub is_faded: bool,
    /// Values, or a count of what is folded away.
    pub note: String,
    pub at_step: ShapeAtStep,
}

/// How a node looks in the picture of one step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct ShapeAtStep {
    pub fill: Fill,
    /// Whether the step is about this node.
    pub is_lit: bool,
    pub visibility: Visibility,
    /// The room to keep for the note, so that the node stays in its place when the note changes.
    pub note_cells: usize,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only a step needs all of them"))]
pub(crate) enum Fill {
    #[default]
    OfOwner,
    OutsideAttractor,
    InAttractor,
    JustJoined,
}

/// How much of a node has been built. What is hidden keeps its place in the layout.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(not(feature = "explorer"), expect(dead_code, reason = "only a step needs all of them"))]
pub(crate) enum Visibility {
    #[default]
    WithMoves,
    WithoutMoves,
    Hidden,
}

impl Shape {
    /// Returns the name as a box shows it.
    ///
    /// The first two players' nodes are told by their outlines. Any other's name is put in her brackets.
    pub fn marked_name(&self) -> String {
        bracketed(&self.name, self.owner.filter(|&owner| owner > Player::TWO && !self.has_brackets))
    }

    /// Returns the width of the note, or of the room that is kept for it.
    pub fn note_cells(&self) -> usize {
        text_cells(&self.note).max(self.at_step.note_cells)
    }

    /// Returns the marked name, with a star if only some of the players have this target.
    pub fn text(&self) -> String {
        let star = self.target_digits().filter(|digits| !digits.is_empty()).map(|digits| format!("★{digits}"));
        self.marked_name() + &star.unwrap_or_default()
    }

    /// Whose target this is, as the digits that follow a star: none for all.
    pub fn target_digits(&self) -> Option<String> {
        let target = self.target?;
        Some(target.iter().filter(|_| !target.is_everyone()).map(|player| player.number().to_string()).collect())
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Arrow {
    pub from: usize,
    pub to: usize,
    pub label: String,
    pub fate: Fate,
    /// An exported picture draws the arrow thick and in this colour.
    pub highlight: Option<Colour>,
}

impl Arrow {
    /// Orders the arrows for drawing. Where two share a stretch, the one that matters more covers the other.
    pub fn layer(&self) -> (bool, bool, bool) {
        (self.highlight.is_some(), self.fate.is_in_play(), self.fate == Fate::Survives)
    }

    pub fn colour(&self) -> Colour {
        self.highlight.unwrap_or(Colour::of_move(self.fate))
    }

    /// Returns the label after its mark.
    pub fn text(&self) -> String {
        format!("{}{}", self.mark(), self.label)
    }

    /// What goes before the label in a picture.
    fn mark(&self) -> &'static str {
        match self.fate {
            Fate::Sometimes => "? ",
            Fate::Deleted => "× ",
            Fate::Survives | Fate::Unreached => "",
        }
    }
}
