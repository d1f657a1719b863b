//! The data types for games, and for the players, numbers and names in them.
//!
//! There are two kinds of game. In an *arena*, the players take turns moving through a graph. In a *matrix*, they all
//! choose at the same time. A game is checked while it is built, so every `Game` value is valid.
//!
//! This is the lowest layer of the crate. The module `formats` builds games, and the module `solve` solves them.

mod arena;
pub(crate) mod display;
mod graphs;
mod info;
#[cfg(feature = "explorer")]
mod inspect;
mod maps;
mod matrices;
mod numbers;
mod players;
pub(crate) mod reachability;
pub(crate) mod text;
mod written_strategy;

pub use arena::Arena;
pub(crate) use arena::{ArenaNames, NodeNames};
pub(crate) use graphs::components::Components;
pub(crate) use graphs::graph::{CostRow, Graph, GraphBuilder, NodeKind, Pins};
pub use graphs::ids::{MoveId, NodeId};
pub(crate) use graphs::ids::{NodeMap, to_u32};
pub(crate) use graphs::labels::Labels;
pub(crate) use graphs::path_cost_limit::{CostOverflow, check_path_costs};
pub(crate) use graphs::traversal;
pub(crate) use info::{GameInfo, GameTemplate};
pub(crate) use maps::geometry::{Coordinates, Geometry};
pub(crate) use maps::map_names::MapNames;
pub(crate) use maps::tile_map::{ActionCost, MapCostTable, MapDirection, MapState, Tile, TileId, TileMap};
pub(crate) use matrices::amounts::Amounts;
pub use matrices::matrix::Matrix;
pub(crate) use matrices::matrix::{Cell, Line, Profile};
pub use matrices::opponent::Opponent;
pub(crate) use numbers::cost::Cost;
pub(crate) use numbers::exact::{Exact, Operator};
pub use numbers::number::Number;
pub(crate) use numbers::scale::{Scale, Sense};
pub(crate) use numbers::separator::Separator;
pub(crate) use players::per_player::PerPlayer;
pub use players::player::Player;
pub(crate) use players::player::{PlayerSet, Players};
pub(crate) use written_strategy::{WrittenChoices, WrittenState, WrittenStrategy};

/// A game of one to eight players.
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

    /// Returns the game's players, starting with Player 1.
    pub fn players(&self) -> impl ExactSizeIterator<Item = Player> + Clone + use<> {
        self.info().players().iter()
    }

    /// Returns the name that the game's file gives to a player.
    pub fn player_name(&self, player: Player) -> &str {
        &self.info().player_names[player]
    }

    /// Returns the name and the current value of each parameter that the game's file defines.
    pub fn parameters(&self) -> impl Iterator<Item = (&str, &Number)> {
        self.info().parameters()
    }

    /// Returns whether the game's numbers are payoffs to maximise, and not costs to minimise.
    pub fn has_payoffs(&self) -> bool {
        self.sense() == Sense::Payoffs
    }

    pub(crate) fn sense(&self) -> Sense {
        match self {
            Self::Arena(arena) => arena.scale.sense,
            Self::Matrix(matrix) => matrix.sense,
        }
    }

    pub(crate) fn info(&self) -> &GameInfo {
        match self {
            Self::Arena(arena) => &arena.info,
            Self::Matrix(matrix) => &matrix.info,
        }
    }
}
