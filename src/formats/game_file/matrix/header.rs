//! What is known about a matrix game before its cells are read. The readers for listed cells and for formulas share it.

use crate::formats::common::Problem;
use crate::formats::game_file::syntax::document::Value;
use crate::game::{Amounts, Opponent, PerPlayer, Sense};

/// The strategies and settings of a matrix, with its cells still unread.
pub(super) struct MatrixHeader<'a> {
    /// The value of the key `costs` or `payoffs`.
    pub table: Value<'a>,
    pub sense: Sense,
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

/// Returns `value` if it is a single number or formula, and fails otherwise. A matrix with an `opponent` key gives only
/// Player 1's number in each cell.
pub(super) fn expect_single_number(value: Value) -> Result<Value, Problem> {
    let help = "write only Player 1's number, or leave `opponent` out";
    value.text().map(|_| value).ok_or_else(|| {
        Problem::new(value.span(), "each cell must have one number, because the matrix names an `opponent`", help)
    })
}
