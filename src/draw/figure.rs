//! A graph with its words, ready for a terminal or a file.

use crate::game::{PerPlayer, Player};
use crate::solve::report::fate::Fate;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Figure {
    pub title: String,
    /// Says what the shapes and numbers mean.
    pub caption: String,
    pub shapes: Vec<Shape>,
    pub arrows: Vec<Arrow>,
}

/// All text here is already printable.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Shape {
    pub name: String,
    /// `None` where there is no move to make.
    pub owner: Option<Player>,
    pub target: PerPlayer<bool>,
    pub is_start: bool,
    /// A product stops here, though the game goes on.
    pub is_cut: bool,
    /// No surviving play comes here.
    pub is_faded: bool,
    /// Values, or a count of what is folded away.
    pub note: String,
}

impl Shape {
    /// Whose target this is, as the digits that follow a star: none for both.
    pub fn target_digits(&self) -> Option<&'static str> {
        match self.target.0 {
            [true, true] => Some(""),
            [true, false] => Some("1"),
            [false, true] => Some("2"),
            [false, false] => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Arrow {
    pub from: usize,
    pub to: usize,
    pub label: String,
    pub fate: Fate,
}

impl Arrow {
    /// What goes before the label in a picture.
    pub fn mark(&self) -> &'static str {
        match self.fate {
            Fate::Sometimes => "? ",
            Fate::Deleted => "× ",
            Fate::Survives | Fate::Unreached => "",
        }
    }
}
