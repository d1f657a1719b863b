//! Games of two players, made in code.

use super::game::{Arena, Matrix, Player};
use crate::formats::{self as general, ReadError};
use crate::game::Number;

/// Builds an [`Arena`], in any order. The crate's front page has an example.
#[derive(Clone, Debug)]
pub struct ArenaBuilder(general::ArenaBuilder);

impl Default for ArenaBuilder {
    fn default() -> Self {
        Self(general::ArenaBuilder::new(2))
    }
}

impl ArenaBuilder {
    /// With no nodes.
    pub fn new() -> Self {
        Self::default()
    }

    /// Names the game and its players.
    pub fn names(&mut self, game: &str, players: [&str; 2]) -> &mut Self {
        self.0.names(game, &players);
        self
    }

    /// Adds a node at which `owner` moves.
    pub fn node(&mut self, name: &str, owner: Player) -> &mut Self {
        self.0.node(name, owner.general());
        self
    }

    /// Makes a node a target of these players, and adds it if it is new.
    pub fn target(&mut self, name: &str, players: &[Player]) -> &mut Self {
        self.0.target(name, players.iter().map(|player| player.general()));
        self
    }

    /// Adds a move with no numbers: it is free, or comes before the end of a game of payoffs.
    pub fn step(&mut self, from: &str, to: &str) -> &mut Self {
        self.0.step(from, to);
        self
    }

    /// Adds a move with each player's cost.
    pub fn cost(&mut self, from: &str, to: &str, costs: [impl Into<Number>; 2]) -> &mut Self {
        self.0.cost(from, to, costs);
        self
    }

    /// Adds a move that ends the game, with each player's payoff.
    pub fn payoff(&mut self, from: &str, to: &str, payoffs: [impl Into<Number>; 2]) -> &mut Self {
        self.0.payoff(from, to, payoffs);
        self
    }

    /// Labels the move that was added last, if there is one.
    pub fn label(&mut self, label: &str) -> &mut Self {
        self.0.label(label);
        self
    }

    /// The arena whose plays begin at `start`.
    ///
    /// # Errors
    ///
    /// For whatever would be a mistake in a file, such as an unknown node or a negative cost.
    pub fn build(&self, start: &str) -> Result<Arena, ReadError> {
        self.0.build(start).map(Arena)
    }
}

/// Builds a [`Matrix`] from a function of its rows and columns.
///
/// ```
/// use regret::{MatrixBuilder, Number};
///
/// let table = [[[3, 3], [0, 4]], [[4, 0], [1, 1]]];
/// let dilemma = MatrixBuilder::new(["keep", "cheat"], ["keep", "cheat"]).payoffs(|row, column| table[row][column])?;
/// assert_eq!(dilemma.entry(1, 0), Some([4, 0].map(Number::from)));
/// # Ok::<(), regret::ReadError>(())
/// ```
#[derive(Clone, Debug)]
pub struct MatrixBuilder(general::MatrixBuilder);

impl MatrixBuilder {
    /// With the names of Player 1's strategies, and of Player 2's.
    pub fn new(
        rows: impl IntoIterator<Item = impl ToString>,
        columns: impl IntoIterator<Item = impl ToString>,
    ) -> Self {
        let rows: Vec<String> = rows.into_iter().map(|name| name.to_string()).collect();
        let mut builder =
            general::MatrixBuilder::new([rows, columns.into_iter().map(|name| name.to_string()).collect()]);
        builder.most_cells = crate::game::Matrix::MOST_CELLS;
        Self(builder)
    }

    /// Names the game and its players.
    pub fn names(&mut self, game: &str, players: [&str; 2]) -> &mut Self {
        self.0.names(game, &players);
        self
    }

    /// The matrix with these costs in each row and column, counted from 0.
    ///
    /// # Errors
    ///
    /// If a player has no strategy or two of one name, if a number is infinite, or past a million cells.
    pub fn costs<N: Into<Number>>(&self, mut cell: impl FnMut(usize, usize) -> [N; 2]) -> Result<Matrix, ReadError> {
        self.0.costs(|picks| cell(picks[0], picks[1])).map(Matrix)
    }

    /// The same with payoffs.
    ///
    /// # Errors
    ///
    /// As for [`Self::costs`].
    pub fn payoffs<N: Into<Number>>(&self, mut cell: impl FnMut(usize, usize) -> [N; 2]) -> Result<Matrix, ReadError> {
        self.0.payoffs(|picks| cell(picks[0], picks[1])).map(Matrix)
    }
}
