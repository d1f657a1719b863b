//! What is known of a matrix before its numbers are read.

use crate::formats::common::Problem;
use crate::formats::game_file::syntax::document::Value;
use crate::game::{Amounts, Opponent, PerPlayer, Sense};

pub(super) struct Form<'a> {
    /// Its `costs` or its `payoffs`.
    pub table: Value<'a>,
    pub sense: Sense,
    pub opponent: Option<Opponent>,
    pub strategies: &'a PerPlayer<Vec<String>>,
    pub cells: usize,
    /// Whether it has `rows` and `columns`, and not `choices`.
    pub has_rows: bool,
}

impl Form<'_> {
    pub fn no_amounts(&self) -> PerPlayer<Amounts> {
        self.strategies.players().each(|_| Amounts::with_room_for(self.cells))
    }
}

/// With an `opponent`, only Player 1's number is written.
pub(super) fn single(value: Value) -> Result<Value, Problem> {
    let mend = "write only Player 1's number, or leave `opponent` out";
    value.text().map(|_| value).ok_or_else(|| {
        Problem::new(value.span(), "each cell must have one number, because the matrix names an `opponent`", mend)
    })
}
