//! What can be asked with "why?".

use crate::game::{Cell, Line, MoveId, NodeId, Player};

/// A question about one rank, counted from 1. Histories and nodes are the arena's.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Question {
    pub rank: usize,
    pub about: Subject,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Subject {
    /// A list of what can be asked.
    Anything,
    Rank,
    Regret(Player),
    Node(Player, NodeId),
    Move(MoveId),
    /// The least regret that she can still guarantee after a history.
    Value(Player, Vec<MoveId>),
    /// Why a play is the best that she could have had. The number says how many of its first moves are taken as given.
    Best(Player, Vec<MoveId>, usize),
    /// What a play adds up to.
    Sum(Player, Vec<MoveId>),
    Line(Player, Line),
    Cell(Player, Cell),
}

impl Subject {
    pub fn at(self, rank: usize) -> Question {
        Question { rank, about: self }
    }
}

/// The most choices that a page offers of one kind.
pub(crate) const MOST_OFFERS: usize = 12;
