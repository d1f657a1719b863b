//! Defines `QuizBuilder`, which holds the data for building a quiz question about a graph game. `Task::pose` creates
//! it.
//!
//! The methods that build the questions are in the modules `bounds`, `moves` and `rank`.

use super::quiz::Quiz;
use super::solution::SolutionWriter;
use crate::explain::prose::Sentence;
use crate::game::display::ArenaWords;
use crate::game::{Cost, MoveId, Number, Player};
use crate::solve::{ArenaSolver, Viewpoint};

/// A question together with a text that shows how to calculate the answer.
pub(super) struct WorkedQuiz {
    pub quiz: Quiz,
    pub solution: Sentence,
}

/// Builds the questions about one player at one place in the game.
pub(super) struct QuizBuilder<'a> {
    pub solver: &'a ArenaSolver,
    /// Formats the game's names and numbers.
    pub words: ArenaWords<'a>,
    /// The graph of the moves that are left at this rank, with the lowest costs that `player` can reach in it.
    pub view: &'a Viewpoint,
    /// The rank that the question is about, counted from 1. A rank is one round in which the solver finds the regrets
    /// and deletes bad moves.
    pub rank: usize,
    pub player: Player,
    /// The moves from the start to the place that the question is about.
    pub history: &'a [MoveId],
}

impl QuizBuilder<'_> {
    /// Returns two names for use in a sentence: the name of the player, and a name for the opponents.
    pub fn names(&self) -> [String; 2] {
        [self.words.player(self.player), self.words.others(self.player)]
    }

    /// Converts a total cost from the solver's units into the number that the user sees.
    pub fn amount(&self, cost: Cost) -> Number {
        self.words.0.scale.total(self.player, cost)
    }

    /// Converts a regret from the solver's units into the number that the user sees.
    pub fn regret_number(&self, cost: Cost) -> Number {
        self.words.0.scale.difference(cost)
    }

    pub fn solution_writer(&self) -> SolutionWriter<'_> {
        SolutionWriter { words: self.words, view: self.view }
    }

    /// Returns the hint for a student who forgot that earlier ranks have deleted some moves.
    pub fn hint_on_deleted_moves(&self) -> String {
        let rank = self.rank;
        format!(
            "That is the answer at rank 1. At rank {rank}, leave out all deleted moves, including the player's own."
        )
    }
}
