//! The "why?" questions that the user can ask about a solved game. `answers::why` turns each question into a page.
//!
//! A *play* is a whole path through the game. A *history* is the list of moves made since the start.

use crate::game::{Cell, Line, MoveId, NodeId, Player};

/// A question about one *rank*, which is one round of the solver. Ranks are counted from 1.
///
/// A rank finds each player's regret, and then deletes the strategies with a higher regret. Whatever is not deleted
/// *survives*.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Question {
    pub rank: usize,
    pub subject: Subject,
}

/// What a question is about. A `Vec<MoveId>` is always a path that begins at the start of the game.
///
/// All node ids and move ids refer to the original game, and not to a graph that the solver builds from it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Subject {
    /// Asks for a list of the questions that can be asked.
    Menu,
    /// Asks what the rank deletes.
    Rank,
    /// Asks where the player's regret comes from.
    Regret(Player),
    /// Asks for two numbers at a node. The *best case* is the least that the player can pay from there, if the other
    /// players help. The *value* is the lowest regret that she can guarantee from there.
    Node(Player, NodeId),
    /// Asks why a move survives or is deleted.
    Move(MoveId),
    /// Asks about the lowest regret that the player can still guarantee after a history.
    Value(Player, Vec<MoveId>),
    /// Asks why a play is the best that the player could have had. The `usize` says how many moves at the start of the
    /// play are taken as given. For example, 2 means "the best among the plays that begin with these two moves".
    Best(Player, Vec<MoveId>, usize),
    /// Asks how the player's costs in a play add up.
    Sum(Player, Vec<MoveId>),
    /// Asks why a row or column of a matrix survives or is deleted.
    Line(Player, Line),
    /// Asks about the regrets in a cell of a matrix.
    Cell(Player, Cell),
}

impl Subject {
    /// Returns the question about this subject at the given rank.
    pub fn at(self, rank: usize) -> Question {
        Question { rank, subject: self }
    }
}

/// The maximum number of follow-up questions of one kind on a page.
pub(crate) const MAX_FOLLOW_UPS: usize = 12;
