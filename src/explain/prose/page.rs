//! Defines `Page`, an answer of several paragraphs together with the parts of the game to highlight.
//!
//! The `answers` module builds pages. The explorer shows them in a window, and reports and handouts print them.
//!
//! Terms:
//!
//! - An *arena* is a game on a graph. The players choose moves along its edges.
//! - A *play* is a whole path through the game.
//! - A *history* is the list of moves made since the start.
//! - A move *survives* if the solver does not delete it.

use std::sync::Arc;

use itertools::Itertools;

use super::question::{Question, Subject};
use crate::game::{Arena, Cell, Line, MoveId, NodeId, Player, TileMap};
use crate::solve::{MoveStatus, Stage, StrategyKind};

/// One piece of a page's text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Block {
    Heading(String),
    Paragraph(String),
    /// An item of a list.
    Item(String),
    /// One line of a table or a chart. Its spaces align the columns, so they must not be changed.
    Row(String),
}

/// A strategy in the form of a state machine, ready to be drawn. It is used when the strategy's moves depend on the
/// history.
#[derive(Debug)]
pub(crate) struct Automaton {
    /// The states of the machine. One arena node has several states if the strategy must remember how it got there.
    pub states: Stage,
    /// The first arena node at which the strategy's move depends on the history.
    pub remembers_at: NodeId,
    /// Says when the strategy needs its memory at `remembers_at`. If `true`, the strategy chooses different moves there
    /// even when all players make only surviving moves. If `false`, it chooses a different move only after another
    /// player has made a deleted move.
    pub remembers_in_play: bool,
    /// For each move between the states, whether the move survives or is deleted.
    pub statuses: Vec<MoveStatus>,
}

/// The nodes and moves to highlight in order to show a whole strategy. All the lists are sorted.
#[derive(Debug)]
pub(crate) struct StrategyDrawing {
    pub player: Player,
    pub kind: StrategyKind,
    /// In an arena, every move of every play that the strategy allows.
    pub reachable: Vec<MoveId>,
    /// The nodes of those plays.
    pub nodes: Vec<NodeId>,
    /// The player's own moves in those plays. The moves in the field `differing` are left out.
    pub usual: Vec<MoveId>,
    /// The player's moves that differ from the moves of the least-regret strategy.
    pub differing: Vec<MoveId>,
    /// In a matrix, the row or column that is the strategy.
    pub line: Option<Line>,
}

impl StrategyDrawing {
    /// Returns the lists `usual` and `differing`, shortened for drawing on a map. A map is a game on a grid of tiles.
    ///
    /// On a map, a node says where all the players stand. So one step, such as "go left from this tile", is a separate
    /// move for each position of the other players. The returned lists keep only one move for each step.
    pub fn steps_on(&self, arena: &Arena, map: &TileMap) -> [Vec<MoveId>; 2] {
        let step = |&mv: &MoveId| (map.place(arena.ends(mv).0, self.player), arena.label(mv));
        [&self.usual, &self.differing].map(|moves| moves.iter().copied().unique_by(step).collect())
    }
}

/// What to highlight in the picture of the game while one block of a page is selected.
#[derive(Clone, Debug)]
pub(crate) enum Highlight {
    /// A rule of a strategy, such as "after A→B, choose “go”". `history` leads to a node, and `moves` are the moves
    /// that the rule allows there.
    Rule {
        history: Vec<MoveId>,
        moves: Vec<MoveId>,
    },
    Play(Vec<MoveId>),
    /// A player's strategy, drawn as a state machine.
    Machine(Player, Arc<Automaton>),
    Strategy(Arc<StrategyDrawing>),
}

/// A titled answer, with the parts of the game that it is about and the questions that the user can ask next.
#[derive(Clone, Debug, Default)]
pub(crate) struct Page {
    pub title: String,
    pub blocks: Vec<Block>,
    /// The play to draw on the arena. It is often the play in which the player's regret occurs.
    pub play: Vec<MoveId>,
    /// A second play to draw, which would have been better for the player.
    pub better_play: Vec<MoveId>,
    /// Whether to draw the whole arena, including the moves that have been deleted.
    pub ignores_deletions: bool,
    /// The cell to highlight in a matrix.
    pub cell: Option<Cell>,
    /// Each entry has an index into `blocks`, and says what to highlight while that block is selected.
    pub highlights: Vec<(usize, Highlight)>,
    /// The questions that the user can ask next, each with its text.
    pub follow_ups: Vec<(String, Question)>,
}

impl Page {
    pub fn titled(title: impl Into<String>) -> Self {
        Self { title: title.into(), ..Self::default() }
    }

    pub fn heading(&mut self, text: impl Into<String>) {
        self.blocks.push(Block::Heading(text.into()));
    }

    /// Adds a paragraph.
    pub fn say(&mut self, text: impl Into<String>) {
        self.blocks.push(Block::Paragraph(text.into()));
    }

    pub fn item(&mut self, text: impl Into<String>) {
        self.blocks.push(Block::Item(text.into()));
    }

    /// Adds a list item that highlights a part of the game while it is selected.
    pub fn item_with_highlight(&mut self, text: impl Into<String>, highlight: Highlight) {
        self.highlights.push((self.blocks.len(), highlight));
        self.item(text);
    }

    pub fn row(&mut self, text: impl Into<String>) {
        self.blocks.push(Block::Row(text.into()));
    }

    /// Adds the blocks of another page, together with their highlights.
    pub fn append(&mut self, other: Self) {
        let offset = self.blocks.len();
        self.highlights.extend(other.highlights.into_iter().map(|(block, highlight)| (offset + block, highlight)));
        self.blocks.extend(other.blocks);
    }

    pub fn as_text(&self) -> String {
        let line = |(Block::Heading(text) | Block::Paragraph(text) | Block::Item(text) | Block::Row(text)): &Block| {
            text.trim_end().to_owned() + "\n"
        };
        format!("{}\n\n{}", self.title, self.blocks.iter().map(line).collect::<String>())
    }

    /// Adds a follow-up question about the previous rank, if there is one. A rank is one of the solver's rounds of
    /// deleting moves.
    pub fn offer_previous_rank(&mut self, rank: usize) {
        if rank > 1 {
            self.add_follow_up(format!("What did rank {} delete, and why?", rank - 1), Subject::Rank.at(rank - 1));
        }
    }

    /// Adds a question that the user can ask next.
    pub fn add_follow_up(&mut self, text: impl Into<String>, question: Question) {
        self.follow_ups.push((text.into(), question));
    }
}
