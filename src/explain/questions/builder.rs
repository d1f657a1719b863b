//! Defines `QuizBuilder`, which holds what every kind of task needs to build its question. `Task::pose` creates it.
//!
//! The methods that build the questions are in the modules `bounds`, `moves` and `rank`.

use super::quiz::Quiz;
use super::solution::Working;
use crate::explain::prose::Sentence;
use crate::game::display::Words;
use crate::game::{Cost, MoveId, Number, Player};
use crate::solve::{ArenaSolver, Viewpoint};

/// A question together with its worked solution.
pub(super) struct Worked {
    pub quiz: Quiz,
    pub working: Sentence,
}

/// Builds the questions about one player at one rank, after one history.
pub(super) struct Poser<'a> {
    pub solver: &'a ArenaSolver,
    pub words: Words<'a>,
    pub view: &'a Viewpoint,
    pub rank: usize,
    pub player: Player,
    /// The moves from the start to the place that the question is about, in the arena's moves.
    pub history: &'a [MoveId],
}

impl Poser<'_> {
    /// Returns the player's name, and the name that a sentence uses for her opponents.
    pub fn names(&self) -> [String; 2] {
        [self.words.player(self.player), self.words.others(self.player)]
    }

    /// Converts what the player pays into the game's own numbers.
    pub fn amount(&self, cost: Cost) -> Number {
        self.words.0.scale.total(self.player, cost)
    }

    /// Converts a regret into the game's own numbers.
    pub fn gap(&self, cost: Cost) -> Number {
        self.words.0.scale.difference(cost)
    }

    pub fn working(&self) -> Working<'_> {
        Working { words: self.words, view: self.view }
    }

    /// Returns the hint for a student who has answered as if nothing had been deleted.
    pub fn hint_on_deleted_moves(&self) -> String {
        let rank = self.rank;
        format!(
            "That is the answer at rank 1. At rank {rank}, leave out all deleted moves, including the player's own."
        )
    }
}
