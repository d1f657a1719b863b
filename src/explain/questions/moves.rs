//! Builds two quiz questions about one move. One asks for the best alternative after the move, and the other asks for
//! the move's worst regret. `Task::pose` calls the methods here.
//!
//! The questions are about the last move in `self.history`, which lists the moves since the start.
//!
//! Terms:
//!
//! - The *best alternative* is the lowest total that the player could have paid by changing one earlier move.
//! - The *worst regret* of a move or strategy is the highest regret that it can lead to.
//! - A *rank* is one round of the solver. It finds each player's regret, and then deletes the strategies with a higher
//!   regret. What is not deleted *survives*.
//! - A *trap* is a likely wrong answer, together with a hint for it.

use super::builder::{QuizBuilder, WorkedQuiz};
use super::quiz::Quiz;
use crate::explain::answers::{WorstPlay, position_after};
use crate::explain::prose::{Sentence, say, surviving};
use crate::explain::steps::can_choose_from;
use crate::game::display::format_number;
use crate::game::reachability::can_loop;
use crate::game::{Cost, MoveId};
use crate::solve::{Limit, Position};

impl QuizBuilder<'_> {
    /// Returns the first sentence of a question, such as "At rank 1, suppose that Ann chooses “go” after A→B."
    fn supposition(&self) -> Option<Sentence> {
        let (&mv, before) = self.history.split_last()?;
        let (rank, mover) = (self.rank, self.words.player(self.words.0.owner_of_move(mv)));
        Some(say!(
            "At rank {rank}, suppose that {mover} chooses {choice} {when}.",
            choice = self.words.choice(mv),
            when = self.words.when(before)
        ))
    }

    /// Returns the position just before the last move of the history, together with that move. A `Position` is a node,
    /// the amount paid so far, and the best alternative.
    ///
    /// The moves in `self.history` refer to the game's own graph. But the returned move refers to `self.view.stage`,
    /// the graph of the surviving moves on which this rank is solved.
    fn last_move(&self) -> Option<(Position, MoveId)> {
        let (&mv, before) = self.history.split_last()?;
        let from = position_after(self.view, before)?;
        Some((from, self.view.stage.follow(from.node, mv)?))
    }

    /// Asks for the player's best alternative after the history. Returns `None` if the history is empty or contains a
    /// deleted move.
    pub fn best_alternative(&self) -> Option<WorkedQuiz> {
        let ([me, _], (from, mv), view) = (self.names(), self.last_move()?, self.view);
        let (own, answer) = (from.paid + view.alternative(mv), from.after(view, mv).alternative);
        let first = self.solver.viewpoint(1, self.player).ok().and_then(|first| position_after(&first, self.history));
        let mut traps = vec![
            (
                from.paid + view.move_best_case(mv),
                "That is the best case of the move that was made. Look at the other moves instead.".to_owned(),
            ),
            (own, format!("That comes from this move's alternative, but {me} had a better one earlier.")),
            (view.alternative(mv), format!("That is this move's alternative. Add what {me} has already paid.")),
        ];
        traps.extend(first.map(|first| (first.alternative, self.hint_on_deleted_moves())));
        let traps = traps.into_iter().map(|(cost, reason)| (self.amount(cost), reason)).collect();
        let method = format!(
            "At each of {me}'s turns so far, find the best case of the {}moves that were not chosen{}. Add anything that {me} had already paid, and take the best of these totals.",
            surviving(self.rank),
            self.words.if_helped(self.player)
        );
        let (supposition, none) = (self.supposition()?, self.amount(Cost::INFINITE));
        let [prompt, on_paper] =
            [format!("type {none} for {}", format_number(&none)), format!("write {}", format_number(&none))].map(
                |none| {
                    say!("{supposition} What is {me}'s best alternative then? If there is none, {none}.", supposition)
                },
            );
        let quiz =
            Quiz { printed_prompt: Some(on_paper.into()), ..Quiz::number(prompt, self.amount(answer), method, traps) };
        Some(WorkedQuiz { quiz, solution: self.solution_writer().best_alternative(&view.stage.trace(self.history)?) })
    }

    /// Asks for the worst regret of the last move of the history. Returns `None` if the history is empty or contains a
    /// deleted move.
    pub fn worst_regret(&self) -> Result<Option<WorkedQuiz>, Limit> {
        let worst = WorstPlay::after(self.solver, self.rank, self.player, self.history)?;
        let (Some(worst), Some((from, mv)), Some(supposition)) = (worst, self.last_move(), self.supposition()) else {
            return Ok(None);
        };
        let ([me, other], view, sense) = (self.names(), self.view, self.words.sense());
        let at = from.after(view, mv);
        let mut traps = vec![
            (
                self.amount(worst.paid),
                format!("That is the {} itself. Compare it with {me}'s best alternative.", sense.noun()),
            ),
            (
                self.regret_number(view.minmax(Position::at(from.node).after(view, mv), &self.solver.control)?),
                format!(
                    "That would be right if the game began here. The alternatives to {me}'s earlier moves count too."
                ),
            ),
            (
                self.regret_number(at.regret(view.best.value(at.node))),
                format!("That assumes that {other} helps. After the move that {me} really makes, expect the worst."),
            ),
        ];
        let at_first_rank = WorstPlay::after(self.solver, 1, self.player, self.history)?;
        traps.extend(at_first_rank.map(|first| (self.regret_number(first.regret), self.hint_on_deleted_moves())));
        let rule = sense.choose("the amount paid minus the best alternative", "the best alternative minus the payoff");
        let mut method = say!("At a target, the regret is {rule}, or 0 if that is negative.");
        let question = if view.is_target(at.node) {
            say!("What is {me}'s regret in that play?")
        } else {
            let loops = can_loop(self.words.0)
                .then(|| say!("Repeating a loop never lowers the worst regret, so let {me} leave it when possible."));
            method = method
                .then(say!("Work backward: take the lowest regret where {me} chooses, and the highest elsewhere."))
                .then(loops);
            if view.is_hers(from.node) {
                let later = if can_choose_from(view, at.node) {
                    format!(", if {me} makes the best choices afterward")
                } else {
                    String::new()
                };
                say!("What is the worst regret of this move{later}?")
            } else {
                say!("What is the lowest regret that {me} can still guarantee?")
            }
        };
        let quiz = Quiz::regret(supposition.then(question), self.regret_number(worst.regret), method.into(), traps);
        Ok(Some(WorkedQuiz {
            quiz,
            solution: self
                .next_choice(self.rated_moves_if_small()?)
                .unwrap_or_default()
                .then(self.solution_writer().worst_play(&worst)),
        }))
    }
}
