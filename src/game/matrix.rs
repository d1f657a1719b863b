//! Games of simultaneous moves.

use std::sync::Arc;

use num_rational::BigRational;

use super::about::About;
use super::number::Number;
use super::player::{PerPlayer, Player};
use super::scale::Sense;
use super::separator::Separator;
use super::text::shown;

/// A row or a column: one strategy of one player.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Line(pub usize);

/// A game in which Player 1 picks a row and Player 2 a column, at the same time. Cloning is cheap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    pub(crate) about: About,
    pub(crate) sense: Sense,
    pub(crate) separator: Separator,
    strategies: Arc<PerPlayer<Vec<String>>>,
    /// Row by row, in the file's own terms.
    cells: Arc<Vec<PerPlayer<BigRational>>>,
}

impl Matrix {
    /// The most cells that a matrix may have.
    pub(crate) const MOST_CELLS: usize = 1_000_000;

    pub(crate) fn new(
        about: About,
        sense: Sense,
        strategies: PerPlayer<Vec<String>>,
        cells: Vec<PerPlayer<BigRational>>,
    ) -> Self {
        let expected = strategies[Player::One].len() * strategies[Player::Two].len();
        assert!(expected > 0 && cells.len() == expected, "readers check a matrix's shape");
        Self { about, sense, separator: separator(&cells), strategies: Arc::new(strategies), cells: Arc::new(cells) }
    }

    /// The names of a player's strategies: the rows of Player 1, the columns of Player 2.
    pub fn strategies(&self, player: Player) -> &[String] {
        &self.strategies[player]
    }

    /// Both players' numbers in a cell, counted from 0. `None` outside the matrix.
    pub fn entry(&self, row: usize, column: usize) -> Option<[Number; 2]> {
        (row < self.strategies[Player::One].len() && column < self.strategies[Player::Two].len())
            .then(|| self.numbers(PerPlayer([Line(row), Line(column)])).0)
    }

    /// Whether the entries are payoffs to maximise, and not costs to minimise.
    pub fn has_payoffs(&self) -> bool {
        self.sense == Sense::Payoffs
    }

    pub(crate) fn lines(&self, player: Player) -> impl ExactSizeIterator<Item = Line> + Clone + use<> {
        (0..self.strategies[player].len()).map(Line)
    }

    pub(crate) fn line_name(&self, player: Player, line: Line) -> String {
        shown(&self.strategies[player][line.0])
    }

    /// The cell that a player's line and her opponent's meet in.
    pub(crate) fn meeting(player: Player, own: Line, theirs: Line) -> PerPlayer<Line> {
        PerPlayer::from_fn(|whose| if whose == player { own } else { theirs })
    }

    pub(crate) fn cell(&self, at: PerPlayer<Line>) -> &PerPlayer<BigRational> {
        &self.cells[self.offset(at)]
    }

    pub(crate) fn numbers(&self, at: PerPlayer<Line>) -> PerPlayer<Number> {
        self.cell(at).clone().map(Number::exact)
    }

    pub(crate) fn amount(&self, player: Player, own: Line, theirs: Line) -> &BigRational {
        &self.cell(Self::meeting(player, own, theirs))[player]
    }

    /// Orders two amounts with the better one first.
    pub(crate) fn preference(&self, first: &BigRational, second: &BigRational) -> std::cmp::Ordering {
        match self.sense {
            Sense::Costs => first.cmp(second),
            Sense::Payoffs => second.cmp(first),
        }
    }

    pub(crate) fn with_cell(&self, at: PerPlayer<Line>, amounts: PerPlayer<BigRational>) -> Self {
        let mut changed = self.clone();
        Arc::make_mut(&mut changed.cells)[self.offset(at)] = amounts;
        changed.separator = separator(&changed.cells);
        changed.about = self.about.edited(self.offset(at));
        changed
    }

    pub(crate) fn offset(&self, at: PerPlayer<Line>) -> usize {
        at[Player::One].0 * self.strategies[Player::Two].len() + at[Player::Two].0
    }
}

fn separator(cells: &[PerPlayer<BigRational>]) -> Separator {
    Separator::for_denominators(cells.iter().flat_map(|cell| &cell.0).map(BigRational::denom))
}
