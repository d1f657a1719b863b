//! What other ideas of rational play give on a matrix. Ties go to the strategy listed first.

use itertools::Itertools;
use num_rational::BigRational;

use crate::game::{Line, Matrix, PerPlayer, Player};
use crate::solve::matrix::Round;

fn all_cells(matrix: &Matrix) -> impl Iterator<Item = PerPlayer<Line>> {
    matrix.lines(Player::One).cartesian_product(matrix.lines(Player::Two)).map(|(row, column)| PerPlayer([row, column]))
}

/// The cells in which each strategy is a best response to the other.
pub(crate) fn equilibria(matrix: &Matrix) -> Vec<PerPlayer<Line>> {
    let mut round = Round::after(None, matrix);
    for player in Player::BOTH {
        while round.respond_next(matrix, player).is_some() {}
    }
    let is_content = |at: &PerPlayer<Line>, player: Player| {
        let theirs = at[player.opponent()];
        round
            .response(player, theirs)
            .is_some_and(|best| matrix.amount(player, best, theirs) == &matrix.cell(*at)[player])
    };
    all_cells(matrix).filter(|at| Player::BOTH.into_iter().all(|player| is_content(at, player))).collect()
}

/// The strategy with the best worst case, and that worst case.
pub(crate) fn safest(matrix: &Matrix, player: Player) -> (Line, BigRational) {
    let worst = |own| {
        let amounts = matrix.lines(player.opponent()).map(|theirs| matrix.amount(player, own, theirs));
        Some((own, amounts.max_by(|a, b| matrix.preference(a, b))?.clone()))
    };
    matrix.lines(player).filter_map(worst).min_by(|a, b| matrix.preference(&a.1, &b.1)).unwrap_or_default()
}

/// The cell with the best sum.
pub(crate) fn cooperation(matrix: &Matrix) -> PerPlayer<Line> {
    let sums = all_cells(matrix).map(|at| (at, matrix.cell(at).0.iter().sum::<BigRational>()));
    sums.min_by(|a, b| matrix.preference(&a.1, &b.1)).unwrap_or_default().0
}
