//! Defines `Matrix`, a game in which all the players choose at the same time.
//!
//! A matrix has one dimension for each player. A `Line` is one player's strategy, such as a row. A `Profile` is one
//! strategy for each of the other players. A line and a profile together select one `Cell`.
//!
//! A game *against nature* has only one real player, who chooses a row. The columns are things that may happen, and are
//! called the *states* of nature.

use std::sync::Arc;

use itertools::Itertools;

use super::amounts::Amounts;
use super::opponent::Opponent;
use crate::game::info::GameInfo;
use crate::game::numbers::exact::Exact;
use crate::game::numbers::number::Number;
use crate::game::numbers::scale::Sense;
use crate::game::numbers::separator::Separator;
use crate::game::players::per_player::PerPlayer;
use crate::game::players::player::{Player, Players};
use crate::game::text::display_name;

/// The index of one strategy of one player. With two players, a line is a row or a column.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Line(pub usize);

/// The index of a cell. A cell is the result of one strategy for each player.
///
/// The cells are numbered in row-major order. So with two players, the cells of the first row come first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Cell(pub usize);

/// The strategies of all the opponents of one player. With two players, a profile for the row player is a column.
///
/// A profile is stored as a cell. In that cell, the opponents use these strategies, and the player uses her first
/// strategy. For example, a column is stored as its top cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Profile(pub Cell);

/// A game in which all the players choose a strategy at the same time. Cloning is cheap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    pub(crate) info: GameInfo,
    /// Whether the numbers are costs or payoffs.
    pub(crate) sense: Sense,
    /// How the players' numbers are joined when a cell is shown.
    pub(crate) separator: Separator,
    /// The names of each player's strategies.
    strategies: Arc<PerPlayer<Vec<String>>>,
    /// For each player, how much a cell's index grows when that player changes to her next strategy.
    pub(crate) strides: PerPlayer<usize>,
    /// Each player's cost or payoff in every cell, exactly as the game's file gives it.
    amounts: Arc<PerPlayer<Amounts>>,
    /// The probability of each column, if the game is against nature and its file gives them. They add up to 1.
    probabilities: Option<Arc<[Exact]>>,
}

impl Matrix {
    /// The maximum number of cells, if a file lists the cells one by one.
    pub(crate) const MAX_CELLS: usize = 1_000_000;
    /// The maximum number of cells, if a formula or a program generates the cells.
    pub(crate) const MAX_COMPUTED_CELLS: usize = 10_000_000;

    pub(crate) fn new(
        info: GameInfo,
        sense: Sense,
        strategies: PerPlayer<Vec<String>>,
        cells: Vec<PerPlayer<Exact>>,
    ) -> Self {
        let mut amounts = strategies.players().each(|_| Amounts::with_capacity(cells.len()));
        for cell in cells {
            cell.players().iter().for_each(|player| amounts[player].push(cell[player].clone()));
        }
        Self::from_amounts(info, sense, strategies, amounts)
    }

    pub(crate) fn from_amounts(
        info: GameInfo,
        sense: Sense,
        strategies: PerPlayer<Vec<String>>,
        amounts: PerPlayer<Amounts>,
    ) -> Self {
        let cells: usize = strategies.iter().map(Vec::len).product();
        assert!(cells > 0 && amounts.iter().all(|own| own.len() == cells), "readers check a matrix's shape");
        let strides =
            strategies.players().each(|player| strategies.iter().skip(player.number()).map(Vec::len).product());
        let separator = Separator::for_numbers(amounts.iter().flat_map(Amounts::precision_samples));
        let (strategies, amounts) = (Arc::new(strategies), Arc::new(amounts));
        Self { info, sense, separator, strategies, strides, amounts, probabilities: None }
    }

