//! Writes the worked solutions that a student sees after a question.
//!
//! A solution shows each total as a sum, such as `1 + 5 = 6`. This file uses these terms:
//!
//! - A *play* is a whole path through the game.
//! - A *history* is the list of moves made since the start.
//! - The *best alternative* is the lowest total that the player could have paid by changing one earlier move.

use crate::explain::answers::WorstPlay;
use crate::explain::prose::{Sentence, say};
use crate::game::display::ArenaWords;
use crate::game::{Cost, MoveId, Player};
use crate::solve::{Position, Viewpoint};

/// Writes worked solutions for one player at one rank. A *rank* is one of the solver's rounds of deleting bad moves.
///
/// The graph that remains after the earlier ranks is the *stage* (`view.stage`). Its moves are copies of the game's
/// moves, and have their own ids. In the methods below, a parameter named `copies` is a history that uses the stage's
/// ids.
#[derive(Clone, Copy)]
pub(super) struct SolutionWriter<'a> {
    pub words: ArenaWords<'a>,
    pub view: &'a Viewpoint,
}

impl SolutionWriter<'_> {
    /// Returns the cheapest way to finish the game if the player chooses another move instead of `mv`.
    ///
    /// `mv` is a move of the stage. The returned path uses the move ids of the original game.
    fn other_way(self, mv: MoveId) -> Option<Vec<MoveId>> {
        let (view, alternative) = (self.view, self.view.alternative_move(mv)?);
        Some(
            view.stage
                .origins(&[vec![alternative], view.best.path(view.graph(), view.graph().head(alternative))].concat()),
        )
    }

    /// Finds the move that the player must change to get the best alternative, and returns its index in `copies`. If
    /// several moves are equally good, returns the last.
    fn best_turn(self, copies: &[MoveId]) -> Option<usize> {
        let total =
            |turn: usize| Position::after_all(self.view, &copies[..turn]).paid + self.view.alternative(copies[turn]);
        (0..copies.len()).rev().min_by_key(|&turn| total(turn)).filter(|&turn| total(turn).is_finite())
    }

    /// Describes the play that gives the best alternative, as in "Ann could have paid 1 + 5 = 6 by choosing “retry” at
    /// K, in the play S→K→T".
    fn best_other_play(self, copies: &[MoveId]) -> Option<Sentence> {
        let (words, player, turn) = (self.words, self.view.player, self.best_turn(copies)?);
        let moves = [self.view.stage.origins(&copies[..turn]), self.other_way(copies[turn])?].concat();
        let (me, paid, sum) = (words.player(player), words.paid(), words.sum(player, &moves));
        let could = say!("{me} could have {paid} {sum} by choosing {instead}", instead = words.mv(moves[turn]));
        Some(if moves.len() > 1 {
            say!("{could}, in the play {play}", could, play = words.play(&moves))
        } else {
            could
        })
    }

    /// Explains how to calculate the best alternative after a history of the stage. The history must not be empty.
    pub fn best_alternative(self, copies: &[MoveId]) -> Sentence {
        let (words, view, player) = (self.words, self.view, self.view.player);
        let Some((&mv, before)) = copies.split_last() else { return Sentence::default() };
        let (from, choice) = (Position::after_all(view, before), words.choice(view.stage.move_origin(mv)));
        let total = |cost| words.total(player, cost);
        let own = match self.other_way(mv) {
            None => say!("The move {choice} has no alternative.", choice),
            Some(way) => {
                let (sum, alternative) = (words.sum(player, &way), view.alternative(mv));
                let (me, paid) = (words.player(player), total(from.paid));
                let with_past = (from.paid > Cost::ZERO).then(|| {
                    let (alternative, whole) = (total(alternative), total(from.paid + alternative));
                    say!("{me} has already paid {paid}, which makes {paid} + {alternative} = {whole}.")
                });
                say!("The alternative to {choice} is {sum}, by the path {path}.", choice, path = words.play(&way))
                    .then(with_past)
            }
        };
        let earlier = self.best_other_play(before).map(|could| say!("Earlier, {could}.", could));
        own.then(earlier)
            .then(say!("So the best alternative is {best}.", best = total(from.after(view, mv).alternative)))
    }

    /// Returns the reason why a regret is ∞, as part of a sentence.
    fn why_infinite(self) -> String {
        let (arena, player) = (self.words.0, self.view.player);
        let (me, other) = (self.words.player(player), self.words.others(player));
        let trusted = self.view.trusted.iter().filter(|&trusted| trusted != player).count();
        let arrives_with_her =
            |node| arena.is_target(node, player) || arena.players().iter().all(|other| !arena.is_target(node, other));
        if trusted == 0 {
            format!("the play can continue without {me} ever reaching a target")
        } else if trusted + 1 == arena.players().count() && arena.nodes().all(arrives_with_her) {
            format!("{other} can repeat the loop any number of times, so {me}'s cost has no limit")
        } else {
            format!("{me} either never reaches a target or pays more than any limit")
        }
    }

    /// Explains how to calculate the regret in the play `worst`, which is the play with the highest regret.
    pub fn worst_play(self, worst: &WorstPlay) -> Sentence {
        let (words, player) = (self.words, self.view.player);
        let (me, play) = (words.player(player), words.play(&worst.moves));
        if !worst.regret.is_finite() {
            return say!("After {play}, {reason}. That counts as a regret of ∞.", play, reason = self.why_infinite());
        }
        let (verb, sum) = (words.sense().verb(), words.sum(player, &worst.moves));
        let copies = self.view.stage.trace(&worst.moves).unwrap_or_default();
        let is_only_play = worst.moves == worst.history;
        let opening = if is_only_play {
            say!("In the play {play},", play)
        } else {
            say!("This regret comes from the play {play}, where", play)
        };
        say!("{opening} {me} {verb} {sum}.", opening).then(match self.best_other_play(&copies) {
            None => say!("None of {me}'s moves in it has an alternative, so the regret is 0."),
            Some(could) if worst.regret == Cost::ZERO => {
                say!("{could}. That is no better, so the regret is 0.", could)
            }
            Some(could) => {
                say!("{could}. So the regret is {regret}.", could, regret = regret_calculation(words, player, worst))
            }
        })
    }
}

/// Formats the regret in the play `worst` as a calculation, such as `9 − 6 = 3`. A regret of 0 or ∞ is written without
/// a calculation.
pub(crate) fn regret_calculation(words: ArenaWords, player: Player, worst: &WorstPlay) -> String {
    if worst.regret.is_finite() && worst.regret > Cost::ZERO {
        words.subtraction(player, worst.paid, worst.best_alternative)
    } else {
        words.regret(worst.regret)
    }
}
