//! The three kinds of values in one form, from which the command line and Python make their rows.

use super::rows::{NodeValue, ProductValue, RankValues, StrategyValue};
use crate::game::{Game, Line, NodeId, Number, Player};
use crate::solve::control::{Control, Limit};

/// One entry of a [`ValueTable`].
pub(crate) enum Entry {
    Node(NodeId),
    /// A strategy of the table's player.
    Strategy(Line),
    Count(usize),
    Number(Number),
}

/// Any of the three kinds of values, under the names that scripts know them by.
pub(crate) struct ValueTable {
    pub rank: usize,
    pub columns: Vec<&'static str>,
    pub rows: Vec<Vec<Entry>>,
    /// Whether the product goes on beyond some of the rows.
    pub is_cut: bool,
}

impl ValueTable {
    /// `of_product` has no effect on a matrix.
    pub fn new(game: &Game, player: Player, rank: usize, of_product: bool, control: &Control) -> Result<Self, Limit> {
        use Entry::{Node, Number};
        // At rank 1 each node is its own only copy, so that column would be all zeros.
        let has_copies = rank > 1 && matches!(game, Game::Arena(_));
        let with_copy = |mut row: Vec<Entry>, copy| {
            row.extend(has_copies.then_some(Entry::Count(copy)));
            row
        };
        let (rank, mut columns, rows, is_cut) = match game {
            Game::Matrix(matrix) => {
                let RankValues { rank, rows } = RankValues::of_matrix(matrix, player, rank, control)?;
                let row = |StrategyValue { strategy, best, worst, regret }| {
                    vec![Entry::Strategy(Line(strategy)), Number(best), Number(worst), Number(regret)]
                };
                (rank, vec!["strategy", "best", "worst", "regret"], rows.into_iter().map(row).collect(), false)
            }
            Game::Arena(arena) if of_product => {
                let RankValues { rank, rows } = RankValues::of_product(arena, player, rank, control)?;
                let is_cut = rows.iter().any(|row| row.is_cut);
                let row = |ProductValue { node, copy, paid, alternative, minmax, .. }| {
                    with_copy(vec![Node(node), Number(paid), Number(alternative), Number(minmax)], copy)
                };
                (rank, vec!["node", "paid", "alternative", "minmax"], rows.into_iter().map(row).collect(), is_cut)
            }
            Game::Arena(arena) => {
                let RankValues { rank, rows } = RankValues::of_nodes(arena, player, rank, control)?;
                let row = |NodeValue { node, copy, best, worst }| {
                    with_copy(vec![Node(node), Number(best), Number(worst)], copy)
                };
                (rank, vec!["node", "best", "worst"], rows.into_iter().map(row).collect(), false)
            }
        };
        columns.extend(has_copies.then_some("copy"));
        Ok(Self { rank, columns, rows, is_cut })
    }
}