    /// Changes `picks` so that it selects the next cell. For example, in a 2 × 2 matrix, `[0, 1]` becomes `[1, 0]`.
    ///
    /// `picks` holds one strategy index for each player, and `counts` holds each player's number of strategies.
    pub(crate) fn advance_picks(picks: &mut [usize], counts: &[usize]) {
        for (pick, &count) in picks.iter_mut().zip(counts).rev() {
            *pick = if *pick + 1 == count { 0 } else { *pick + 1 };
            if *pick > 0 {
                break;
            }
        }
    }

    /// Returns this matrix, set up for the given kind of opponent. The cells must have been made by
    /// [`Opponent::complete`].
    ///
    /// The matrix changes only if the opponent is `Opponent::Nature`. In that case, a cell shows only Player 1's
    /// number. Player 2 is called "Nature", unless the file gives another name.
    pub(crate) fn with_opponent(mut self, opponent: Opponent) -> Self {
        if opponent == Opponent::Nature {
            self.separator = Separator::FirstOnly;
            if self.info.player_names[Player::TWO] == GameInfo::default().player_names[Player::TWO] {
                Opponent::NATURE.clone_into(&mut self.info.player_names[Player::TWO]);
            }
        }
        self
    }

    /// Sets the probabilities of nature's states. There must be one for each column, and they must add up to 1.
    pub(crate) fn with_probabilities(self, probabilities: Option<Vec<Exact>>) -> Self {
        Self { probabilities: probabilities.map(Arc::from), ..self }
    }

    /// Returns the probability of each of nature's states, if the file gives them. Regret does not depend on them.
    pub(crate) fn probabilities(&self) -> Option<&[Exact]> {
        self.probabilities.as_deref()
    }

    /// Returns whether this is a game against nature. Player 2 is then not a real player, and has no payoffs.
    pub(crate) fn is_against_nature(&self) -> bool {
        self.separator == Separator::FirstOnly
    }

    /// Returns the names of a player's strategies.
    pub fn strategies(&self, player: Player) -> &[String] {
        &self.strategies[player]
    }

    /// Returns each player's cost or payoff in one cell. `picks` holds each player's strategy, counted from 0.
    ///
    /// Returns `None` if `picks` is not a cell of the matrix.
    pub fn entry(&self, picks: &[usize]) -> Option<Vec<Number>> {
        let is_inside = picks.len() == self.strategies.len()
            && picks.iter().zip(self.strategies.iter()).all(|(&pick, own)| pick < own.len());
        is_inside.then(|| self.numbers(self.cell_of(|player| Line(picks[player.index()]))).to_vec())
    }

    /// Returns whether the entries are payoffs to maximise, and not costs to minimise.
    pub fn has_payoffs(&self) -> bool {
        self.sense == Sense::Payoffs
    }

    pub(crate) fn players(&self) -> Players {
        self.strides.players()
    }

    pub(crate) fn lines(&self, player: Player) -> impl ExactSizeIterator<Item = Line> + Clone + use<> {
        (0..self.strategies[player].len()).map(Line)
    }

    pub(crate) fn cells(&self) -> impl ExactSizeIterator<Item = Cell> + Clone + use<> {
        (0..self.amounts[Player::ONE].len()).map(Cell)
    }

    /// Returns every combination of strategies that the other players can choose against `player`, in order.
    pub(crate) fn profiles(&self, player: Player) -> impl ExactSizeIterator<Item = Profile> + Clone + use<> {
        let (stride, count) = (self.strides[player], self.strategies[player].len());
        (0..self.cells().len() / count)
            .map(move |index| Profile(Cell(index / stride * stride * count + index % stride)))
    }

