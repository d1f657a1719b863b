//! One player's side of one round, in words.

use crate::game::{Exact, Profile};

use crate::explain::prose::subtraction;
use crate::game::text::{joined, listed};
use crate::game::words::number;
use crate::game::{Line, Matrix, Number, Player};
use crate::solve::Round;

fn fraction(value: &Exact) -> String {
    number(&Number::exact(value.clone()))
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
        self.matrix.about.others(self.player)
    }

    pub fn own(self, line: Line) -> String {
        self.matrix.line_name(self.player, line)
    }

    /// `Left`, or with more players `(Left, Up)`.
    pub fn theirs(self, theirs: Profile) -> String {
        let name = self.matrix.profile_name(self.player, theirs, ", ");
        match self.matrix.players().count() {
            1 => "nobody".to_owned(),
            2 => name,
            _ => format!("({name})"),
        }
    }

    pub fn names(self, lines: &[Line], most: usize) -> String {
        listed(lines.iter().map(|&line| self.own(line)), most)
    }

    /// "A or B".
    pub fn any_of(self, lines: &[Line]) -> String {
        joined(lines.iter().map(|&line| self.own(line)), 6, "or")
    }

    pub fn amount(self, own: Line, theirs: Profile) -> String {
        fraction(&self.matrix.amount(self.player, own, theirs))
    }

    pub fn regret(self) -> String {
        fraction(&self.round.regret(self.player))
    }

    pub fn highest(self, own: Line) -> Option<String> {
        Some(fraction(&self.round.worst(self.player, own)?.regret))
    }

    /// `2 − 1 = 1`.
    pub fn subtraction(self, own: Line, theirs: Profile) -> Option<String> {
        let (got, could) = (self.amount(own, theirs), self.amount(self.round.response(self.player, theirs)?, theirs));
        let (larger, smaller) = self.matrix.sense.choose((&got, &could), (&could, &got));
        Some(subtraction(larger, smaller, &fraction(&self.round.regret_in(self.matrix, self.player, own, theirs)?)))
    }

    /// "Against A2, A1 pays 2 where B1 pays 1: a regret of 2 − 1 = 1."
    pub fn comparison(self, own: Line, theirs: Profile) -> Option<String> {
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
