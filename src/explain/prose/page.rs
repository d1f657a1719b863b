//! A longer answer than a sentence: for a sheet of the explorer, a report or a handout.

use super::question::Question;
use crate::game::{Arena, Cell, Floor, Line, MoveId, NodeId, Player};
use crate::solve::{Fate, Stage, StrategyKind};
use itertools::Itertools;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Block {
    Heading(String),
    Paragraph(String),
    Item(String),
    /// A line of a table or a plot, whose spaces matter.
    Row(String),
}

/// A strategy with memory.
#[derive(Debug)]
pub(crate) struct Automaton {
    /// A node has a copy for each past that the strategy tells apart.
    pub states: Stage,
    /// The first node where that changes its move.
    pub remembers_at: NodeId,
    /// Whether it does so among the surviving plays, and not only once another player has left them.
    pub remembers_in_play: bool,
    /// Of each of its moves.
    pub fates: Vec<Fate>,
}

/// A whole strategy as a picture shows it.
#[derive(Debug)]
pub(crate) struct StrategyDrawing {
    pub player: Player,
    pub kind: StrategyKind,
    /// In an arena, every move of every play that the strategy allows. All these lists are in order.
    pub reachable: Vec<MoveId>,
    /// The nodes of those plays.
    pub nodes: Vec<NodeId>,
    /// The player's own moves in those plays, except the ones in `differing`.
    pub usual: Vec<MoveId>,
    /// Her moves at the nodes where the least-regret strategy makes another move.
    pub differing: Vec<MoveId>,
    /// In a matrix, the strategy itself.
    pub line: Option<Line>,
}

impl StrategyDrawing {
    /// Returns the usual and the differing moves as a map draws them, with one move for each step from each tile.
    ///
    /// Many moves are the same step from the same tile, with the other walkers in different places.
    pub fn steps_on(&self, arena: &Arena, floor: &Floor) -> [Vec<MoveId>; 2] {
        let step = |&mv: &MoveId| (floor.place(arena.ends(mv).0, self.player), arena.label(mv));
        [&self.usual, &self.differing].map(|moves| moves.iter().copied().unique_by(step).collect())
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Light {
    /// The moves that a rule allows at its node, and a history after which it holds.
    Rule {
        history: Vec<MoveId>,
        moves: Vec<MoveId>,
    },
    Play(Vec<MoveId>),
    Machine(Player, Arc<Automaton>),
    Strategy(Arc<StrategyDrawing>),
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
    pub cell: Option<Cell>,
    /// What to light on the arena while a block is selected, by the block's index.
    pub lights: Vec<(usize, Light)>,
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

    pub fn lit_item(&mut self, text: impl Into<String>, light: Light) {
        self.lights.push((self.blocks.len(), light));
        self.item(text);
    }

    pub fn row(&mut self, text: impl Into<String>) {
        self.blocks.push(Block::Row(text.into()));
    }

    /// Adds the blocks of another page, with what they light.
    pub fn append(&mut self, other: Self) {
        let offset = self.blocks.len();
        self.lights.extend(other.lights.into_iter().map(|(block, light)| (offset + block, light)));
        self.blocks.extend(other.blocks);
    }

    pub fn as_text(&self) -> String {
        let line = |(Block::Heading(text) | Block::Paragraph(text) | Block::Item(text) | Block::Row(text)): &Block| {
            text.trim_end().to_owned() + "\n"
        };
        format!("{}\n\n{}", self.title, self.blocks.iter().map(line).collect::<String>())
    }

    pub fn offer(&mut self, text: impl Into<String>, question: Question) {
        self.deeper.push((text.into(), question));
    }
}
