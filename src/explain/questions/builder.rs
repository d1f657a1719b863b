//! Defines `QuizBuilder`, which holds what every kind of task needs to build its question. `Task::pose` creates it.
//!
//! The methods that build the questions are in the modules `bounds`, `moves` and `rank`.

use super::quiz::Quiz;
use super::solution::SolutionWriter;
use crate::explain::prose::Sentence;
use crate::game::display::ArenaWords;
use crate::game::{Cost, MoveId, Number, Player};
use crate::solve::{ArenaSolver, Viewpoint};

/// A question together with its worked solution.
pub(super) struct WorkedQuiz {
    pub quiz: Quiz,
    pub solution: Sentence,
}

/// Builds the questions about one player at one rank, after one history.
pub(super) struct QuizBuilder<'a> {
    pub solver: &'a ArenaSolver,
    pub words: ArenaWords<'a>,
    pub view: &'a Viewpoint,
    pub rank: usize,
    pub player: Player,
    /// The moves from the start to the place that the question is about, in the arena's moves.
    pub history: &'a [MoveId],
}

impl QuizBuilder<'_> {
    /// Returns the player's name, and the name that a sentence uses for her opponents.
    pub fn names(&self) -> [String; 2] {
        [self.words.player(self.player), self.words.others(self.player)]
    }

    /// Converts what the player pays into the game's own numbers.
    pub fn amount(&self, cost: Cost) -> Number {
        self.words.0.scale.total(self.player, cost)
    }

    /// Converts a regret into the game's own numbers.
    pub fn regret_number(&self, cost: Cost) -> Number {
        self.words.0.scale.difference(cost)
    }

    pub fn solution_writer(&self) -> SolutionWriter<'_> {
        SolutionWriter { words: self.words, view: self.view }
    }

    /// Returns the hint for a student who has answered as if nothing had been deleted.
    pub fn hint_on_deleted_moves(&self) -> String {
        let rank = self.rank;
        format!(
            "That is the answer at rank 1. At rank {rank}, leave out all deleted moves, including the player's own."
        )
    }
}
