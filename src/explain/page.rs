//! A longer answer than a sentence: for a sheet of the explorer, a report or a handout.

use super::question::Question;
use crate::game::{Line, MoveId, PerPlayer};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Block {
    Heading(String),
    Paragraph(String),
    Item(String),
    /// A line of a table or a plot, whose spaces matter.
    Row(String),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Page {
    pub title: String,
    pub blocks: Vec<Block>,
    /// To draw on the arena: a play, and the play that she would rather have made.
    pub worst: Vec<MoveId>,
    pub better: Vec<MoveId>,
    /// Draw the arena whole, whatever the ranks so far have deleted.
    pub ignores_deletions: bool,
    /// To point at in the matrix.
    pub cell: Option<PerPlayer<Line>>,
    /// Where the reasons lead, one level deeper.
    pub deeper: Vec<(String, Question)>,
}

impl Page {
    pub fn titled(title: impl Into<String>) -> Self {
        Self { title: title.into(), ..Self::default() }
    }

    pub fn heading(&mut self, text: impl Into<String>) {
        self.blocks.push(Block::Heading(text.into()));
    }

    pub fn say(&mut self, text: impl Into<String>) {
        self.blocks.push(Block::Paragraph(text.into()));
    }

    pub fn item(&mut self, text: impl Into<String>) {
        self.blocks.push(Block::Item(text.into()));
    }

    pub fn row(&mut self, text: impl Into<String>) {
        self.blocks.push(Block::Row(text.into()));
    }

    pub fn offer(&mut self, text: impl Into<String>, question: Question) {
        self.deeper.push((text.into(), question));
    }
}
