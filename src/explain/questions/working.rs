//! The working of an answer, down to the numbers on the moves.

use itertools::Itertools;

use crate::explain::answers::Risk;
use crate::game::words::{Words, number};
use crate::game::{Cost, MoveId, Player, Sense};
use crate::solve::{Position, Viewpoint};

/// A longer sum is only totalled.
const MOST_TERMS: usize = 8;

#[derive(Clone, Copy)]
pub(super) struct Working<'a> {
    pub words: Words<'a>,
    pub view: &'a Viewpoint,
}

impl Working<'_> {
    /// `1 + 2 + 6 = 9`, for a play that reaches her target.
    pub fn sum(self, play: &[MoveId]) -> String {
        let (arena, player) = (self.words.0, self.view.player);
        let paid_for = play.iter().take_while(|&&mv| !arena.is_target(arena.ends(mv).0, player));
        let terms = paid_for.filter(|&&mv| arena.graph.cost(mv, player) > Cost::ZERO);
        let terms = terms.map(|&mv| number(&arena.amount(mv, player))).collect_vec();
        let total = self.words.total(player, self.words.cost_of(player, play));
        if self.words.sense() == Sense::Costs && (2..=MOST_TERMS).contains(&terms.len()) {
            format!("{} = {total}", terms.join(" + "))
        } else {
            total
        }
    }

    /// "“retry” at K could have led to S→G→K→G→T, for 1 + 2 + 1 + 2 = 6", of the move at `turn` in a play of the stage.
    pub fn alternative(self, copies: &[MoveId], turn: usize) -> Option<String> {
        let (view, rival) = (self.view, self.view.rival(copies[turn])?);
        let onward = view.best.path(view.graph(), view.graph().head(rival));
        let play = view.stage.origins(&[&copies[..turn], &[rival], &onward].concat());
        let name = self.words.mv(play[turn]);
        let way = if play.len() > 1 {
            format!("{}, for a total of ", self.words.play(&play))
        } else {
            "a total of ".to_owned()
        };
        Some(format!("{name} could have led to {way}{}", self.sum(&play)))
    }

    /// Returns the last turn of a play of the stage whose alternative is the best one.
    pub fn best_turn(self, copies: &[MoveId]) -> Option<usize> {
        let missed =
            |turn: usize| Position::after_all(self.view, &copies[..turn]).paid + self.view.alternative(copies[turn]);
        (0..copies.len()).rev().min_by_key(|&turn| missed(turn)).filter(|&turn| missed(turn).is_finite())
    }

    fn why_infinite(self) -> String {
        let (arena, player) = (self.words.0, self.view.player);
        let (me, other) = (self.words.player(player), self.words.others(player));
        let trusted = self.view.trusted.iter().filter(|&trusted| trusted != player).count();
        let arrives_with_her =
            |node| arena.is_target(node, player) || arena.players().iter().all(|other| !arena.is_target(node, other));
        if trusted == 0 {
            format!("{me} can be kept from ever arriving.")
        } else if trusted + 1 == arena.players().count() && arena.nodes().all(arrives_with_her) {
            format!(
                "{other} must leave the loop in the end, but each round before that costs {me} more, without limit."
            )
        } else {
            format!("{me} may never arrive, or may pay more than any limit.")
        }
    }

    pub fn risk(self, risk: &Risk) -> String {
        let (words, player) = (self.words, self.view.player);
        let (me, play) = (words.player(player), words.play(&risk.worst_play));
        if !risk.regret.is_finite() {
            return format!("After {play}, {} That is a regret of ∞.", self.why_infinite());
        }
        let worst =
            format!("At worst the play is {play}, and {me} {} {}.", words.sense().verb(), self.sum(&risk.worst_play));
        let copies = self.view.stage.trace(&risk.worst_play).unwrap_or_default();
        match self.best_turn(&copies).and_then(|turn| self.alternative(&copies, turn)) {
            None => format!("{worst} Nothing is passed up on the way, so the regret is 0."),
            Some(missed) if risk.regret == Cost::ZERO => {
                format!("{worst} The best missed is no better: {missed}. So the regret is 0.")
            }
            Some(missed) => {
                format!("{worst} The best missed: {missed}. The regret is {}.", difference(words, player, risk))
            }
        }
    }
}

/// `9 − 6 = 3`, or the regret alone where it is no difference.
pub(crate) fn difference(words: Words, player: Player, risk: &Risk) -> String {
    if risk.regret.is_finite() && risk.regret > Cost::ZERO {
        words.subtraction(player, risk.at_worst, risk.best_missed)
    } else {
        words.regret(risk.regret)
    }
}
