//! One player's side of one round, in words.

use num_rational::BigRational;

use crate::explain::words::{self, subtraction};
use crate::game::text::listed;
use crate::game::{Line, Matrix, Number, Player};
use crate::solve::matrix::Round;

fn fraction(value: &BigRational) -> String {
    words::number(&Number::exact(value.clone()))
}

#[derive(Clone, Copy)]
pub(crate) struct MatrixSide<'a> {
    pub matrix: &'a Matrix,
    pub round: &'a Round,
    pub player: Player,
}

impl MatrixSide<'_> {
    /// Limits a claim to her strategies that this round weighs, if some are gone.
    pub fn surviving(self) -> &'static str {
        if self.round.before[self.player].len() < self.matrix.lines(self.player).len() { "surviving " } else { "" }
    }

    pub fn me(self) -> String {
        self.matrix.about.player(self.player)
    }

    pub fn other(self) -> String {
        self.matrix.about.player(self.player.opponent())
    }

    pub fn own(self, line: Line) -> String {
        self.matrix.line_name(self.player, line)
    }

    pub fn theirs(self, line: Line) -> String {
        self.matrix.line_name(self.player.opponent(), line)
    }

    pub fn names(self, lines: &[Line], most: usize) -> String {
        listed(lines.iter().map(|&line| self.own(line)), most)
    }

    pub fn amount(self, own: Line, theirs: Line) -> String {
        fraction(self.matrix.amount(self.player, own, theirs))
    }

    pub fn regret(self) -> String {
        fraction(&self.round.regret(self.player))
    }

    pub fn highest(self, own: Line) -> Option<String> {
        Some(fraction(&self.round.worst(self.player, own)?.regret))
    }

    /// `2 − 1 = 1`.
    pub fn subtraction(self, own: Line, theirs: Line) -> Option<String> {
        let (got, could) = (self.amount(own, theirs), self.amount(self.round.response(self.player, theirs)?, theirs));
        let (larger, smaller) = self.matrix.sense.choose((&got, &could), (&could, &got));
        Some(subtraction(larger, smaller, &fraction(&self.round.regret_in(self.matrix, self.player, own, theirs)?)))
    }

    /// "Against A2, A1 pays 2 where B1 pays 1: a regret of 2 − 1 = 1."
    pub fn comparison(self, own: Line, theirs: Line) -> Option<String> {
        let (best, verb) = (self.round.response(self.player, theirs)?, self.matrix.sense.verb());
        let opening = format!(
            "Against {}, {} {verb} {} with {}",
            self.theirs(theirs),
            self.me(),
            self.amount(own, theirs),
            self.own(own)
        );
        Some(if self.amount(own, theirs) == self.amount(best, theirs) {
            format!("{opening}, which no {}strategy beats: a regret of 0.", self.surviving())
        } else {
            format!(
                "{opening}, but {} with {}: a regret of {}.",
                self.amount(best, theirs),
                self.own(best),
                self.subtraction(own, theirs)?
            )
        })
    }

    pub fn deleted(self) -> Vec<Line> {
        let kept = self.round.survivors();
        self.round.before[self.player]
            .iter()
            .copied()
            .filter(|line| kept[self.player].binary_search(line).is_err())
            .collect()
    }
}
