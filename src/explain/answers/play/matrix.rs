//! A match between the user and the program on a matrix. The user chooses one strategy, and the program chooses for all
//! the other players.

use super::opponent::{MatchView, OpponentKind, title};
use crate::explain::answers::compare::cell_in_words;
use crate::explain::prose::Page;
use crate::explain::steps::MatrixSide;
use crate::game::{Line, Matrix, Player, Profile};
use crate::solve::{MatrixRank, MatrixRanks};

pub(crate) struct MatrixMatch {
    matrix: Matrix,
    /// The results of the solver's first round (rank 1). They give the regret in every cell.
    first_rank: MatrixRank,
    you: Player,
    opponent: OpponentKind,
    /// The strategies that the program plays if `opponent` is `OpponentKind::Survivor`. There is one for each of the
    /// other players: that player's first strategy that the solver never deletes.
    survivor: Profile,
    /// The user's strategy, or `None` if the user has not chosen yet.
    chosen: Option<Line>,
}

impl MatrixMatch {
    pub(super) fn new(ranks: &MatrixRanks, last_rank: usize, you: Player, opponent: OpponentKind) -> Self {
        let (matrix, survivors) = (&ranks.solver.matrix, ranks.solver.matrix_rank(last_rank).survivors());
        let survivor = matrix.profile_at(matrix.cell_of(|player| survivors[player][0]), you);
        Self {
            matrix: ranks.solver.matrix.clone(),
            first_rank: ranks.solver.matrix_rank(1).clone(),
            you,
            opponent,
            survivor,
            chosen: None,
        }
    }

    /// Sets the user's strategy. `None` undoes the choice.
    pub(super) fn choose(&mut self, option: Option<usize>) {
        self.chosen = option.map(Line);
    }

    /// Returns the strategies that the program chooses in reply to the user's strategy `own`.
    fn reply(&self, own: Line) -> Profile {
        let amount = |theirs: &Profile| self.matrix.amount(self.you, own, *theirs);
        let reply = match self.opponent {
            OpponentKind::Survivor => None,
            OpponentKind::Adversary => self.first_rank.worst(self.you, own).map(|worst| worst.against),
            OpponentKind::Cooperator => self
                .matrix
                .profiles(self.you)
                .min_by(|a, b| self.matrix.sense.compare_best_first(&amount(a), &amount(b))),
        };
        reply.unwrap_or(self.survivor)
    }

    pub(super) fn current_view(&self) -> MatchView {
        let side = MatrixSide { matrix: &self.matrix, rank_results: &self.first_rank, player: self.you };
        let mut page = Page::titled(title(&side.player_name(), self.opponent));
        let Some(own) = self.chosen else {
            page.say("Choose your strategy.");
            return MatchView {
                page,
                options: self.matrix.lines(self.you).map(|line| side.strategy_name(line)).collect(),
            };
        };
        let (theirs, at) = (self.reply(own), self.matrix.cell_against(self.you, own, self.reply(own)));
        page.say(format!("The play is {}.", cell_in_words(&self.matrix, at)));
        page.say(side.comparison(own, theirs).unwrap_or_default());
        page.say(format!(
            "A player who always chooses well has a regret of at most {} in this game, against any opponent.",
            side.regret()
        ));
        page.cell = Some(at);
        MatchView { page, options: Vec::new() }
    }
}
