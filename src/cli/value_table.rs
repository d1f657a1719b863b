//! Arranges the values that the solver has computed for one player as a table with named columns. The command line and
//! the Python module both use this table.
//!
//! A game is a matrix or an *arena* (a game on a graph). The solver works in passes, called *ranks*. Each rank finds
//! the players' regrets and deletes their worse strategies.
//!
//! For an arena, the solver can build a larger graph, called the *product*. Its nodes also record what the player has
//! paid, and the best result that another choice could have given.

use crate::game::{Game, Line, NodeId, Number, Player};
use crate::solve::{Control, Limit, NodeValue, ProductValue, RankValues, StrategyValue};

/// One entry of a [`ValueTable`].
pub(crate) enum ValueEntry {
    Node(NodeId),
    /// One of the player's strategies in a matrix game.
    Strategy(Line),
    /// The number that says which *copy* of a node the row describes, counted from 0.
    ///
    /// After rank 1, the moves that remain at a node can depend on the path to that node. In that case the solver
    /// splits the node into several copies.
    Count(usize),
    Number(Number),
}

/// A table of one player's values at one rank. The column names appear unchanged in JSON, in CSV and in Python.
pub(crate) struct ValueTable {
    pub rank: usize,
    pub columns: Vec<&'static str>,
    /// Whether the table lists only a part of the product. The whole product can be infinite if the game has a loop.
    pub is_cut: bool,
    values: Values,
    /// Whether the last column says which copy of a node the row is about.
    has_copies: bool,
}

enum Values {
    Strategies(Vec<StrategyValue>),
    Product(Vec<ProductValue>),
    Nodes(Vec<NodeValue>),
}

impl ValueTable {
    /// Calculates the table for a player and a rank.
    ///
    /// For an arena, the rows are the nodes of the product if `of_product` is true, and otherwise the arena's nodes.
    /// For a matrix, the rows are always the player's strategies.
    pub fn new(game: &Game, player: Player, rank: usize, of_product: bool, control: &Control) -> Result<Self, Limit> {
        // At rank 1 every node has only one copy, so the "copy" column would hold only zeros.
        let has_copies = rank > 1 && matches!(game, Game::Arena(_));
        let (rank, mut columns, values) = match game {
            Game::Matrix(matrix) => {
                let RankValues { rank, rows } = RankValues::of_matrix(matrix, player, rank, control)?;
                (rank, vec!["strategy", "best", "worst", "regret"], Values::Strategies(rows))
            }
            Game::Arena(arena) if of_product => {
                let RankValues { rank, rows } = RankValues::of_product(arena, player, rank, control)?;
                (rank, vec!["node", "paid", "alternative", "minmax"], Values::Product(rows))
            }
            Game::Arena(arena) => {
                let RankValues { rank, rows } = RankValues::of_nodes(arena, player, rank, control)?;
                (rank, vec!["node", "best", "worst"], Values::Nodes(rows))
            }
        };
        columns.extend(has_copies.then_some("copy"));
        let is_cut = matches!(&values, Values::Product(rows) if rows.iter().any(|row| row.is_cut));
        Ok(Self { rank, columns, is_cut, values, has_copies })
    }

    /// Returns the rows, each with one entry for each column. A row is made only when it is read.
    pub fn rows(&self) -> impl Iterator<Item = Vec<ValueEntry>> + Clone {
        let count = match &self.values {
            Values::Strategies(rows) => rows.len(),
            Values::Product(rows) => rows.len(),
            Values::Nodes(rows) => rows.len(),
        };
        (0..count).map(|index| self.row(index))
    }

    fn row(&self, index: usize) -> Vec<ValueEntry> {
        use ValueEntry::{Node, Number};
        let with_copy = |mut row: Vec<ValueEntry>, copy| {
            row.extend(self.has_copies.then_some(ValueEntry::Count(copy)));
            row
        };
        match &self.values {
            Values::Strategies(rows) => {
                let StrategyValue { strategy, best, worst, regret } = rows[index].clone();
                vec![ValueEntry::Strategy(Line(strategy)), Number(best), Number(worst), Number(regret)]
            }
            Values::Product(rows) => {
                let ProductValue { node, copy, paid, alternative, minmax, .. } = rows[index].clone();
                with_copy(vec![Node(node), Number(paid), Number(alternative), Number(minmax)], copy)
            }
            Values::Nodes(rows) => {
                let NodeValue { node, copy, best, worst } = rows[index].clone();
                with_copy(vec![Node(node), Number(best), Number(worst)], copy)
            }
        }
    }
}
