//! The "why?" questions that the user can ask about a solved game. `answers::why` turns each question into a page.

use crate::game::{Cell, Line, MoveId, NodeId, Player};

/// A question about one rank, which is one pass of finding the regrets and deleting. Ranks are counted from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Question {
    pub rank: usize,
    pub about: Subject,
}

/// What a question is about. Nodes and moves are those of the arena, and a list of moves begins at the start.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Subject {
    /// Asks for a list of the questions that can be asked.
    Menu,
    /// Asks what the rank deletes.
    Rank,
    /// Asks where the player's regret comes from.
    Regret(Player),
    /// Asks for the player's best case and value at a node.
    Node(Player, NodeId),
    /// Asks why a move survives or is deleted.
    Move(MoveId),
    /// Asks about the lowest regret that the player can still guarantee after a history.
    Value(Player, Vec<MoveId>),
    /// Asks why a play is the best that the player could have had. The number says how many of its first moves are
    /// fixed.
    Best(Player, Vec<MoveId>, usize),
    /// Asks how the player's costs in a play add up.
    Sum(Player, Vec<MoveId>),
    /// Asks why a strategy of a matrix survives or is deleted.
    Line(Player, Line),
    /// Asks about the regrets in a cell of a matrix.
    Cell(Player, Cell),
}

impl Subject {
    /// Returns the question about this subject at the given rank.
    pub fn at(self, rank: usize) -> Question {
        Question { rank, about: self }
    }
}

/// The maximum number of follow-up questions of one kind on a page.
pub(crate) const MAX_FOLLOW_UPS: usize = 12;
