//! The data types for games, and for the players, numbers and names in them.
//!
//! A game is either an *arena*, in which the players take turns moving through a graph, or a *matrix*, in which they
//! choose at the same time. A game is always valid once it has been built. This is the lowest layer of the crate:
//! `formats` builds games, and `solve` solves them.

mod amounts;
mod arena;
mod components;
mod cost;
pub(crate) mod display;
mod exact;
mod geometry;
mod graph;
mod ids;
mod info;
mod labels;
mod map_names;
mod matrix;
mod narrow_ints;
mod number;
mod opponent;
mod path_cost_limit;
mod per_player;
mod player;
pub(crate) mod reachability;
mod scale;
mod separator;
pub(crate) mod text;
mod tile_map;
pub(crate) mod traversal;
mod written_strategy;

pub(crate) use amounts::Amounts;
pub use arena::Arena;
pub(crate) use arena::{ArenaNames, NodeNames};
#[cfg(feature = "explorer")]
pub(crate) use components::Components;
pub(crate) use cost::Cost;
pub(crate) use exact::{Exact, Operator};
pub(crate) use geometry::{Coordinates, Geometry};
pub(crate) use graph::{CostRow, Graph, GraphBuilder, NodeKind, Pins};
pub use ids::{MoveId, NodeId};
pub(crate) use ids::{NodeMap, to_u32};
pub(crate) use info::{GameInfo, GameTemplate};
pub(crate) use labels::Labels;
pub(crate) use map_names::MapNames;
pub use matrix::Matrix;
pub(crate) use matrix::{Cell, Line, Profile};
pub use number::Number;
pub use opponent::Opponent;
pub(crate) use path_cost_limit::{CostOverflow, check_path_costs};
pub(crate) use per_player::PerPlayer;
pub use player::Player;
pub(crate) use player::{PlayerSet, Players};
pub(crate) use scale::{Scale, Sense};
pub(crate) use separator::Separator;
#[cfg(feature = "explorer")]
pub(crate) use tile_map::ActionCost;
pub(crate) use tile_map::{MapCostTable, MapDirection, MapState, Tile, TileId, TileMap};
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

    /// Returns the parameters that the game's file defines, each with the value that the game was built with.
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

#[cfg(feature = "explorer")]
impl Game {
    /// Returns the players whose regret is reported: all of them, or only Player 1 in a matrix against nature.
    pub(crate) fn deciding_players(&self) -> Players {
        if let Self::Matrix(matrix) = self { matrix.deciding_players() } else { self.info().players() }
    }

    /// Returns the number of moves in an arena, or the number of strategies in a matrix. Nature's columns are not
    /// counted.
    pub(crate) fn size(&self) -> usize {
        match self {
            Self::Arena(arena) => arena.graph.move_count(),
            Self::Matrix(matrix) => matrix.deciding_players().iter().map(|player| matrix.lines(player).len()).sum(),
        }
    }

    pub(crate) fn separator(&self) -> Separator {
        match self {
            Self::Arena(arena) => arena.scale.separator(),
            Self::Matrix(matrix) => matrix.separator,
        }
    }
}
