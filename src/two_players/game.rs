//! The library's types for two-player games.
//!
//! A game is an *arena* (a game on a graph) or a *matrix*. The types `Arena` and `Matrix` wrap internal types that
//! allow any number of players.

use crate::game::{self as general, MoveId, NodeId, Number};

/// One of the two players.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Player {
    /// Player 1, who chooses the row in a matrix. In pictures of an arena, this player's nodes are round.
    One,
    /// Player 2, who chooses the column in a matrix. In pictures of an arena, this player's nodes are square.
    Two,
}

impl Player {
    /// Player 1, then Player 2.
    pub const BOTH: [Self; 2] = [Self::One, Self::Two];

    /// Returns the other player.
    #[must_use]
    pub const fn opponent(self) -> Self {
        match self {
            Self::One => Self::Two,
            Self::Two => Self::One,
        }
    }

    pub(super) fn to_general(self) -> general::Player {
        if self == Self::One { general::Player::ONE } else { general::Player::TWO }
    }

    pub(super) fn from_general(player: general::Player) -> Self {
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
    /// Returns the game's name, or an empty string if its file gives none.
    pub fn name(&self) -> &str {
        &self.info().name
    }

    /// Returns the name that the game's file gives to a player.
    pub fn player_name(&self, player: Player) -> &str {
        &self.info().player_names[player.to_general()]
    }

    /// Returns the name and the current value of each entry under `parameters` in the game's file.
    pub fn parameters(&self) -> impl Iterator<Item = (&str, &Number)> {
        self.info().parameters()
    }

    fn info(&self) -> &general::GameInfo {
        match self {
            Self::Arena(arena) => &arena.0.info,
            Self::Matrix(matrix) => &matrix.0.info,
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

/// A game on a graph. The player who owns the current node chooses the next move.
///
/// Each move has one cost for each player. A player pays these costs until the game reaches one of her *target* nodes.
///
/// Cloning is cheap. Give its methods only the nodes and moves of this arena. With those of another arena, a method
/// panics or returns a meaningless answer.
#[derive(Clone, Debug)]
pub struct Arena(pub(super) general::Arena);

impl Arena {
    /// Returns the node where the game begins.
    pub fn start(&self) -> NodeId {
        self.0.start()
    }

    /// Returns all nodes, in the order of the file.
    pub fn nodes(&self) -> impl ExactSizeIterator<Item = NodeId> + use<> {
        self.0.nodes()
    }

    /// Returns the node with this name, if there is one.
    pub fn node(&self, name: &str) -> Option<NodeId> {
        self.0.node(name)
    }

    /// Returns a node's name, as the file gives it.
    pub fn node_name(&self, node: NodeId) -> &str {
        self.0.node_name(node)
    }

    /// Returns the player who chooses the move at a node.
    pub fn owner(&self, node: NodeId) -> Player {
        Player::from_general(self.0.owner(node))
    }

    /// Returns whether a node is a target of the player, which means that the player stops paying there.
    pub fn is_target(&self, node: NodeId, player: Player) -> bool {
        self.0.is_target(node, player.to_general())
    }

    /// Returns the moves that leave a node, in the order of the file.
    pub fn moves(&self, node: NodeId) -> impl ExactSizeIterator<Item = MoveId> + use<> {
        self.0.moves(node)
    }

    /// Returns the node that a move leaves, and the node that it enters.
    pub fn ends(&self, mv: MoveId) -> (NodeId, NodeId) {
        self.0.ends(mv)
    }

    /// Returns a move's label, if it has one.
    pub fn label(&self, mv: MoveId) -> Option<&str> {
        self.0.label(mv)
    }

    /// Returns what a move costs a player. In a game of payoffs, returns what the player receives for the move.
    pub fn amount(&self, mv: MoveId, player: Player) -> Number {
        self.0.amount(mv, player.to_general())
    }
}

/// A game in which Player 1 picks a row and Player 2 a column, at the same time. Cloning is cheap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix(pub(super) general::Matrix);

impl Matrix {
    /// Returns the names of a player's strategies. These are the rows for Player 1, and the columns for Player 2.
    pub fn strategies(&self, player: Player) -> &[String] {
        self.0.strategies(player.to_general())
    }

    /// Returns both players' numbers in a cell. Rows and columns count from 0. Returns `None` if the cell is outside
    /// the matrix.
    pub fn entry(&self, row: usize, column: usize) -> Option<[Number; 2]> {
        self.0.entry(&[row, column])?.try_into().ok()
    }

    /// Returns whether the entries are payoffs to maximise. Otherwise they are costs to minimise.
    pub fn has_payoffs(&self) -> bool {
        self.0.has_payoffs()
    }
}

impl From<Player> for general::Player {
    fn from(player: Player) -> Self {
        player.to_general()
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