    /// Returns the cells of a part of the matrix, in order. For each player, the function `lines` returns the
    /// strategies to include.
    pub(crate) fn cells_among<'a>(&self, lines: impl Fn(Player) -> &'a [Line]) -> Vec<Cell> {
        self.players().iter().fold(vec![Cell(0)], |cells, player| {
            let (lines, stride) = (lines(player), self.strides[player]);
            cells.into_iter().flat_map(|cell| lines.iter().map(move |line| Cell(cell.0 + line.0 * stride))).collect()
        })
    }

    /// Returns the cell that the players select together. For each player, the function `line` returns her strategy.
    pub(crate) fn cell_of(&self, line: impl Fn(Player) -> Line) -> Cell {
        Cell(self.players().iter().map(|player| line(player).0 * self.strides[player]).sum())
    }

    /// Returns the cell in which `player` uses the strategy `own`, and the other players use the strategies in
    /// `theirs`.
    pub(crate) fn cell_against(&self, player: Player, own: Line, theirs: Profile) -> Cell {
        Cell(theirs.0.0 + own.0 * self.strides[player])
    }

    /// Returns the strategy that a player uses in a cell.
    pub(crate) fn line_at(&self, cell: Cell, player: Player) -> Line {
        Line(cell.0 / self.strides[player] % self.strategies[player].len())
    }

    pub(crate) fn line_name(&self, player: Player, line: Line) -> String {
        display_name(&self.strategies[player][line.0])
    }

    /// Returns the names of the other players' strategies, with the text `between` as a separator. If a name occurs
    /// three or more times in a row, it is written once with a count. So `wait, wait, wait` becomes `wait×3`.
    pub(crate) fn profile_name(&self, player: Player, theirs: Profile, between: &str) -> String {
        let names = self.players().others(player).map(|other| self.line_name(other, self.line_at(theirs.0, other)));
        let format_repeats = |(count, name): (usize, String)| {
            if count > 2 { format!("{name}×{count}") } else { vec![name; count].join(between) }
        };
        names.dedup_with_count().map(format_repeats).join(between)
    }

    /// Returns the player's cost or payoff when her strategy `own` meets the opponents' strategies `theirs`.
    pub(crate) fn amount(&self, player: Player, own: Line, theirs: Profile) -> Exact {
        self.amounts[player].get(self.cell_against(player, own, theirs).0)
    }

    pub(crate) fn amounts(&self, player: Player) -> &Amounts {
        &self.amounts[player]
    }

    /// Returns each player's cost or payoff in a cell.
    pub(crate) fn cell(&self, at: Cell) -> PerPlayer<Exact> {
        self.players().each(|player| self.amounts[player].get(at.0))
    }

    pub(crate) fn numbers(&self, at: Cell) -> PerPlayer<Number> {
        self.cell(at).map(Number::exact)
    }

    /// Returns the players who really make choices. In a game against nature, that is only Player 1. In any other game,
    /// it is every player.
    pub(crate) fn deciding_players(&self) -> Players {
        if self.is_against_nature() { Players::ONE } else { self.players() }
    }

    /// Returns the strategies that the opponents of `player` use in a cell.
    pub(crate) fn profile_at(&self, cell: Cell, player: Player) -> Profile {
        Profile(Cell(cell.0 - self.line_at(cell, player).0 * self.strides[player]))
    }

    /// Starts from `cell`, changes the strategy of `player` to `line`, and returns the resulting cell.
    pub(crate) fn with_line(&self, cell: Cell, player: Player, line: Line) -> Cell {
        self.cell_against(player, line, self.profile_at(cell, player))
    }

    /// Returns the names of the strategies that select a cell, as in `(Up, Left)`.
    pub(crate) fn cell_name(&self, at: Cell) -> String {
        format!("({})", self.players().iter().map(|player| self.line_name(player, self.line_at(at, player))).join(", "))
    }

    /// Returns whether two players have the same role in the game. This is true if both of these conditions hold:
    ///
    /// - Their strategies have the same names.
    /// - In every cell, `first` gets the result that `second` would get if the two players exchanged their strategies.
    pub(crate) fn are_symmetric(&self, first: Player, second: Player) -> bool {
        let swapped = |cell| {
            self.with_line(self.with_line(cell, first, self.line_at(cell, second)), second, self.line_at(cell, first))
        };
        self.strategies[first] == self.strategies[second]
            && self.cells().all(|cell| self.amounts[first].get(cell.0) == self.amounts[second].get(swapped(cell).0))
    }
}
