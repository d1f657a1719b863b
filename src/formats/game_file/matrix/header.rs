//! Holds the parts of a matrix game that are read before its cells. A file can list the cells or give a formula for
//! them, and the code for both cases uses this data.

use crate::formats::common::Problem;
use crate::formats::game_file::syntax::document::Value;
use crate::game::{Amounts, Opponent, PerPlayer, Sense};

/// The strategies and settings of a matrix, with its cells still unread.
pub(super) struct MatrixHeader<'a> {
    /// The value of the key `costs` or `payoffs`.
    pub table: Value<'a>,
    /// Whether the numbers are costs or payoffs.
    pub sense: Sense,
    /// The value of the key `opponent`, which says that the game is zero-sum or is played against nature.
    pub opponent: Option<Opponent>,
    pub strategies: &'a PerPlayer<Vec<String>>,
    /// The number of cells.
    pub cells: usize,
    /// Whether the file names the strategies with `rows` and `columns` instead of `choices`.
    pub has_rows: bool,
}

impl MatrixHeader<'_> {
    /// Returns an empty list of numbers for each player, with capacity for all cells.
    pub fn empty_amounts(&self) -> PerPlayer<Amounts> {
        self.strategies.players().each(|_| Amounts::with_capacity(self.cells))
    }
}

/// Returns `value` if it is a single number or formula, and fails otherwise. This check is for a matrix with the key
/// `opponent`, where each cell must have only Player 1's number.
pub(super) fn expect_single_number(value: Value) -> Result<Value, Problem> {
    let help = "write only Player 1's number, or leave `opponent` out";
    value.text().map(|_| value).ok_or_else(|| {
        Problem::new(value.span(), "each cell must have one number, because the matrix names an `opponent`", help)
    })
}
