//! Solves a matrix game by three classic methods, so that the user can compare them with regret minimization.
//!
//! The methods are Nash equilibria, the safest strategies, and full cooperation. If several strategies are equally
//! good, the first one in the matrix is chosen.

use crate::game::{Cell, Exact, Line, Matrix, Player};
use crate::solve::matrix::MatrixRank;

impl Matrix {
    /// Returns the pure Nash equilibria: the cells in which each player's strategy is a best response to the others.
    pub(crate) fn equilibria(&self) -> Vec<Cell> {
        let mut rank_results = MatrixRank::after(None, self);
        for player in self.players() {
            while rank_results.find_next_response(self, player).is_some() {}
        }
        let plays_best_response = |at: Cell, player: Player| {
            let regret = rank_results.regret_in(self, player, self.line_at(at, player), self.profile_at(at, player));
            regret.is_some_and(|regret| regret.is_zero())
        };
        self.cells().filter(|&at| self.players().iter().all(|player| plays_best_response(at, player))).collect()
    }

    /// Returns the player's safest strategy, and the worst result that this strategy can give. The safest strategy is
    /// the one whose worst result is best.
    pub(crate) fn safest(&self, player: Player) -> (Line, Exact) {
        let worst = |own| {
            let amounts = self.profiles(player).map(|theirs| self.amount(player, own, theirs));
            Some((own, amounts.max_by(|a, b| self.sense.compare_best_first(a, b))?))
        };
        self.lines(player)
            .filter_map(worst)
            .min_by(|a, b| self.sense.compare_best_first(&a.1, &b.1))
            .unwrap_or_default()
    }

    /// Returns the cell with the best sum of all the players' numbers: the lowest total cost, or the highest total
    /// payoff.
    pub(crate) fn cooperation(&self) -> Cell {
        let sums = self.cells().map(|at| (at, self.cell(at).iter().fold(Exact::ZERO, |sum, amount| &sum + amount)));
        sums.min_by(|a, b| self.sense.compare_best_first(&a.1, &b.1)).unwrap_or_default().0
    }
}
