//! Builds the quiz questions about the results of a rank: a player's regret, the deleted moves, and the final outcome.
//! `Task::pose` calls the methods here.
//!
//! Terms:
//!
//! - A *rank* is one round of the solver. It finds each player's regret, and then deletes the strategies with a higher
//!   regret. What is not deleted *survives*.
//! - The *worst regret* of a move or strategy is the highest regret that it can lead to.
//! - The *history* (`self.history`) is the list of moves from the start to the place that the question is about.

use super::builder::{QuizBuilder, WorkedQuiz};
use super::quiz::Quiz;
use crate::explain::answers::{WorstPlay, position_after};
use crate::explain::prose::{Sentence, say, surviving_play};
use crate::game::{Cost, MoveId, Number};
use crate::solve::{Limit, Outcomes, SMALL_SIZE};

/// A move together with its worst regret.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct RatedMove {
    mv: MoveId,
    worst_regret: Cost,
}

impl QuizBuilder<'_> {
    /// Returns the moves that can come after the history, each with its worst regret. They may be moves of another
    /// player.
    fn rated_moves(&self) -> Result<Vec<RatedMove>, Limit> {
        let view = self.view;
        let Some(from) = position_after(view, self.history).filter(|at| !view.is_target(at.node)) else {
            return Ok(Vec::new());
        };
        let rate = |mv| {
            let worst_regret = view.minmax(from.after(view, mv), &self.solver.control)?;
            Ok(RatedMove { mv: view.stage.move_origin(mv), worst_regret })
        };
        view.graph().moves(from.node).map(rate).collect()
    }

    /// Lists the moves' worst regrets, as in "The worst regret is 1 for “go” and 4 for “stop”."
    fn list_worst_regrets(&self, moves: &[RatedMove]) -> Sentence {
        let each = moves.iter().map(|rated| {
            say!(
                "{regret} for {choice}",
                regret = self.words.regret(rated.worst_regret),
                choice = self.words.choice(rated.mv)
            )
        });
        say!("The worst regret is {each}.", each = Sentence::listed(each, Quiz::MAX_OPTIONS))
    }

    /// Like [`Self::rated_moves`], but returns an empty list for a large game, because finding a worst regret in a
    /// large game is slow.
    pub fn rated_moves_if_small(&self) -> Result<Vec<RatedMove>, Limit> {
        if self.view.graph().size() <= SMALL_SIZE { self.rated_moves() } else { Ok(Vec::new()) }
    }

    /// Returns a sentence that says who chooses between the `moves` after the history, and what the regret of
    /// `self.player` is after each move.
    ///
    /// If `self.player` chooses, she takes the move with the lowest regret. If an opponent chooses, the move with the
    /// highest regret counts.
    ///
    /// Returns `None` if there are fewer than two moves.
    pub fn next_choice(&self, mut moves: Vec<RatedMove>) -> Option<Sentence> {
        let node = self.words.0.node_after(self.history);
        let (owner, is_hers) = (self.words.player(self.words.0.owner(node)), self.words.0.owner(node) == self.player);
        moves.sort_by_key(|rated| rated.worst_regret);
        if !is_hers {
            moves.reverse();
        }
        let each = moves.iter().map(|rated| {
            say!(
                "{regret} after {choice}",
                regret = self.words.regret(rated.worst_regret),
                choice = self.words.choice(rated.mv)
            )
        });
        let (each, extreme) = (Sentence::listed(each, 3), if is_hers { "lowest" } else { "highest" });
        let [me, _] = self.names();
        let when = self.words.when_capitalized(self.history);
        (moves.len() > 1)
            .then(|| say!("{when}, {owner} chooses. {me}'s regret is {each}, and we take the {extreme}.", when, each))
    }

    /// Asks which of the player's moves after the history are deleted. Returns `None` if the player has no choice
    /// there, or if an earlier rank deleted a move of the history.
    pub fn deleted(&self) -> Result<Option<WorkedQuiz>, Limit> {
        if self.words.mover(self.words.0.node_after(self.history)) != Some(self.player) {
            return Ok(None);
        }
        let (moves, regret, [me, _]) = (self.rated_moves()?, self.solver.regret(self.rank, self.player), self.names());
        let (deleted, kept): (Vec<_>, Vec<_>) = moves.iter().partition(|rated| rated.worst_regret > regret);
        let (rank, regret, when) = (self.rank, self.words.regret(regret), self.words.when(self.history));
        let prompt =
            say!("{me}'s regret at rank {rank} is {regret}. Which of {me}'s moves are deleted {when}, if any?", when);
        let on_paper = format!("Which of {me}'s moves does rank {rank} delete {when}, if any?");
        let describe = |rated: RatedMove| {
            let (choice, worst) = (self.words.choice(rated.mv), self.words.regret(rated.worst_regret));
            let reason = format!("The worst regret of {choice} is {worst}, and {me} can guarantee {regret}.");
            (choice, reason)
        };
        let quiz = Quiz::options(prompt, Quiz::HOW_TO_DELETE.to_owned(), [&deleted, &kept], describe);
        let (Some(quiz), Some(worst)) = (quiz, moves.iter().max_by_key(|rated| rated.worst_regret)) else {
            return Ok(None);
        };
        let verdict = match deleted.len() {
            0 => say!("No worst regret is above {regret}, so nothing is deleted."),
            count => say!(
                "A move is deleted if its worst regret is above {regret}, so {names} {verb} deleted.",
                names = Sentence::listed(deleted.iter().map(|rated| self.words.choice(rated.mv)), Quiz::MAX_OPTIONS),
                verb = if count == 1 { "is" } else { "are" }
            ),
        };
        let example =
            WorstPlay::after(self.solver, rank, self.player, &[self.history, &[worst.mv]].concat())?.map(|play| {
                say!("Here is the calculation for {choice}.", choice = self.words.choice(worst.mv))
                    .then(self.solution_writer().worst_play(&play))
            });
        // The text shows only the beginning of a long list, so put the deleted moves first.
        let listed = if moves.len() > Quiz::MAX_OPTIONS { [deleted, kept].concat() } else { moves.clone() };
        let solution = self.list_worst_regrets(&listed).then(verdict).then(example);
        Ok(Some(WorkedQuiz { quiz: Quiz { printed_prompt: Some(on_paper), ..quiz.naming_rank() }, solution }))
    }

    /// Asks for the player's regret at this rank.
    pub fn regret(&self) -> Result<WorkedQuiz, Limit> {
        let ([me, other], rank, regret) = (self.names(), self.rank, self.solver.regret(self.rank, self.player));
        let chooses_first = self.view.is_hers(self.view.graph().start());
        let first_moves = self.rated_moves_if_small()?;
        // A *trap* is a likely wrong answer, together with a hint for a user who gives that answer.
        let mut traps = vec![(self.regret_number(self.solver.regret(1, self.player)), self.hint_on_deleted_moves())];
        traps.extend(first_moves.iter().filter(|_| chooses_first).map(|rated| {
            let choice = self.words.choice(rated.mv);
            (
                self.regret_number(rated.worst_regret),
                format!("That is the worst regret of {choice}, but {me} can choose a better move."),
            )
        }));
        traps.push((
            self.regret_number(Cost::ZERO),
            format!("That needs help. Where {other} chooses, take the highest regret."),
        ));
        let loops = if rank == 1 {
            format!("If {me} cannot guarantee reaching a target, type inf.")
        } else {
            "Leave out the deleted moves. A player whose regret was finite leaves every loop in the end.".to_owned()
        };
        let method = format!(
            "Work backward from the regrets at the targets. Take the lowest where {me} chooses, and the highest elsewhere. {loops}"
        );
        let choice = self.next_choice(first_moves);
        let worst =
            WorstPlay::after(self.solver, rank, self.player, &[])?.map(|play| self.solution_writer().worst_play(&play));
        let prompt = say!("What is {me}'s regret at rank {rank}?");
        Ok(WorkedQuiz {
            quiz: Quiz::regret(prompt, self.regret_number(regret), method, traps).naming_rank(),
            solution: choice.unwrap_or_default().then(worst),
        })
    }

    /// Asks what the player pays or gets after the last rank. Returns `None` if there is not exactly one possible
    /// result.
    pub fn outcome(&self, outcomes: Result<Outcomes<Number>, Limit>) -> Option<WorkedQuiz> {
        let Ok(Outcomes::Listed(pairs)) = outcomes else { return None };
        let ([only], [me, _], sense) = (&pairs[..], self.names(), self.words.sense()) else { return None };
        let prompt = say!(
            "What does {me} {verb} in the end, when no rank deletes anything more?",
            verb = sense.choose("pay", "get")
        );
        let method =
            format!("Follow the moves that survive every rank, and add up {me}'s numbers until {me}'s target.");
        let traps =
            vec![(only[only.players().next_after(self.player)].clone(), "That is another player's number.".to_owned())];
        let moves = surviving_play(self.solver, self.rank);
        let (verb, sum) = (sense.verb(), self.words.sum(self.player, &moves));
        let solution = say!("The play {play} survives, and in it {me} {verb} {sum}.", play = self.words.play(&moves));
        Some(WorkedQuiz { quiz: Quiz::number(prompt, only[self.player].clone(), method, traps), solution })
    }
}
