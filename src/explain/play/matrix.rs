//! One simultaneous move against the program.

use super::rival::{Rival, Situation, title};
use crate::explain::compare::cell_in_words;
use crate::explain::matrix::side::MatrixSide;
use crate::explain::page::Page;
use crate::game::{Line, Matrix, Player};
use crate::solve::matrix::Round;
use crate::solve::ranks::matrix::MatrixRanks;

pub(crate) struct MatrixMatch {
    matrix: Matrix,
    first_round: Round,
    you: Player,
    rival: Rival,
    survivor: Line,
    chosen: Option<Line>,
}

impl MatrixMatch {
    pub(super) fn new(ranks: &MatrixRanks, last_rank: usize, you: Player, rival: Rival) -> Self {
        let survivor = ranks.solver.round(last_rank).survivors()[you.opponent()][0];
        Self {
            matrix: ranks.solver.matrix.clone(),
            first_round: ranks.solver.round(1).clone(),
            you,
            rival,
            survivor,
            chosen: None,
        }
    }

    pub(super) fn choose(&mut self, option: Option<usize>) {
        self.chosen = option.map(Line);
    }

    fn reply(&self, own: Line) -> Line {
        let amount = |theirs: &Line| self.matrix.amount(self.you, own, *theirs);
        let reply = match self.rival {
            Rival::Survivor => None,
            Rival::Adversary => self.first_round.worst(self.you, own).map(|worst| worst.against),
            Rival::Cooperator => {
                self.matrix.lines(self.you.opponent()).min_by(|a, b| self.matrix.preference(amount(a), amount(b)))
            }
        };
        reply.unwrap_or(self.survivor)
    }

    pub(super) fn situation(&self) -> Situation {
        let cells = MatrixSide { matrix: &self.matrix, round: &self.first_round, player: self.you };
        let mut page = Page::titled(title(&cells.me(), self.rival));
        let Some(own) = self.chosen else {
            page.say("Choose your strategy.");
            return Situation { page, options: self.matrix.lines(self.you).map(|line| cells.own(line)).collect() };
        };
        let (theirs, at) = (self.reply(own), Matrix::meeting(self.you, own, self.reply(own)));
        page.say(format!("The play is {}.", cell_in_words(&self.matrix, at)));
        page.say(cells.comparison(own, theirs).unwrap_or_default());
        page.say(format!(
            "A match counts every strategy, as rank 1 does. There, the least regret you can be sure of is {}.",
            cells.regret()
        ));
        page.cell = Some(at);
        Situation { page, options: Vec::new() }
    }
}
