//! Builders that create two-player games in code.
//!
//! Each one wraps a builder of the same name that allows any number of players. Those builders are in the module
//! `formats`, which this file imports as `general`.

use super::game::{Arena, Matrix, Player};
use crate::formats::{self as general, ReadError};
use crate::game::Number;

/// Builds an [`Arena`], which is a game on a graph. Nodes and moves may be added in any order. The documentation of the
/// crate's root has an example.
#[derive(Clone, Debug)]
pub struct ArenaBuilder(general::ArenaBuilder);

impl Default for ArenaBuilder {
    fn default() -> Self {
        Self(general::ArenaBuilder::new(2))
    }
}

impl ArenaBuilder {
    /// Creates a builder with no nodes.
    pub fn new() -> Self {
        Self::default()
    }

    /// Names the game and its players.
    pub fn names(&mut self, game: &str, players: [&str; 2]) -> &mut Self {
        self.0.names(game, &players);
        self
    }

    /// Adds a node at which `owner` chooses the move.
    pub fn node(&mut self, name: &str, owner: Player) -> &mut Self {
        self.0.node(name, owner.to_general());
        self
    }

    /// Makes a node a *target* for the given players. A player stops paying costs when the game reaches one of her
    /// targets. Adds the node if it is new.
    pub fn target(&mut self, name: &str, players: &[Player]) -> &mut Self {
        self.0.target(name, players.iter().map(|player| player.to_general()));
        self
    }

    /// Adds a move that has no costs and no payoffs. In a game with payoffs, use this method for every move that does
    /// not end the game.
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

    /// Builds the arena. `start` is the name of the node where the game begins.
    ///
    /// # Errors
    ///
    /// Fails for anything that would be a mistake in a game file, such as an unknown node or a negative cost.
    pub fn build(&self, start: &str) -> Result<Arena, ReadError> {
        self.0.build(start).map(Arena)
    }
}

/// Builds a [`Matrix`] from a function that returns the numbers for each row and column.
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
    /// Creates a builder from the names of Player 1's strategies (the rows) and Player 2's strategies (the columns).
    pub fn new(
        rows: impl IntoIterator<Item = impl ToString>,
        columns: impl IntoIterator<Item = impl ToString>,
    ) -> Self {
        let rows: Vec<String> = rows.into_iter().map(|name| name.to_string()).collect();
        let mut builder =
            general::MatrixBuilder::new([rows, columns.into_iter().map(|name| name.to_string()).collect()]);
        builder.max_cells = crate::game::Matrix::MAX_CELLS;
        Self(builder)
    }

    /// Names the game and its players.
    pub fn names(&mut self, game: &str, players: [&str; 2]) -> &mut Self {
        self.0.names(game, &players);
        self
    }

    /// Builds a matrix of costs. `cell` takes a row and a column, counted from 0, and returns both players' costs.
    ///
    /// # Errors
    ///
    /// Fails if a player has no strategies, or has two strategies with the same name. Also fails if a number is
    /// infinite, or if the matrix has more than a million cells.
    pub fn costs<N: Into<Number>>(&self, mut cell: impl FnMut(usize, usize) -> [N; 2]) -> Result<Matrix, ReadError> {
        self.0.costs(|picks| cell(picks[0], picks[1])).map(Matrix)
    }

    /// Builds a matrix of payoffs. `cell` takes a row and a column, counted from 0, and returns both players' payoffs.
    ///
    /// # Errors
    ///
    /// Fails for the same reasons as [`Self::costs`].
    pub fn payoffs<N: Into<Number>>(&self, mut cell: impl FnMut(usize, usize) -> [N; 2]) -> Result<Matrix, ReadError> {
        self.0.payoffs(|picks| cell(picks[0], picks[1])).map(Matrix)
    }
}
