//! Games of two players.

use crate::game::{self as general, MoveId, NodeId, Number};

/// One of the two players.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Player {
    /// Player 1: round nodes, or the rows of a matrix.
    One,
    /// Player 2: square nodes, or the columns of a matrix.
    Two,
}

impl Player {
    /// Player 1, then Player 2.
    pub const BOTH: [Self; 2] = [Self::One, Self::Two];

    /// The other player.
    #[must_use]
    pub const fn opponent(self) -> Self {
        match self {
            Self::One => Self::Two,
            Self::Two => Self::One,
        }
    }

    pub(super) fn general(self) -> general::Player {
        if self == Self::One { general::Player::ONE } else { general::Player::TWO }
    }

    pub(super) fn of(player: general::Player) -> Self {
        Self::BOTH[player.index()]
    }
}

/// A two-player game.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Game {
    /// The players take turns moving through a graph.
    Arena(Arena),
    /// The players choose at the same time.
    Matrix(Matrix),
}

impl Game {
    /// The game's name, or an empty string if its file gives none.
    pub fn name(&self) -> &str {
        &self.about().name
    }

    /// What the game's file calls a player.
    pub fn player_name(&self, player: Player) -> &str {
        &self.about().players[player.general()]
    }

    /// The names under the file's `parameters`, with the values in force.
    pub fn parameters(&self) -> impl Iterator<Item = (&str, &Number)> {
        self.about().parameters()
    }

    fn about(&self) -> &general::About {
        match self {
            Self::Arena(arena) => &arena.0.about,
            Self::Matrix(matrix) => &matrix.0.about,
        }
    }
}

impl From<Game> for general::Game {
    fn from(game: Game) -> Self {
        match game {
            Game::Arena(arena) => Self::Arena(arena.0),
            Game::Matrix(matrix) => Self::Matrix(matrix.0),
        }
    }
}

/// A graph on which two players take turns, each paying for the moves made until she reaches one of her targets.
///
/// Cloning is cheap. Methods panic if they are given a node or a move of another, larger arena.
#[derive(Clone, Debug)]
pub struct Arena(pub(super) general::Arena);

impl Arena {
    /// Where every play begins.
    pub fn start(&self) -> NodeId {
        self.0.start()
    }

    /// All nodes, in the order of the file.
    pub fn nodes(&self) -> impl ExactSizeIterator<Item = NodeId> + use<> {
        self.0.nodes()
    }

    /// The node of this name.
    pub fn node(&self, name: &str) -> Option<NodeId> {
        self.0.node(name)
    }

    /// A node's name, as the file gives it.
    pub fn node_name(&self, node: NodeId) -> &str {
        self.0.node_name(node)
    }

    /// Who moves at a node.
    pub fn owner(&self, node: NodeId) -> Player {
        Player::of(self.0.owner(node))
    }

    /// Whether a player stops paying at this node.
    pub fn is_target(&self, node: NodeId, player: Player) -> bool {
        self.0.is_target(node, player.general())
    }

    /// The moves out of a node, in the order of the file.
    pub fn moves(&self, node: NodeId) -> impl ExactSizeIterator<Item = MoveId> + use<> {
        self.0.moves(node)
    }

    /// The node that a move leaves, and the node that it enters.
    pub fn ends(&self, mv: MoveId) -> (NodeId, NodeId) {
        self.0.ends(mv)
    }

    /// A move's label, if it has one.
    pub fn label(&self, mv: MoveId) -> Option<&str> {
        self.0.label(mv)
    }

    /// What a move costs a player; in a game of payoffs, what it pays her.
    pub fn amount(&self, mv: MoveId, player: Player) -> Number {
        self.0.amount(mv, player.general())
    }
}

/// A game in which Player 1 picks a row and Player 2 a column, at the same time. Cloning is cheap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix(pub(super) general::Matrix);

impl Matrix {
    /// The names of a player's strategies: the rows of Player 1, the columns of Player 2.
    pub fn strategies(&self, player: Player) -> &[String] {
        self.0.strategies(player.general())
    }

    /// Both players' numbers in a cell, counted from 0. `None` outside the matrix.
    pub fn entry(&self, row: usize, column: usize) -> Option<[Number; 2]> {
        self.0.entry(&[row, column])?.try_into().ok()
    }

    /// Whether the entries are payoffs to maximise, and not costs to minimise.
    pub fn has_payoffs(&self) -> bool {
        self.0.has_payoffs()
    }
}

impl From<Player> for general::Player {
    fn from(player: Player) -> Self {
        player.general()
    }
}

impl From<Arena> for general::Arena {
    fn from(arena: Arena) -> Self {
        arena.0
    }
}

impl From<Matrix> for general::Matrix {
    fn from(matrix: Matrix) -> Self {
        matrix.0
    }
}
